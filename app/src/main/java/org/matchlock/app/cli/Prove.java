package org.matchlock.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.html.ProofReport;
import org.matchlock.app.html.ReportFile;
import org.matchlock.app.prove.Claims;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.app.report.JUnitReport;
import org.matchlock.app.report.JsonReport;
import org.matchlock.app.report.Progress;
import org.matchlock.app.report.TextReport;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.reach.Settings;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Decide the claims of theories, annotated C and K specifications.",
        sortOptions = false,
        footer =
                "%nExit code: 0 if every claim is proved, 1 if not, 2 for input that cannot be read, 3 for an internal error.")
final class Prove extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Theories (.mlt), annotated C (.c), or with --definition, specifications (.k, .md, .kore).")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--claim",
            paramLabel = "NAME",
            description = "Only this claim, or all the claims of this theory. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = TimeLimit.class,
            description = "The limit for each claim (default: 30).")
    Duration timeout = Proving.DEFAULT_TIMEOUT;

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    boolean json;

    @Option(names = "--certificate", paramLabel = "FILE", description = "Write the derivations, for 'matchlock check'.")
    @Nullable
    Path certificate;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the verdicts as JUnit XML.")
    @Nullable
    Path junit;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a web page (.html) with the proofs and the failures drawn.")
    @Nullable
    Path page;

    @Option(
            names = "--shard",
            paramLabel = "i/n",
            converter = Shard.Reader.class,
            description = "Only part i of n equal parts of the claims.")
    Shard shard = Shard.ALL;

    @Option(names = "--watch", description = "Prove again whenever a file is saved, until Ctrl-C.")
    boolean watching;

    @Mixin
    ClaimOptions options = new ClaimOptions();

    @Option(names = "--depth", paramLabel = "N", description = "K: give up on a path after so many steps.")
    long depth = -1;

    @Option(names = "--check-lemmas", description = "K: also decide each simplification rule.")
    boolean checksLemmas;

    @Option(names = "--strict-definedness", description = "K: never assume that the result of a rule is defined.")
    boolean strict;

    @Override
    int execute(Streams streams) {
        Z3Solver.warmUp();
        try (Interruption interruption = new Interruption(streams)) {
            return watching ? watch(streams, interruption) : prove(read(streams), streams, interruption);
        }
    }

    private int watch(Streams streams, Interruption interruption) {
        Watch watch = new Watch();
        files.forEach(watch::add);
        Optional.ofNullable(options.definition).ifPresent(watch::add);
        int code;
        do {
            try {
                List<Claims> inputs = read(streams);
                inputs.forEach(input -> input.files().forEach(watch::add));
                code = prove(inputs, streams, interruption);
            } catch (InputException e) {
                streams.err().println(e.getMessage());
                e.diagnostics()
                        .forEach(fault ->
                                Optional.ofNullable(fault.location()).ifPresent(at -> watch.add(Path.of(at.file()))));
                code = UNREADABLE;
            }
            streams.err().println("Waiting for a change; Ctrl-C stops.");
        } while (watch.awaitChange(interruption.deadline()));
        return code;
    }

    private List<Claims> read(Streams streams) {
        List<Claims> inputs = options.read(
                files,
                specification -> options.claims(
                        specification,
                        Settings.defaults().withDepth(depth).withStrictDefinedness(strict),
                        checksLemmas,
                        shard.count() > 1),
                streams.err());
        List<Path> sources = Stream.concat(files.stream(), inputs.stream().flatMap(input -> input.files().stream()))
                .toList();
        Inputs.requireApart(junit, sources);
        Inputs.requireApart(certificate, sources);
        if (page != null) {
            ReportFile.checked(page, sources);
        }
        return inputs;
    }

    private int prove(List<Claims> inputs, Streams streams, Interruption interruption) {
        List<Claim> all = inputs.stream().flatMap(input -> input.all().stream()).toList();
        List<Claim> chosen = shard.of(Inputs.select(all, names));
        Set<Claim> isChosen = new HashSet<>(chosen);
        Proving proving = new Proving(timeout, interruption.deadline());
        TextReport text = new TextReport(streams.ownsProcess() && TextReport.coloursWanted());
        List<ClaimReport> reports = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        try (Progress progress = new Progress(
                streams.err(),
                chosen.stream().map(Claim::name).toList(),
                streams.ownsProcess() && Progress.onTerminal())) {
            for (Claims input : inputs) {
                outcomes.addAll(input.decide(
                        input.all().stream().filter(isChosen::contains).toList(),
                        proving,
                        report -> progress.advance(() -> {
                            reports.add(report);
                            if (!json) {
                                streams.out().println(text.claim(report));
                            }
                        })));
            }
        }
        streams.out().println(json ? JsonReport.of(reports) : text.summary(reports));
        if (certificate != null) {
            AtomicFile.write(certificate, Certificates.write(outcomes));
        }
        if (junit != null) {
            AtomicFile.write(junit, JUnitReport.of(reports));
        }
        if (page != null) {
            ProofReport.write(page, files, reports);
        }
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).all().isEmpty()) {
                streams.err().println(files.get(i) + ": there are no claims in this file, so nothing in it was proved");
            }
        }
        return !all.isEmpty()
                        && outcomes.size() >= chosen.size()
                        && outcomes.stream().allMatch(outcome -> outcome.verdict() == Verdict.PROVED)
                ? 0
                : NOT_PROVED;
    }
}
