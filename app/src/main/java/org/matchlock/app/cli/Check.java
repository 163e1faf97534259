package org.matchlock.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.certificate.Certified;
import org.matchlock.app.prove.Checking;
import org.matchlock.app.prove.Proving;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.reach.Settings;
import org.matchlock.solver.ProcessSolver;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check certificates with the kernel alone.",
        sortOptions = false,
        footer = "%nExit code: 0 if every claim is checked, 1 if not, 2 for input that cannot be read.")
final class Check extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CERTIFICATE", description = "Files written by 'prove --certificate'.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "Confirm that exactly this file's claims are proved, from its axioms. May be repeated.")
    List<Path> sources = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "COMMAND",
            description = "Send the solver leaves to this SMT solver, such as cvc5, in place of Z3.")
    @Nullable
    String solverCommand;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = TimeLimit.class,
            description = "The limit for each claim (default: 30).")
    Duration timeout = Proving.DEFAULT_TIMEOUT;

    @Mixin
    ClaimOptions options = new ClaimOptions();

    @Override
    int execute(Streams streams) {
        List<Certified> entries = files.stream()
                .flatMap(file -> Certificates.read(Source.readNonEmpty(file)).stream())
                .toList();
        List<Claim> stated = options
                .read(
                        sources,
                        specification -> options.claims(specification, Settings.defaults(), false, false),
                        streams.err())
                .stream()
                .flatMap(input -> input.stated().stream())
                .toList();
        Solver solver = solverCommand == null ? new Z3Solver() : ProcessSolver.of(solverCommand);
        Checking checking = new Checking(solver, timeout, Deadline.never());
        List<Checking.Finding> findings = new ArrayList<>();
        checking.check(entries, sources.isEmpty() ? null : stated, finding -> {
            findings.add(finding);
            print(finding, streams);
        });
        if (entries.isEmpty()) {
            streams.err().println("the certificate holds no proved claim, so nothing was checked");
        }
        return !entries.isEmpty() && findings.stream().allMatch(finding -> finding.status() == Checking.Status.CHECKED)
                ? 0
                : NOT_PROVED;
    }

    /** A certificate's names must not forge lines of the output. */
    private static void print(Checking.Finding finding, Streams streams) {
        String word = finding.status().name().toLowerCase(Locale.ROOT);
        Stream.concat(
                        Stream.of(word + " ".repeat(9 - word.length()) + finding.name()),
                        finding.lines().stream().map(line -> "    " + line))
                .forEach(line -> streams.out().println(line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "\uFFFD")));
    }
}
