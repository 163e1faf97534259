package org.matchlock.app.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.c.CClaims;
import org.matchlock.app.prove.Claims;
import org.matchlock.app.prove.SpecificationClaims;
import org.matchlock.app.prove.TheoryClaims;
import org.matchlock.app.reach.Specification;
import org.matchlock.languages.k.module.Options;
import org.matchlock.prover.reach.Settings;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;
import picocli.CommandLine.Option;

/** The options that say how files become claims, which {@code prove} and {@code check} share. */
final class ClaimOptions {
    @Option(
            names = {"-d", "--definition"},
            paramLabel = "DEF",
            description = "For K or Kore specifications: the semantics, as a source file or a kompile output.")
    @Nullable
    Path definition;

    @Option(
            names = "--spec-module",
            paramLabel = "NAME",
            description = "K: the module with the claims (default: named after the file).")
    @Nullable
    String module;

    @Option(names = "-I", paramLabel = "FOLDER", description = "K: also look here for required files.")
    List<Path> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "NAME", description = "K: leave this claim out.")
    List<String> excluded = new ArrayList<>();

    @Option(names = "--trusted", paramLabel = "NAME", description = "K: assume this claim.")
    List<String> trusted = new ArrayList<>();

    @Option(names = "--overflow", description = "C: also prove that every int stays within 32 bits.")
    boolean overflow;

    /** Reads every file before any work starts, so that all their errors come at once. */
    List<Claims> read(List<Path> files, Function<Specification, Claims> specified, PrintStream err) {
        if (definition == null
                && (module != null || !includes.isEmpty() || !excluded.isEmpty() || !trusted.isEmpty())) {
            throw new InputException(
                    "--spec-module, -I, --exclude and --trusted are for K specifications, which need --definition");
        }
        Diagnostics diagnostics = new Diagnostics();
        List<Claims> inputs = new ArrayList<>();
        for (Path file : files) {
            try {
                if (definition == null && Inputs.extension(file, ".mlt", ".c").equals(".c")) {
                    inputs.add(new CClaims(Source.readNonEmpty(file), overflow));
                } else if (definition == null
                        || Inputs.extension(file, ".k", ".md", ".kore", ".mlt").equals(".mlt")) {
                    inputs.add(new TheoryClaims(Inputs.theories(file)));
                } else {
                    Specification specification =
                            Specification.read(definition, file, new Options(module, null, includes, "k", true));
                    // The other warnings are about the definition, and are kompile's to give.
                    specification.warnings().stream()
                            .filter(warning -> isIn(warning, file))
                            .forEach(warning -> err.println(warning.render()));
                    inputs.add(specified.apply(specification));
                }
            } catch (InputException e) {
                diagnostics.addAll(e);
            }
        }
        diagnostics.throwIfErrors();
        return inputs;
    }

    Claims claims(Specification specification, Settings settings, boolean checksLemmas, boolean sharded) {
        return new SpecificationClaims(
                specification, new SpecificationClaims.Policy(excluded, trusted, settings, checksLemmas, sharded));
    }

    private static boolean isIn(Diagnostic warning, Path file) {
        return warning.location() != null && warning.location().file().endsWith(String.valueOf(file.getFileName()));
    }
}
