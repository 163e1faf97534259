package org.matchlock.prover.logic;

import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Application;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.goal.Tactic;

/** Proves C[φ] → C[ψ] from φ → ψ, argument by argument, after cancelling what both sides share. */
public record Framing(Tactic inner) implements Tactic {
    @Override
    public Optional<Finding> attempt(Goal goal) {
        return applies(goal.pattern())
                ? prove(goal, (Implies) NormalForm.of(goal.pattern()))
                        .map(proof -> new Finding.Proof(Steps.restate(proof, goal.pattern())))
                : Optional.empty();
    }

    private static boolean applies(Pattern goal) {
        return NormalForm.of(goal) instanceof Implies(Application left, Application right)
                && left.symbol().equals(right.symbol());
    }

    private Optional<Derivation> prove(Goal goal, Implies inclusion) {
        Application left = (Application) inclusion.premise();
        Symbol symbol = left.symbol();
        List<Pattern> from = new ArrayList<>(left.arguments());
        List<Pattern> to = new ArrayList<>(inclusion.conclusion().children());
        if (symbol.laws().associative() && symbol.laws().commutative()) {
            List<Pattern> shared = from.stream().filter(to::remove).toList();
            shared.forEach(from::remove);
            if (!shared.isEmpty() && (symbol.laws().unit() != null || !(from.isEmpty() || to.isEmpty()))) {
                return step(
                        goal,
                        Patterns.join(symbol, from),
                        Patterns.join(symbol, to),
                        left.sort(),
                        hole -> Patterns.join(
                                symbol,
                                Stream.concat(Stream.of(hole), shared.stream()).toList()));
            }
            from.addAll(shared);
            to.addAll(shared);
        }
        if (from.size() != to.size()) {
            return Optional.empty();
        }
        Derivation result = HilbertRule.TAUTOLOGY.derive(implies(left.withChildren(from), left.withChildren(from)));
        for (int i = 0; i < from.size(); i++) {
            int position = i;
            Optional<Derivation> next = step(goal, from.get(i), to.get(i), symbol.argumentSort(i), hole -> {
                List<Pattern> arguments = new ArrayList<>(from);
                arguments.set(position, hole);
                return left.withChildren(arguments);
            });
            if (next.isEmpty()) {
                return next;
            }
            result = Steps.transitivity(result, next.get());
            from.set(i, to.get(i));
        }
        return Optional.of(result);
    }

    private Optional<Derivation> step(
            Goal goal, Pattern smaller, Pattern larger, Sort sort, UnaryOperator<Pattern> context) {
        SetVariable hole = new SetVariable("[]", sort);
        Goal part = goal.with(implies(smaller, larger));
        Optional<Derivation> proof =
                smaller.equals(larger) ? Optional.of(HilbertRule.TAUTOLOGY.derive(part.pattern())) : prove(part);
        return proof.or(() -> inner.prove(part))
                .map(premise -> CoarseRule.FRAMING.derive(
                        implies(context.apply(smaller), context.apply(larger)),
                        Hint.of(hole, context.apply(hole)),
                        List.of(premise)));
    }
}
