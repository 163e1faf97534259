package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.exists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Choice;
import org.matchlock.kernel.reach.symbolic.Connectives;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Makes patterns fit to print. One instance gives a generated variable the same plain name wherever it meets it. */
public final class Display {

    private final Map<Variable, Variable> renamed = new HashMap<>();
    private final FreshNames names = new FreshNames();

    /** The new names avoid those in these patterns. */
    public Display(Pattern... context) {
        for (Pattern pattern : context) {
            names.avoid(pattern);
        }
    }

    public Pattern term(Pattern pattern) {
        if (pattern instanceof Variable variable) {
            return Names.isGenerated(variable)
                    ? renamed.computeIfAbsent(variable, _ -> names.variable(plain(variable), variable.sort()))
                    : variable;
        }
        if (pattern instanceof Exists(Variable variable, Pattern body)) {
            return exists((Variable) term(variable), term(body));
        }
        Choice choice = Choice.in(pattern);
        if (choice != null && !choice.yes().isPredicate() && !choice.no().isPredicate()) {
            return Operation.IF.of(term(choice.condition()), term(choice.yes()), term(choice.no()));
        }
        return Variables.isGround(pattern) && pattern instanceof Application ? pattern : pattern.map(this::term);
    }

    private static String plain(Variable variable) {
        String stem = Names.stem(variable).replaceAll("(?<=.)#\\d+$", "");
        return stem.equals("_") ? "?" + variable.sort().name() : stem;
    }

    /** The state's term, with each heap abstraction in the place of the variable that stands for it. */
    public Pattern configuration(State state) {
        return term(Substitution.of(Hypotheses.descriptions(state)).apply(state.term()));
    }

    /** The facts that are worth showing beside the configuration. */
    public static List<Pattern> facts(State state) {
        return Hypotheses.substantial(state);
    }

    /** Whether the condition is a long list of the forms that something does not have. */
    public static boolean saysNoRuleMatches(Pattern condition) {
        return Hypotheses.telling(conjuncts(condition)).size()
                < conjuncts(condition).size();
    }

    /** The predicate as a Boolean term, as far as it can be one. */
    public Pattern condition(Pattern predicate) {
        Pattern test = test(predicate, true);
        return term(test != null ? test : predicate);
    }

    private static @Nullable Pattern test(Pattern predicate, boolean holds) {
        if (predicate instanceof Not(Pattern operand)) {
            return test(operand, !holds);
        }
        if (predicate instanceof And || predicate instanceof Or) {
            Operation joiner = (predicate instanceof And) == holds ? Operation.AND : Operation.OR;
            List<Pattern> tests = new ArrayList<>();
            predicate
                    .children()
                    .forEach(part -> Optional.ofNullable(test(part, holds)).ifPresent(tests::add));
            return tests.size() < predicate.children().size()
                    ? null
                    : tests.stream()
                            .reduce((left, right) -> joiner.of(left, right))
                            .orElse(null);
        }
        if (!(predicate instanceof Equals(Pattern left, Pattern right)) || left.isPredicate() || right.isPredicate()) {
            return Connectives.isDecided(predicate) ? Value.of(Connectives.isTop(predicate) == holds) : null;
        }
        if (!right.equals(Value.TRUE)) {
            return left.sort().equals(Sort.INT) ? (holds ? Operation.EQUAL : Operation.UNEQUAL).of(left, right) : null;
        }
        if (Operation.LESS_EQUAL.heads(left)) {
            List<Pattern> sides = left.children();
            return sides.get(0) instanceof Value
                    ? (holds ? Operation.GREATER_EQUAL : Operation.LESS).of(sides.get(1), sides.get(0))
                    : (holds ? Operation.LESS_EQUAL : Operation.GREATER).of(sides.get(0), sides.get(1));
        }
        return holds ? left : Operation.NOT.of(left);
    }
}
