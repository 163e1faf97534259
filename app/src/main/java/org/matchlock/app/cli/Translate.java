package org.matchlock.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.translate.FirstOrderExport;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.kore.KoreExport;
import org.matchlock.languages.latex.LatexWriter;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write theories and claims in another notation.", sortOptions = false)
final class Translate extends Subcommand {
    enum Target {
        SMTLIB,
        TPTP,
        KORE,
        LATEX
    }

    @Parameters(paramLabel = "FILE", description = "A theory file (.mlt), or for Kore also a K definition.")
    Path file = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "smtlib, tptp, kore or latex.")
    Target target = Target.SMTLIB;

    @Option(
            names = "--theory",
            paramLabel = "NAME",
            description = "Only this theory. TPTP takes one, by default the last.")
    @Nullable
    String theory;

    @Option(names = "--claim", paramLabel = "NAME", description = "Only this claim. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file in place of standard output.")
    @Nullable
    Path output;

    @Override
    int execute(Streams streams) {
        Inputs.requireApart(output, List.of(file));
        String text = isDefinition()
                ? definition()
                : translate(
                        chosen(), new FirstOrderExport(warning -> streams.err().println(warning.render())));
        if (output == null) {
            streams.out().print(text);
        } else {
            AtomicFile.write(output, text);
        }
        return 0;
    }

    private boolean isDefinition() {
        return target == Target.KORE
                && (file.toString().endsWith("-kompiled")
                        || !Inputs.extension(file, ".mlt", ".k", ".md").equals(".mlt"));
    }

    private String definition() {
        return KoreExport.write(List.of(Definitions.open(file, Options.DEFAULT).theory()), List.of());
    }

    /** The theories that were asked for, each with only the claims that were asked for. */
    private TheoryFile chosen() {
        TheoryFile whole = new TheoryFile(Inputs.theories(file).named(theory, file.toString()));
        Set<Claim> claims = new HashSet<>(Inputs.select(whole.claims(), names));
        return new TheoryFile(whole.blocks().stream()
                .map(block -> block.withClaims(
                        block.claims().stream().filter(claims::contains).toList()))
                .filter(block -> names.isEmpty() || !block.claims().isEmpty())
                .toList());
    }

    private String translate(TheoryFile chosen, FirstOrderExport export) {
        return switch (target) {
            case SMTLIB -> export.smtLib(chosen.blocks());
            case TPTP -> export.tptp(chosen.blocks());
            case KORE ->
                KoreExport.write(
                        chosen.blocks().stream().map(TheoryBlock::theory).toList(), chosen.claims());
            case LATEX -> LatexWriter.write(chosen);
        };
    }
}
