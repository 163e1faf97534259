package org.matchlock.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.matchlock.app.prove.Proving;
import org.matchlock.languages.smtlib.SmtScript;
import org.matchlock.languages.tptp.TptpProblem;
import org.matchlock.languages.tptp.Unsupported;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Solve an SL-COMP or TPTP problem.",
        footer = "%nExit code: 0 once an answer is printed, even an unknown one; 2 for input that cannot be read.")
final class Solve extends Subcommand {
    /** The time for a check that is not the last, as a share of what is left. */
    private static final int EARLY_CHECK_DIVISOR = 4;

    @Parameters(paramLabel = "FILE", description = "A problem in SMT-LIB (.smt2) or TPTP (.p).")
    Path file = Path.of("");

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = TimeLimit.class,
            description = "The limit for the file (default: 30).")
    Duration timeout = Proving.DEFAULT_TIMEOUT;

    @Override
    int execute(Streams streams) {
        Deadline deadline = Deadline.after(timeout);
        boolean smt = Inputs.extension(file, ".smt2", ".p", ".tptp").equals(".smt2");
        Source source = Source.readNonEmpty(file);
        try (Interruption interruption = new Interruption(streams)) {
            Proving proving = new Proving(timeout, interruption.deadline());
            if (smt) {
                smt(source, proving, deadline, streams);
            } else {
                tptp(source, proving, deadline, streams);
            }
        }
        return 0;
    }

    private void smt(Source source, Proving proving, Deadline deadline, Streams streams) {
        List<Claim> checks = SmtScript.read(source).checks();
        if (checks.isEmpty()) {
            throw new InputException(file + ": the script has no (check-sat), so there is nothing to answer");
        }
        for (int i = 0; i < checks.size(); i++) {
            long millis = deadline.remainingMillis() / (i == checks.size() - 1 ? 1 : EARLY_CHECK_DIVISOR);
            Outcome outcome = proving.prover().prove(checks.get(i), Duration.ofMillis(millis));
            streams.out()
                    .println(
                            switch (outcome.verdict()) {
                                case PROVED, VACUOUS -> "unsat";
                                case REFUTED -> "sat";
                                case UNKNOWN -> "unknown";
                            });
            if (outcome.verdict() == Verdict.UNKNOWN) {
                streams.err().println(outcome.location() + ": " + outcome.reason());
            }
        }
    }

    private void tptp(Source source, Proving proving, Deadline deadline, Streams streams) {
        Z3Solver.warmUp();
        TptpProblem problem;
        try {
            problem = TptpProblem.read(source);
        } catch (InputException e) {
            status(e instanceof Unsupported ? "Inappropriate" : "InputError", streams);
            throw e;
        }
        Outcome outcome = proving.prover().prove(problem.claim(), Duration.ofMillis(deadline.remainingMillis()));
        status(
                switch (outcome.verdict()) {
                    case PROVED -> problem.provedStatus();
                    case VACUOUS -> problem.vacuousStatus();
                    case REFUTED -> problem.refutedStatus();
                    case UNKNOWN -> proving.stop().hasPassed() ? "User" : outcome.timedOut() ? "Timeout" : "GaveUp";
                },
                streams);
    }

    private void status(String status, Streams streams) {
        streams.out()
                .println("% SZS status " + status + " for "
                        + String.valueOf(file.getFileName()).replaceAll("\\.\\w+$|\\R", ""));
    }
}
