package org.matchlock.prover.equational;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.SymbolLaws;
import org.matchlock.logic.Variables;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.goal.Tactic;
import org.matchlock.prover.logic.Relevance;

/**
 * Proves an equation from the equations among the facts and hypotheses. Each identity on the way becomes a lemma, which the
 * solver confirms from the instances that gave it. An instance serves one goal.
 */
public final class Completion implements Tactic {
    private final Map<Identity, Derivation> derivations = new HashMap<>();
    private final Map<Symbol, Symbol> originals = new HashMap<>();
    private Pattern hypotheses = TOP;
    private @Nullable Saturation saturation;

    @Override
    public Optional<Finding> attempt(Goal goal) {
        Pattern open = CoarseRule.opened(goal.pattern());
        hypotheses = open instanceof Implies step && step.premise().isPredicate() ? step.premise() : TOP;
        Pattern target = open instanceof Implies step ? step.conclusion() : open;
        if (!isEquation(target)
                || !(open.equals(target) || open.equals(implies(hypotheses, target)))
                || !Terms.unknowns(open).isEmpty()) {
            return Optional.empty();
        }
        if (saturation == null) {
            saturation = new Saturation(
                    given(goal),
                    lawless(target.children().get(0)),
                    lawless(target.children().get(1)));
        }
        return saturation.run(goal.deadline()).map(uses -> {
            Derivation proof = follow(lawful(lawless(target)), uses);
            return new Finding.Proof(Steps.reclose(Steps.restate(proof, open), goal.pattern()));
        });
    }

    private static boolean isEquation(Pattern pattern) {
        return pattern instanceof Equals(Pattern left, Pattern right)
                && Patterns.isFunctional(left)
                && Patterns.isFunctional(right);
    }

    private List<Identity> given(Goal goal) {
        List<Derivation> facts =
                new ArrayList<>(Relevance.select(goal.facts(), goal.pattern(), Integer.MAX_VALUE).stream()
                        .map(Steps::open)
                        .toList());
        facts.removeIf(fact -> !isEquation(fact.conclusion()));
        for (Symbol symbol : goal.theory().symbols()) {
            Symbol unit = symbol.laws().unit();
            if (symbol.operation() == null
                    && symbol.kind().isFunctional()
                    && (unit == null || unit.kind().isFunctional())) {
                SymbolLaws.of(symbol).forEach(law -> facts.add(CoarseRule.NORMAL_FORM.derive(law)));
            }
        }
        List<Identity> given = new ArrayList<>();
        for (Derivation fact : facts) {
            Pattern equation = lawless(fact.conclusion());
            Map<AnyVariable, Pattern> unknowns = Identity.numbered(Variables.free(equation), 0);
            Identity original = Identity.verbatim(Substitution.of(unknowns).apply(equation));
            Derivation renamed = Steps.restate(Steps.instance(fact, unknowns), lawful(original.equation()));
            given.add(start(original, Steps.propositionally(statement(original), List.of(renamed))));
        }
        for (Pattern hypothesis : conjuncts(hypotheses)) {
            if (isEquation(hypothesis)) {
                Identity original = Identity.verbatim(lawless(hypothesis));
                given.add(start(original, CoarseRule.FIRST_ORDER.derive(statement(original))));
            }
        }
        return given;
    }

    private Identity start(Identity original, Derivation derivation) {
        derivations.put(original, derivation);
        return Identity.of(original.left, original.right, List.of(original.asItIs()));
    }

    private Pattern statement(Identity identity) {
        return implies(hypotheses, lawful(identity.equation()));
    }

    private Derivation derivation(Identity identity) {
        Derivation known = derivations.get(identity);
        if (known == null) {
            known = follow(lawful(identity.equation()), identity.uses);
            derivations.put(identity, known);
        }
        return known;
    }

    /** The equation under the hypotheses, from instances that give it by congruence alone. */
    private Derivation follow(Pattern equation, List<Identity.Use> uses) {
        Map<Pattern, Derivation> instances = new LinkedHashMap<>();
        for (Identity.Use use : uses) {
            Map<AnyVariable, Pattern> bindings = new HashMap<>(use.bindings());
            bindings.replaceAll((_, term) -> flattened(term));
            Pattern instance = implies(
                    hypotheses,
                    lawful(Substitution.of(use.bindings()).apply(use.identity().equation())));
            instances.putIfAbsent(
                    instance,
                    CoarseRule.INSTANCE.derive(instance, Hint.of(bindings), List.of(derivation(use.identity()))));
        }
        List<Derivation> premises = List.copyOf(instances.values());
        return Steps.discharge(
                premises, CoarseRule.FIRST_ORDER.derive(Steps.assuming(premises, implies(hypotheses, equation))));
    }

    /** Completion sees laws as equations between binary terms. */
    private Pattern lawless(Pattern pattern) {
        if (pattern instanceof And(List<Pattern> operands) && operands.size() == 1) {
            return lawless(operands.get(0));
        }
        if (!(pattern instanceof Application application)
                || application.symbol().laws().isNone()) {
            return pattern.map(this::lawless);
        }
        Symbol symbol = application.symbol();
        Symbol plain =
                Symbol.of(symbol.name() + " without laws", symbol.kind(), symbol.argumentSorts(), symbol.resultSort());
        originals.put(plain, symbol);
        return new Application(
                plain,
                SymbolLaws.grouped(application).arguments().stream()
                        .map(this::lawless)
                        .toList());
    }

    /** Back to the theory's symbols, with the grouping kept. */
    private Pattern lawful(Pattern pattern) {
        Symbol original = pattern instanceof Application application ? originals.get(application.symbol()) : null;
        return original == null
                ? pattern.map(this::lawful)
                : new And(List.of(new Application(
                        original, pattern.children().stream().map(this::lawful).toList())));
    }

    private Pattern flattened(Pattern term) {
        return NormalForm.of(lawful(term));
    }
}
