package org.matchlock.app.c;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.app.prove.Claims;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.app.report.Evidence;
import org.matchlock.languages.c.CProgram;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.syntax.source.Source;

/** The claims of an annotated C file: one for each function with a contract, and one for {@code main}. */
public final class CClaims implements Claims {
    private final CProgram program;
    private final Path file;
    private final Map<Claim, CProgram.CFunction> functions = new LinkedHashMap<>();

    /** If {@code int} is bounded, the claims include that it never overflows. */
    public CClaims(Source source, boolean bounded) {
        this.program = CProgram.read(source, bounded);
        this.file = Path.of(source.name());
        for (CProgram.CFunction function : program.functions()) {
            if (function.contract() != null || function.name().equals("main")) {
                functions.put(
                        new Claim(
                                function.name(),
                                program.theory(),
                                program.claim(function),
                                function.location(),
                                Attributes.NONE,
                                List.of(),
                                List.of()),
                        function);
            }
        }
    }

    public CProgram program() {
        return program;
    }

    @Override
    public List<Claim> all() {
        return List.copyOf(functions.keySet());
    }

    @Override
    public Set<Path> files() {
        return Stream.concat(
                        Stream.of(file),
                        program.included().stream()
                                .map(block -> Path.of(block.location().file())))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Outcome> decide(List<Claim> chosen, Proving proving, Consumer<ClaimReport> listener) {
        Verification verification = new Verification(program, functions, proving);
        List<Outcome> outcomes = new ArrayList<>();
        for (Claim claim : chosen) {
            Verification.Decision decision = verification.decide(claim);
            outcomes.add(decision.outcome());
            listener.accept(decision.report().withEvidence(new Evidence.Narrated(() -> verification.courses(claim))));
        }
        return outcomes;
    }
}
