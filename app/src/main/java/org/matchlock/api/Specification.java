package org.matchlock.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.matchlock.app.c.CClaims;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.prove.Claims;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.prove.SpecificationClaims;
import org.matchlock.app.prove.TheoryClaims;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.reach.Settings;
import org.matchlock.syntax.source.Extensions;
import org.matchlock.syntax.source.Source;

/** Claims, together with the theory or the semantics that they are about. */
public final class Specification {
    private final Claims claims;

    Specification(Claims claims) {
        this.claims = claims;
    }

    /** The claims of every theory in a {@code .mlt} file, or the contracts of an annotated {@code .c} file. */
    public static Specification load(Path file) {
        return Calls.call(() -> new Specification(
                Extensions.is(file.toString(), ".c")
                        ? new CClaims(Source.readNonEmpty(file), false)
                        : new TheoryClaims(TheoryFile.read(file))));
    }

    /** The claims of a K or Kore specification. The definition is a source file or a {@code kompile} output. */
    public static Specification load(Path file, Path definition) {
        return Calls.call(() -> {
            org.matchlock.app.reach.Specification read = org.matchlock.app.reach.Specification.read(
                    definition, file, org.matchlock.languages.k.module.Options.DEFAULT.withSymbolic(true));
            // K's printer fills tables as it goes, so one thread at a time may use it.
            Object printing = new Object();
            return new Specification(new SpecificationClaims(
                    new org.matchlock.app.reach.Specification(
                            read.theory(),
                            read.claims(),
                            read.warnings(),
                            guarded(read.pretty(), printing),
                            guarded(read.brief(), printing)),
                    new SpecificationClaims.Policy(List.of(), List.of(), Settings.defaults(), false, false)));
        });
    }

    private static <T> Function<T, String> guarded(Function<T, String> printer, Object lock) {
        return value -> {
            synchronized (lock) {
                return printer.apply(value);
            }
        };
    }

    /** The full names of the claims, in order. */
    public List<String> names() {
        return claims.all().stream().map(Claim::name).toList();
    }

    /** Decides every claim, each within the time limit. */
    public Report prove(Duration timeout) {
        Calls.positive(timeout);
        return Calls.stoppable(stop -> {
            List<Result> results = Collections.synchronizedList(new ArrayList<>());
            List<Outcome> outcomes =
                    claims.decide(claims.all(), new Proving(timeout, stop), report -> results.add(result(report)));
            return new Report(results, () -> Certificate.parse(Calls.call(() -> Certificates.write(outcomes))));
        });
    }

    List<Claim> stated() {
        return claims.stated();
    }

    private static Result result(ClaimReport report) {
        Verdict verdict = switch (report.verdict()) {
            case PROVED -> Verdict.PROVED;
            case REFUTED -> Verdict.REFUTED;
            case VACUOUS -> Verdict.VACUOUS;
            case UNKNOWN -> Verdict.UNKNOWN;
        };
        return new Result(report.name(), verdict, report.explanation());
    }
}
