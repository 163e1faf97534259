package org.matchlock.app.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Location;
import org.matchlock.prover.Verdict;

/**
 * The verdict on one claim, with its evidence in the user's notation.
 *
 * @param reason why the verdict is what it is; may be empty
 * @param details further evidence under names of its own, which become members in JSON
 */
public record ClaimReport(
        String name,
        Location location,
        Verdict verdict,
        long millis,
        String reason,
        List<Detail> details,
        @Nullable Evidence evidence) {
    /**
     * One piece of evidence.
     *
     * @param key its member in JSON, such as {@code countermodel}
     * @param heading what introduces it in text; may be empty
     * @param text one or more lines
     */
    public record Detail(String key, String heading, String text) {}

    public ClaimReport {
        details = List.copyOf(details);
    }

    public ClaimReport(
            String name, Location location, Verdict verdict, long millis, String reason, List<Detail> details) {
        this(name, location, verdict, millis, reason, details, null);
    }

    /** This report with what {@code --report} draws. */
    public ClaimReport withEvidence(Evidence found) {
        return new ClaimReport(name, location, verdict, millis, reason, details, found);
    }

    /** The reason and the details as lines of text. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>(reason.lines().toList());
        for (Detail detail : details) {
            if (detail.heading.isEmpty()) {
                lines.addAll(detail.text.lines().toList());
            } else if (!detail.text.contains("\n")) {
                lines.add(detail.heading + " " + detail.text);
            } else {
                lines.add(detail.heading);
                detail.text.lines().forEach(line -> lines.add("  " + line));
            }
        }
        return lines;
    }
}
