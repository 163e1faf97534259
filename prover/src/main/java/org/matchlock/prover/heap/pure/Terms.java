package org.matchlock.prover.heap.pure;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.StandardModel;

/**
 * A normal form that keeps meanings: sums are collected, Boolean terms become connectives, and each comparison of whole
 * numbers is {@code 0 <= sum}. The shape of a heap is left as it is.
 */
public final class Terms {
    private Terms() {}

    public static Pattern of(boolean truth) {
        return truth ? TOP : BOTTOM;
    }

    public static Pattern normal(Pattern pattern) {
        return pattern instanceof Binder ? pattern : head(pattern.map(Terms::normal));
    }

    /** Replaces variables in a normal pattern by normal terms. A variable with no replacement maps to null. */
    @SuppressWarnings("ReferenceEquality")
    public static Pattern substitute(Pattern pattern, Function<Variable, @Nullable Pattern> replacement) {
        if (pattern instanceof Variable variable) {
            return Objects.requireNonNullElse(replacement.apply(variable), pattern);
        }
        if (pattern instanceof Value || (pattern instanceof Application && Variables.isGround(pattern))) {
            return pattern;
        }
        if (pattern instanceof Binder) {
            Map<Variable, Pattern> bindings = new HashMap<>();
            Variables.free(pattern).forEach(variable -> bindings.put(variable, substitute(variable, replacement)));
            return Substitution.of(bindings).apply(pattern);
        }
        Pattern changed = pattern.map(child -> substitute(child, replacement));
        return changed == pattern ? pattern : head(changed);
    }

    public static List<Pattern> substitute(
            List<? extends Pattern> patterns, Function<Variable, @Nullable Pattern> replacement) {
        List<Pattern> results = new ArrayList<>(patterns.size());
        for (Pattern pattern : patterns) {
            results.add(substitute(pattern, replacement));
        }
        return results;
    }

    private static Pattern head(Pattern pattern) {
        if (pattern instanceof Application application) {
            return application(application);
        }
        if (pattern instanceof In(Pattern element, Pattern container)
                && Patterns.isFunctional(element)
                && Patterns.isTerm(container)) {
            return head(equal(element, container));
        }
        if (pattern instanceof Equals(Pattern left, Pattern right)) {
            if (right instanceof Value(var _, Boolean truth)
                    && left instanceof Application
                    && Patterns.isFunctional(left)) {
                return truth ? condition(left) : negation(condition(left));
            }
            return left.equals(right)
                    ? TOP
                    : left instanceof Variable || right instanceof Variable ? pattern : NormalForm.ofHead(pattern);
        }
        if (pattern instanceof Not(Pattern operand)) {
            return negation(operand);
        }
        if (pattern instanceof Ceil(Pattern operand)
                && Patterns.isTerm(operand)
                && StandardModel.element(operand) != null) {
            return TOP;
        }
        return pattern.isPredicate() ? NormalForm.ofHead(pattern) : pattern;
    }

    public static Pattern negation(Pattern operand) {
        Linear bound = bound(operand);
        if (bound != null) {
            return Linear.of(-1).minus(bound).isNotNegative();
        }
        return operand instanceof Not(Pattern inner)
                ? inner
                : operand instanceof Top ? BOTTOM : operand instanceof Bottom ? TOP : not(operand);
    }

    /** The sum that a normal comparison says is not negative, or null for any other pattern. */
    public static @Nullable Linear bound(Pattern literal) {
        if (literal instanceof Equals(Application test, Value truth)
                && truth.equals(Value.TRUE)
                && Operation.LESS_EQUAL.heads(test)
                && Linear.isWhole(test.argument(0).sort())
                && Patterns.isFunctional(test)) {
            return Linear.of(test.argument(1)).minus(Linear.of(test.argument(0)));
        }
        return null;
    }

    private static Pattern condition(Pattern test) {
        Operation operation =
                test instanceof Application application ? application.symbol().operation() : null;
        if (operation == null) {
            return test instanceof Value ? of(test.equals(Value.TRUE)) : isTrue(test);
        }
        List<Pattern> sides = test.children();
        return switch (operation) {
            case NOT -> negation(condition(sides.getFirst()));
            case AND -> head(and(condition(sides.getFirst()), condition(sides.getLast())));
            case OR -> head(or(condition(sides.getFirst()), condition(sides.getLast())));
            case EQUAL -> head(equal(sides.getFirst(), sides.getLast()));
            case UNEQUAL -> negation(head(equal(sides.getFirst(), sides.getLast())));
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
                Linear.isWhole(sides.getFirst().sort()) ? comparison(operation, sides) : isTrue(test);
            default -> isTrue(test);
        };
    }

    private static Pattern comparison(Operation operation, List<Pattern> sides) {
        Linear rise = Linear.of(sides.getLast()).minus(Linear.of(sides.getFirst()));
        Linear gap = operation == Operation.LESS || operation == Operation.LESS_EQUAL ? rise : rise.negated();
        return gap.minus(Linear.of(operation == Operation.LESS || operation == Operation.GREATER ? 1 : 0))
                .isNotNegative();
    }

    private static Pattern application(Application application) {
        Symbol symbol = application.symbol();
        if (application.sort().domain().isMap() || symbol.kind() == Symbol.Kind.RELATION) {
            return application;
        }
        Operation operation = symbol.operation();
        if (operation == Operation.CONCAT && !application.arguments().contains(BOTTOM)) {
            return Patterns.join(symbol, Patterns.operands(symbol, application));
        }
        if ((operation == Operation.SIZE || operation == Operation.REVERSE) && Patterns.isFunctional(application)) {
            return distributed(application);
        }
        boolean sums = operation == Operation.ADD
                || operation == Operation.SUBTRACT
                || operation == Operation.MULTIPLY
                || operation == Operation.NEGATE
                || operation == Operation.WIDEN;
        if (sums && Linear.isWhole(application.sort()) && Patterns.isFunctional(application)) {
            return Objects.requireNonNullElse(Linear.of(application).term(application.sort()), application);
        }
        return NormalForm.ofHead(application);
    }

    /** A size or a reversal, taken piece by piece. */
    private static Pattern distributed(Application application) {
        Pattern whole = application.argument(0);
        boolean counts = Operation.SIZE.heads(application);
        if (Operation.SINGLETON.heads(whole) || Operation.EMPTY.heads(whole)) {
            return counts ? Value.number(application.sort(), whole.children().size()) : whole;
        }
        if (!Operation.CONCAT.heads(whole)
                && !(Operation.UNION.heads(whole) && whole.sort().domain() == Domain.MULTISET)) {
            return NormalForm.ofHead(application);
        }
        List<Pattern> pieces = whole.children().stream()
                .map(piece -> head(application.withChildren(List.of(piece))))
                .toList();
        return counts
                ? normal(pieces.stream().reduce(Operation.ADD::of).orElseThrow())
                : whole.withChildren(pieces.reversed());
    }
}
