package org.matchlock.app.reach;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.languages.k.module.Options;
import org.matchlock.logic.Stacks;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;
import org.matchlock.solver.Z3Solver;

/** Proves specifications about the test semantics. */
final class Edges {
    static final Solver SOLVER = new Z3Solver();

    private Edges() {}

    static Path write(Path folder, String sentences) {
        try (InputStream semantics = Edges.class.getResourceAsStream("edges.k")) {
            Files.copy(semantics, folder.resolve("edges.k"), StandardCopyOption.REPLACE_EXISTING);
            return Files.writeString(
                    folder.resolve("edges-spec.k"),
                    "requires \"edges.k\"\nmodule EDGES-SPEC imports EDGES\n" + sentences + "\nendmodule\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Specification read(Path folder, String sentences) {
        Path file = write(folder, sentences);
        return Stacks.call(() -> Specification.read(folder.resolve("edges.k"), file, Options.DEFAULT));
    }

    static List<Result> prove(Specification specification, Settings settings, String... labels) {
        return Stacks.call(() -> new Verifier(specification, SOLVER, settings, _ -> {})
                .prove(specification.select(List.of(labels), List.of(), List.of())));
    }

    static Result prove(Specification specification, String label) {
        return prove(specification, Settings.defaults(), label).getLast();
    }
}
