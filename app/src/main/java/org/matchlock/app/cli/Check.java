package org.matchlock.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.certificate.Certified;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.report.BasisReport;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Rejection;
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
        Map<String, List<Claim>> uncovered =
                stated.stream().collect(Collectors.groupingBy(Claim::name, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<Claim>> byName = Map.copyOf(uncovered);
        boolean good = !entries.isEmpty();
        for (Certified entry : entries) {
            String name = entry.claim().name();
            List<Claim> targets = sources.isEmpty() ? List.of(entry.claim()) : byName.getOrDefault(name, List.of());
            uncovered.remove(name);
            if (targets.isEmpty()) {
                good = print(streams, "rejected", name, List.of("the source has no claim of this name"));
            }
            for (Claim target : targets) {
                good &= check(entry, target, solver, streams);
            }
        }
        for (String name : uncovered.keySet()) {
            good = print(streams, "missing", name, List.of("no certificate has this claim of the source"));
        }
        if (entries.isEmpty()) {
            streams.err().println("the certificate holds no proved claim, so nothing was checked");
        }
        return good ? 0 : NOT_PROVED;
    }

    private boolean check(Certified entry, Claim claim, Solver solver, Streams streams) {
        BasisReport report = new BasisReport(claim.theory());
        try {
            Theorem theorem = entry.checkAgainst(claim, solver, Deadline.after(timeout));
            return print(
                    streams,
                    entry.vacuous() ? "vacuous" : "checked",
                    claim.name(),
                    report.of(claim.pattern(), theorem.basis()));
        } catch (Rejection e) {
            return print(streams, "rejected", claim.name(), report.of(e));
        } catch (Deadline.Expired e) {
            return print(streams, "unknown", claim.name(), List.of(String.valueOf(e.getMessage())));
        }
    }

    /** Prints a result, and says whether it is a success. A certificate's names must not forge lines of the output. */
    private static boolean print(Streams streams, String word, String name, List<String> lines) {
        Stream.concat(
                        Stream.of(word + " ".repeat(9 - word.length()) + name),
                        lines.stream().map(line -> "    " + line))
                .forEach(line -> streams.out().println(line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "\uFFFD")));
        return word.equals("checked");
    }
}
