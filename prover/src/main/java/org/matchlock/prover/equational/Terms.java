package org.matchlock.prover.equational;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** First-order terms for completion. Its variables are the unknowns made here; a goal's own variables are constants. */
final class Terms {
    private static final String UNKNOWN = "?";

    private Terms() {}

    static Variable unknown(int number, Sort sort) {
        return new Variable(UNKNOWN + number, sort);
    }

    static boolean isUnknown(Pattern term) {
        return term instanceof Variable variable && variable.name().startsWith(UNKNOWN);
    }

    static Set<Variable> unknowns(Pattern term) {
        Set<Variable> unknowns = Variables.free(term);
        unknowns.removeIf(variable -> !isUnknown(variable));
        return unknowns;
    }

    /** Extends the bindings to a most general unifier, or returns false. Bindings may refer to each other: see {@link #resolve}. */
    static boolean unify(Pattern one, Pattern other, Map<AnyVariable, Pattern> bindings) {
        Pattern left = resolve(one, bindings);
        Pattern right = resolve(other, bindings);
        if (left.equals(right)) {
            return true;
        }
        if (isUnknown(left) || isUnknown(right)) {
            Variable unknown = (Variable) (isUnknown(left) ? left : right);
            Pattern term = isUnknown(left) ? right : left;
            return term.sort().equals(unknown.sort())
                    && !Variables.isFree(unknown, term)
                    && bindings.put(unknown, term) == null;
        }
        return left instanceof Application a
                && right instanceof Application b
                && a.symbol().equals(b.symbol())
                && IntStream.range(0, a.arguments().size())
                        .allMatch(i -> unify(a.argument(i), b.argument(i), bindings));
    }

    static Pattern resolve(Pattern term, Map<AnyVariable, Pattern> bindings) {
        Pattern bound = term instanceof Variable ? bindings.get(term) : null;
        return bound != null ? resolve(bound, bindings) : term.map(child -> resolve(child, bindings));
    }

    /** The Knuth-Bendix order in which every symbol weighs one, and one with more arguments ranks lower, constants aside. */
    static boolean isGreater(Pattern left, Pattern right) {
        Map<Pattern, Integer> surplus = new HashMap<>();
        int difference = weigh(left, 1, surplus) - weigh(right, -1, surplus);
        if (left.equals(right)
                || isUnknown(left)
                || difference < 0
                || surplus.values().stream().anyMatch(count -> count < 0)) {
            return false;
        }
        if (difference > 0 || isUnknown(right)) {
            return true;
        }
        if (left instanceof Application a
                && right instanceof Application b
                && a.symbol().equals(b.symbol())) {
            int i = IntStream.range(0, a.arguments().size())
                    .filter(k -> !a.argument(k).equals(b.argument(k)))
                    .findFirst()
                    .orElseThrow();
            return isGreater(a.argument(i), b.argument(i));
        }
        int byRank = Integer.compare(rank(left), rank(right));
        return byRank != 0 ? byRank > 0 : PatternOrder.compare(left, right) > 0;
    }

    private static int rank(Pattern term) {
        return term.children().isEmpty() ? Integer.MIN_VALUE : -term.children().size();
    }

    private static int weigh(Pattern term, int sign, Map<Pattern, Integer> surplus) {
        if (isUnknown(term)) {
            surplus.merge(term, sign, Integer::sum);
        }
        int weight = 1;
        for (Pattern child : term.children()) {
            weight += weigh(child, sign, surplus);
        }
        return weight;
    }
}
