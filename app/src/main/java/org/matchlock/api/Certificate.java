package org.matchlock.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.certificate.Certified;
import org.matchlock.app.prove.Checking;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.Source;

/** Derivations in the format of {@code matchlock prove --certificate}. Nothing in one is believed until it is checked. */
public final class Certificate {
    private final String text;
    private final List<Certified> entries;

    private Certificate(Source source) {
        this.text = source.text();
        this.entries = Certificates.read(source);
    }

    public static Certificate load(Path file) {
        return Calls.call(() -> new Certificate(Source.readNonEmpty(file)));
    }

    public static Certificate parse(String text) {
        return Calls.call(() -> new Certificate(Source.of("certificate", text)));
    }

    public String text() {
        return text;
    }

    /** Writes the file, so that readers see all of it or none. */
    public void write(Path file) {
        Calls.call(() -> {
            AtomicFile.write(file, text);
            return file;
        });
    }

    /**
     * Replays each derivation in the kernel, with no search. A certificate carries its own axioms, which may say
     * anything: each result's explanation lists them. To trust only your own, use {@link #checkAgainst}.
     */
    public Report check(Duration timeout) {
        return replay(null, timeout);
    }

    /** Confirms that exactly these claims are proved, from their own axioms. A claim with no derivation is unknown. */
    public Report checkAgainst(Specification source, Duration timeout) {
        return replay(source, timeout);
    }

    private Report replay(@Nullable Specification source, Duration timeout) {
        Calls.positive(timeout);
        return Calls.stoppable(stop -> {
            List<Result> results = new ArrayList<>();
            new Checking(new Z3Solver(), timeout, stop)
                    .check(entries, source == null ? null : source.stated(), finding -> results.add(result(finding)));
            return new Report(results, () -> this);
        });
    }

    private static Result result(Checking.Finding finding) {
        Verdict verdict = switch (finding.status()) {
            case CHECKED -> Verdict.PROVED;
            case VACUOUS -> Verdict.VACUOUS;
            case REJECTED, MISSING, UNKNOWN -> Verdict.UNKNOWN;
        };
        return new Result(finding.name(), verdict, finding.lines());
    }
}
