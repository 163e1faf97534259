package org.matchlock.app.report;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.matchlock.prover.Verdict;

/** Verdicts as lines that start with the verdict, each followed by its evidence. */
public final class TextReport {
    private final boolean colours;

    public TextReport(boolean colours) {
        this.colours = colours;
    }

    /** Whether a person reads standard output, and has not asked for plain text. */
    public static boolean coloursWanted() {
        return Progress.onTerminal()
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    }

    public String claim(ClaimReport report) {
        StringBuilder text =
                new StringBuilder(paint(report.verdict(), report.verdict().word()));
        text.repeat(' ', 9 - report.verdict().word().length()).append(report.name());
        if (report.verdict() != Verdict.PROVED && report.location().line() > 0) {
            text.append("  (")
                    .append(report.location().file())
                    .append(':')
                    .append(report.location().line())
                    .append(')');
        }
        for (String line : report.explanation()) {
            text.append("\n    ").append(line);
        }
        return text.toString();
    }

    /** How many claims got each verdict. */
    public String summary(List<ClaimReport> reports) {

        StringJoiner text =
                new StringJoiner(", ", reports.size() + (reports.size() == 1 ? " claim: " : " claims: "), "");
        for (Verdict verdict : Verdict.values()) {
            long count = reports.stream()
                    .filter(report -> report.verdict() == verdict)
                    .count();
            if (count > 0) {
                text.add(paint(verdict, count + " " + verdict.word()));
            }
        }
        return text.setEmptyValue("0 claims").toString();
    }

    private String paint(Verdict verdict, String text) {
        int colour = verdict == Verdict.PROVED ? 32 : verdict == Verdict.REFUTED ? 31 : 33;
        return colours ? "\033[" + colour + "m" + text + "\033[0m" : text;
    }
}
