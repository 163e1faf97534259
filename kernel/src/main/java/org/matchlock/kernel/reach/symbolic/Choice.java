package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/** A conditional as the logic writes it: {@code (c = true /\ yes) \/ (c = false /\ no)}. Only one branch need be defined. */
public record Choice(Pattern condition, Pattern yes, Pattern no) {
    public static @Nullable Choice in(Pattern pattern) {
        if (pattern instanceof Or(List<Pattern> cases)
                && cases.size() == 2
                && cases.get(0) instanceof And(List<Pattern> first)
                && cases.get(1) instanceof And(List<Pattern> second)
                && first.size() == 2
                && second.size() == 2
                && first.get(0) instanceof Equals(Pattern condition, Pattern truth)
                && truth.equals(Value.TRUE)
                && second.get(0).equals(equal(condition, Value.FALSE))
                && !pattern.isPredicate()) {
            return new Choice(condition, first.get(1), second.get(1));
        }
        return null;
    }

    public Pattern pattern() {
        return new Or(List.of(
                new And(List.of(isTrue(condition), yes)), new And(List.of(equal(condition, Value.FALSE), no))));
    }

    /** Rewrites the hooks that the machine evaluates lazily, since every symbol of the logic is strict. */
    public static Pattern explicit(Pattern pattern) {
        if (pattern instanceof Equals(Application both, Pattern truth)
                && truth.equals(Value.TRUE)
                && lazy(both) == Operation.AND) {
            return and(explicit(isTrue(both.argument(0))), explicit(isTrue(both.argument(1))));
        }
        Operation operation = lazy(pattern);
        if (operation == null) {
            return pattern.map(Choice::explicit);
        }
        List<Pattern> operands = pattern.children();
        if ((operation == Operation.AND || operation == Operation.OR) && lazy(operands.get(0)) == operation) {
            // A choice names its condition twice, so a chain must lean to the right.
            List<Pattern> inner = operands.get(0).children();
            return explicit(operation.of(inner.get(0), operation.of(inner.get(1), operands.get(1))));
        }
        Pattern first = explicit(operands.get(0));
        Pattern second = explicit(operands.get(1));
        if (operation == Operation.IF) {
            return new Choice(first, second, explicit(operands.get(2))).pattern();
        }
        if (!second.contains(Choice::mayFail) && !first.isPredicate()) {
            return operation.of(first, second);
        }
        return (operation == Operation.OR
                        ? new Choice(first, Value.TRUE, second)
                        : new Choice(first, second, Value.of(operation == Operation.IMPLIES)))
                .pattern();
    }

    /** Rewrites the lazy hooks as the strict operations that stand for them in normal forms. For a lemma's left side. */
    static Pattern strict(Pattern pattern) {
        Pattern inside = pattern.map(Choice::strict);
        Operation operation = lazy(inside);
        return operation == null
                ? inside
                : operation.at(inside.sort(), inside.children().toArray(new Pattern[0]));
    }

    private static boolean mayFail(Pattern part) {
        return part instanceof Application call
                ? call.symbol().kind() != Symbol.Kind.CONSTRUCTOR
                        && call.symbol().kind() != Symbol.Kind.INJECTION
                        && (call.symbol().kind() != Symbol.Kind.FUNCTION
                                || call.symbol().operation() == null)
                : !(part instanceof Variable || part instanceof Value);
    }

    private static @Nullable Operation lazy(Pattern pattern) {
        if (!(pattern instanceof Application call)) {
            return null;
        }
        Operation operation = call.symbol().operation();
        if (operation != null) {
            return operation == Operation.AND || operation == Operation.OR || operation == Operation.IMPLIES
                    ? operation
                    : null;
        }
        return switch (Objects.requireNonNullElse(call.symbol().hook(), "")) {
            case "KEQUAL.ite" -> Operation.IF;
            case "BOOL.andThen" -> Operation.AND;
            case "BOOL.orElse" -> Operation.OR;
            default -> null;
        };
    }
}
