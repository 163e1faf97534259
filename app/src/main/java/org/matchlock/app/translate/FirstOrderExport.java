package org.matchlock.app.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matchlock.kernel.smt.Query;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.tptp.TptpWriter;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Location;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;
import org.matchlock.logic.translation.PredicateLogic;
import org.matchlock.syntax.source.Diagnostic;

/**
 * Writes theories in predicate logic. What that cannot say is left out with a warning, in such a way that a proof of the
 * result is still a proof of the claim.
 */
public final class FirstOrderExport {
    private final Consumer<Diagnostic> warnings;

    /** A theory and its claims in predicate logic. */
    private record Reduced(Theory theory, Map<Claim, Pattern> claims) {}

    public FirstOrderExport(Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    /** One script for each claim, which is unsatisfiable only if the claim is valid. A theory with no claims gets one too. */
    public String smtLib(List<TheoryBlock> blocks) {
        StringJoiner scripts = new StringJoiner("(reset)\n\n");
        for (TheoryBlock block : blocks) {
            Reduced reduced = reduce(block);
            if (block.claims().isEmpty()) {
                scripts.add(script(
                        block.name() + ": unsat means that the axioms are inconsistent",
                        reduced.theory,
                        Patterns.BOTTOM));
            }
            reduced.claims.forEach((claim, goal) ->
                    scripts.add(script(claim.name() + ": unsat means that it is valid", reduced.theory, goal)));
        }
        return scripts.toString();
    }

    private static String script(String title, Theory theory, Pattern goal) {
        List<Pattern> axioms = theory.axioms().stream().map(Axiom::pattern).toList();
        return "; " + title + "\n(set-logic ALL)\n"
                + Query.of(theory, axioms, goal).script() + "(check-sat)\n";
    }

    /** One problem: that all the claims of the last theory hold. */
    public String tptp(List<TheoryBlock> blocks) {
        TheoryBlock block = blocks.getLast();
        if (blocks.size() > 1) {
            warnings.accept(Diagnostic.warning(
                    block.location(),
                    "a TPTP problem holds one theory, and this is the one written; choose with --theory or --claim"));
        }
        Reduced reduced = reduce(block);
        try {
            return TptpWriter.write(reduced.theory, List.copyOf(reduced.claims.values()));
        } catch (IllSorted e) {
            throw Diagnostic.error(block.location(), e.getMessage() + "; try --to smtlib")
                    .exception();
        }
    }

    private Reduced reduce(TheoryBlock block) {
        PredicateLogic reduction = new PredicateLogic();
        Theory theory = reduction.translate(withoutLeastness(block));
        Map<Claim, Pattern> claims = new LinkedHashMap<>();
        for (Claim claim : block.claims()) {
            if (isFirstOrder(claim.pattern(), claim.location())) {
                claims.put(claim, reduction.translate(claim.pattern()));
            }
        }
        return new Reduced(theory, claims);
    }

    private Theory withoutLeastness(TheoryBlock block) {
        Theory theory = block.theory();
        if (!theory.inductives().isEmpty() || theory.dataTypes().stream().anyMatch(DataType::inductive)) {
            warnings.accept(
                    Diagnostic.warning(
                            block.location(),
                            "predicate logic has no induction: 'data' is written as 'constructors', and 'inductive' as an equation, so a model may be no countermodel"));
        }
        Theory.Builder weaker = Theory.builder(theory.name());
        theory.sorts().forEach(weaker::sort);
        theory.symbols().forEach(weaker::symbol);
        theory.dataTypes().forEach(data -> weaker.dataType(new DataType(data.sort(), data.constructors(), false)));
        Stream<Axiom> equations = theory.inductives().stream()
                .map(definition -> new Axiom(
                        definition.symbol().name(),
                        Patterns.equal(definition.head(), definition.body()),
                        false,
                        block.location()));
        Stream.concat(equations, theory.axioms().stream())
                .filter(axiom -> isFirstOrder(axiom.pattern(), axiom.location()))
                .forEach(weaker::axiom);
        return weaker.build();
    }

    private boolean isFirstOrder(Pattern pattern, Location location) {
        boolean hasFixpoint = pattern.contains(part -> part instanceof Mu || part instanceof Nu);
        if (hasFixpoint) {
            warnings.accept(Diagnostic.warning(
                    location, "this is left out, because predicate logic cannot express a fixpoint"));
        }
        return !hasFixpoint;
    }
}
