package org.matchlock.prover.heap.pure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Simplifies and solves equations between normal terms, keeping their solutions. */
public final class Equations {
    /** An equation in solved form. */
    public record Solution(Variable variable, Pattern value) {}

    private Equations() {}

    /** Adds simpler equations that together say the same. Returns false if the sides can never be equal. */
    public static boolean split(Pattern one, Pattern other, List<Equals> parts) {
        if (one.equals(other)) {
            return true;
        }
        if (one instanceof Value && other instanceof Value) {
            return false;
        }
        if (one instanceof Bottom || other instanceof Bottom) {
            return !Patterns.isFunctional(one) && !Patterns.isFunctional(other) && parts.add(new Equals(one, other));
        }
        if ((!(one instanceof Application) && !(other instanceof Application))
                || !Patterns.isFunctional(one)
                || !Patterns.isFunctional(other)) {
            return parts.add(new Equals(one, other));
        }
        if (Linear.isWhole(one.sort())) {
            Linear gap = Linear.of(one).minus(Linear.of(other));
            return gap.isConstant()
                    ? gap.constant().signum() == 0
                    : gap.constant().mod(gap.scale().abs()).signum() == 0 && parts.add(new Equals(one, other));
        }
        if (one.sort().domain() == Domain.SEQ) {
            return sequences(one, other, parts);
        }
        if (isFree(one) && isFree(other)) {
            return constructed(one, other, parts);
        }
        return parts.add(new Equals(one, other));
    }

    private static boolean isFree(Pattern term) {
        return term.sort().domain() == Domain.FREE
                && (term instanceof Value
                        || hasKind(term, Symbol.Kind.CONSTRUCTOR)
                        || hasKind(term, Symbol.Kind.INJECTION));
    }

    private static boolean hasKind(Pattern term, Symbol.Kind kind) {
        return term instanceof Application application && application.symbol().kind() == kind;
    }

    private static boolean constructed(Pattern one, Pattern other, List<Equals> parts) {
        if (one instanceof Application left
                && other instanceof Application right
                && left.symbol().equals(right.symbol())) {
            for (int i = 0; i < left.arguments().size(); i++) {
                if (!split(left.argument(i), right.argument(i), parts)) {
                    return false;
                }
            }
            return true;
        }
        // Two subsorts may overlap.
        return hasKind(one, Symbol.Kind.INJECTION)
                && hasKind(other, Symbol.Kind.INJECTION)
                && parts.add(new Equals(one, other));
    }

    private static boolean sequences(Pattern one, Pattern other, List<Equals> parts) {
        Symbol concat = Symbol.builtIn(Operation.CONCAT, List.of(one.sort(), one.sort()), one.sort());
        List<Pattern> left = items(one);
        List<Pattern> right = items(other);
        for (int end = 0; end < 2; end++) {
            int done = 0;
            for (; done < left.size() && done < right.size(); done++) {
                Pattern first = left.get(done);
                Pattern second = right.get(done);
                if (Operation.SINGLETON.heads(first) && Operation.SINGLETON.heads(second)) {
                    if (!split(first.children().getFirst(), second.children().getFirst(), parts)) {
                        return false;
                    }
                } else if (!first.equals(second)) {
                    break;
                }
            }
            left = left.subList(done, left.size()).reversed();
            right = right.subList(done, right.size()).reversed();
        }
        if (!left.isEmpty() && !right.isEmpty()) {
            return parts.add(new Equals(Patterns.join(concat, left), Patterns.join(concat, right)));
        }
        for (Pattern rest : left.isEmpty() ? right : left) {
            if (Operation.SINGLETON.heads(rest)) {
                return false;
            }
            parts.add(new Equals(rest, Operation.EMPTY.at(one.sort())));
        }
        return true;
    }

    private static List<Pattern> items(Pattern sequence) {
        return Operation.CONCAT.heads(sequence) || Operation.EMPTY.heads(sequence)
                ? sequence.children()
                : List.of(sequence);
    }

    /** The ways to solve the equation for one of the unknowns. A value may be partial, and must then be defined. */
    public static List<Solution> solutions(Equals equation, Predicate<Variable> unknown) {
        List<Solution> found = new ArrayList<>();
        for (List<Pattern> sides :
                List.of(equation.children(), equation.children().reversed())) {
            if (sides.getFirst() instanceof Variable variable
                    && unknown.test(variable)
                    && Patterns.isTerm(sides.getLast())
                    && !Variables.isFree(variable, sides.getLast())) {
                found.add(new Solution(variable, sides.getLast()));
            }
        }
        if (found.isEmpty()
                && Linear.isWhole(equation.left().sort())
                && equation.children().stream().allMatch(Patterns::isFunctional)) {
            Linear gap = Linear.of(equation.left()).minus(Linear.of(equation.right()));
            for (Pattern term : gap.terms().keySet()) {
                Pattern value =
                        term instanceof Variable variable && unknown.test(variable) ? isolated(gap, variable) : null;
                if (value != null) {
                    found.add(new Solution((Variable) term, value));
                }
            }
        }
        return found;
    }

    private static @Nullable Pattern isolated(Linear gap, Variable variable) {
        BigInteger[] offset = gap.constant().divideAndRemainder(gap.scale());
        Linear reduced = gap.direction().plus(new Linear(Map.of(), offset[0]));
        BigInteger factor = Objects.requireNonNull(reduced.terms().get(variable));
        if (offset[1].signum() != 0 || !factor.abs().equals(BigInteger.ONE)) {
            return null;
        }
        Pattern value = Linear.of(variable).minus(reduced.times(factor)).term(variable.sort());
        return value == null || Variables.isFree(variable, value) ? null : value;
    }
}
