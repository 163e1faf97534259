package org.matchlock.prover.logic;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Iff;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.match.Matcher;

/**
 * Rewrites a goal with the equations among its facts, from left to right and modulo the laws of symbols. An equation with a
 * condition applies only where the condition evaluates to true.
 */
public final class Simplifier {
    private static final int MOST_STEPS = 2000;
    private static final int LARGEST_GROWTH = 4000;

    /** The simpler pattern, and the way from a derivation of it to one of the original. */
    public record Result(Pattern pattern, UnaryOperator<Derivation> back) {}

    private record Law(Derivation fact, Pattern condition, Application left, Pattern right) {}

    private record Redex(
            Pattern context,
            SetVariable hole,
            Derivation equation,
            Map<AnyVariable, Pattern> bindings,
            Pattern result) {
        Redex inside(Pattern outer) {
            return new Redex(outer, hole, equation, bindings, result);
        }
    }

    private final Map<Symbol, List<Law>> laws = new HashMap<>();
    private final Set<Pattern> irreducible = new HashSet<>();
    private final Deadline deadline;

    public Simplifier(List<Derivation> facts, Deadline deadline) {
        this.deadline = deadline;
        facts.forEach(fact -> add(Steps.open(fact)));
    }

    private void add(Derivation fact) {
        Pattern condition =
                fact.conclusion() instanceof Implies rule && rule.premise().isPredicate() ? rule.premise() : TOP;
        Pattern equation = condition.equals(TOP) ? fact.conclusion() : ((Implies) fact.conclusion()).conclusion();
        if ((equation instanceof Equals || (equation instanceof Iff && equation.isPredicate()))
                && NormalForm.of(equation.children().get(0)) instanceof Application left
                && Variables.freeOfAnyKind(left).containsAll(Variables.freeOfAnyKind(fact.conclusion()))
                && !isPermutation(left, equation.children().get(1))) {
            laws.computeIfAbsent(left.symbol(), _ -> new ArrayList<>())
                    .add(new Law(fact, condition, left, equation.children().get(1)));
        }
    }

    /** Such an equation, like commutativity, would apply for ever. */
    private boolean isPermutation(Application left, Pattern right) {
        return Matcher.first(left, NormalForm.of(right), Variables.freeOfAnyKind(left), deadline)
                .isPresent();
    }

    public Result simplify(Pattern goal) {
        List<UnaryOperator<Derivation>> steps = new ArrayList<>();
        Pattern current = NormalForm.of(goal);
        int largest = Patterns.size(goal) + LARGEST_GROWTH;
        while (steps.size() < MOST_STEPS && Patterns.size(current) < largest) {
            deadline.check();
            Redex redex = find(current);
            if (redex == null) {
                break;
            }
            Pattern before = current;
            Hint hint = new Hint("", List.of(redex.hole, redex.context), List.of(), List.of(Hint.of(redex.bindings)));
            steps.add(after -> CoarseRule.REWRITE.derive(before, hint, List.of(redex.equation, after)));
            current = NormalForm.of(CoarseRule.fill(redex.context, redex.hole, redex.result));
        }
        return new Result(current, proof -> {
            Derivation result = proof;
            for (UnaryOperator<Derivation> step : steps.reversed()) {
                result = step.apply(result);
            }
            return Steps.restate(result, goal);
        });
    }

    /** The goal's derivation, if simplification alone proves it. */
    public Optional<Derivation> prove(Pattern goal) {
        Result result = simplify(goal);
        return result.pattern.equals(TOP)
                ? Optional.of(result.back.apply(CoarseRule.NORMAL_FORM.derive(TOP)))
                : Optional.empty();
    }

    /** The innermost, leftmost place where a law applies. */
    private @Nullable Redex find(Pattern pattern) {
        if (irreducible.contains(pattern)) {
            return null;
        }
        List<Pattern> children = pattern.children();
        for (int i = 0; i < children.size(); i++) {
            Redex inner = find(children.get(i));
            if (inner != null) {
                List<Pattern> context = new ArrayList<>(children);
                context.set(i, inner.context);
                try {
                    return inner.inside(pattern.withChildren(context));
                } catch (IllSorted e) {
                    // The hole of a predicate has a sort of its own, which did not fit here.
                }
            }
        }
        for (Law law : pattern instanceof Application application
                ? laws.getOrDefault(application.symbol(), List.of())
                : List.<Law>of()) {
            Redex redex = at((Application) pattern, law);
            if (redex != null) {
                return redex;
            }
        }
        irreducible.add(pattern);
        return null;
    }

    private @Nullable Redex at(Application subject, Law law) {
        Symbol symbol = subject.symbol();
        SetVariable hole = new SetVariable("[]", subject.isPredicate() ? Sort.BOOL : subject.sort());
        Pattern filling = subject.isPredicate() ? floor(hole) : hole;
        // Under an associative symbol, a law may apply to some of the operands.
        SetVariable before = hole.renamed("[before]");
        SetVariable after = hole.renamed("[after]");
        List<List<SetVariable>> sides = !symbol.laws().associative()
                ? List.of(List.of())
                : List.of(List.of(), List.of(after), List.of(before), List.of(before, after));
        for (List<SetVariable> side : sides) {
            UnaryOperator<Pattern> around = middle -> Patterns.join(
                    symbol,
                    Stream.of(before, middle, after)
                            .filter(part -> part.equals(middle) || side.contains(part))
                            .toList());
            Pattern template = around.apply(law.left);
            Map<AnyVariable, Pattern> match = Matcher.first(
                            template,
                            subject,
                            Variables.freeOfAnyKind(template),
                            deadline,
                            bindings -> applies(law, bindings))
                    .orElse(null);
            if (match != null) {
                Pattern context = Substitution.of(match).apply(around.apply(filling));
                match.keySet().removeAll(side);
                return redex(law, context, hole, match);
            }
        }
        return null;
    }

    private static boolean applies(Law law, Map<AnyVariable, Pattern> bindings) {
        Substitution substitution = Substitution.of(bindings);
        return bindings.entrySet().stream()
                        .allMatch(binding ->
                                binding.getKey() instanceof SetVariable || Patterns.isFunctional(binding.getValue()))
                && NormalForm.of(substitution.apply(law.condition)).equals(TOP)
                && !NormalForm.of(substitution.apply(law.left)).equals(NormalForm.of(substitution.apply(law.right)))
                && !unfoldsBlindly(law, NormalForm.of(substitution.apply(law.right)));
    }

    /** A recursive call behind a test that did not evaluate would be unfolded again and again. */
    private static boolean unfoldsBlindly(Law law, Pattern result) {
        return law.left.arguments().stream().allMatch(Variable.class::isInstance)
                && Patterns.symbols(result).contains(law.left.symbol())
                && (!Patterns.isTerm(result) || !Variables.isGround(result));
    }

    private static Redex redex(Law law, Pattern context, SetVariable hole, Map<AnyVariable, Pattern> bindings) {
        Substitution substitution = Substitution.of(bindings);
        Pattern result = substitution.apply(law.right);
        if (law.fact.conclusion() instanceof Equals) {
            return new Redex(context, hole, law.fact, bindings, result);
        }
        Pattern equation = equal(substitution.apply(law.left), result);
        return new Redex(context, hole, Steps.restate(Steps.instance(law.fact, bindings), equation), Map.of(), result);
    }
}
