package org.matchlock.prover.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.FiniteCollections;
import org.matchlock.logic.model.StandardModel;

/**
 * The arguments that a definition may split on: terms that take an element apart in at most one way. They are variables,
 * values, constructors, {@code n + 1}, single elements as collections, and sequences with at most one open part.
 */
final class Shapes {
    private Shapes() {}

    /** Whether the term is a shape. Its variables are added to the list, with repeats. */
    static boolean isShape(Pattern term, List<Variable> variables) {
        if (!(term instanceof Application application)) {
            return term instanceof Value || (term instanceof Variable variable && variables.add(variable));
        }
        Operation operation = application.symbol().operation();
        List<Pattern> parts = application.arguments();
        boolean splits = operation == null
                ? application.symbol().kind() == Symbol.Kind.CONSTRUCTOR
                : switch (operation) {
                    case EMPTY, SINGLETON -> true;
                    case ADD ->
                        application.sort().domain() != Domain.REAL
                                && parts.stream().anyMatch(Value.class::isInstance);
                    case CONCAT ->
                        parts.stream()
                                        .filter(part -> !Operation.SINGLETON.heads(part))
                                        .count()
                                <= 1;
                    default -> false;
                };
        return splits && parts.stream().allMatch(part -> isShape(part, variables));
    }

    static boolean match(Pattern shape, Pattern element, Map<Variable, Pattern> valuation) {
        if (shape instanceof Variable variable) {
            valuation.put(variable, element);
            return true;
        }
        if (!(shape instanceof Application application)) {
            return shape.equals(element);
        }
        List<Pattern> parts = parts(application, element);
        return parts != null
                && IntStream.range(0, parts.size())
                        .allMatch(i -> match(application.argument(i), parts.get(i), valuation));
    }

    /** The elements that the shape's arguments must match, or null if there are none. */
    private static @Nullable List<Pattern> parts(Application shape, Pattern element) {
        Operation operation = shape.symbol().operation();
        if (operation == null) {
            return element instanceof Application built && built.symbol().equals(shape.symbol())
                    ? built.arguments()
                    : null;
        }
        if (operation == Operation.ADD) {
            boolean constantFirst = shape.argument(0) instanceof Value;
            Pattern constant = shape.argument(constantFirst ? 0 : 1);
            Symbol minus = Symbol.builtIn(Operation.SUBTRACT, shape.symbol().argumentSorts(), shape.sort());
            Pattern rest = StandardModel.apply(minus, List.of(element, constant));
            return rest == null ? null : constantFirst ? List.of(constant, rest) : List.of(rest, constant);
        }
        List<Pattern> items = FiniteCollections.items(element);
        if (operation != Operation.CONCAT) {
            return items.size() == shape.arguments().size() ? items : null;
        }
        int openLength = items.size() - shape.arguments().size() + 1;
        List<Pattern> segments = new ArrayList<>();
        int start = 0;
        for (Pattern part : shape.arguments()) {
            int end = start + (Operation.SINGLETON.heads(part) ? 1 : openLength);
            if (end < start || end > items.size()) {
                return null;
            }
            segments.add(FiniteCollections.of(shape.sort(), items.subList(start, end)));
            start = end;
        }
        return start == items.size() ? segments : null;
    }

    /** Whether the term is a proper part of the shape, and so smaller at every instance. */
    static boolean isInside(Pattern term, Pattern shape) {
        if (!(shape instanceof Application application) || shape.sort().domain().isNumber()) {
            return false;
        }
        for (Pattern part : application.arguments()) {
            boolean smaller = !Operation.CONCAT.heads(shape)
                    || application.arguments().stream()
                            .anyMatch(other -> Operation.SINGLETON.heads(other) && !other.equals(part));
            if ((smaller && part.equals(term)) || isInside(term, part)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the two shapes plainly share no instance. */
    static boolean clash(Pattern one, Pattern other) {
        if (one instanceof Value && other instanceof Value) {
            return !one.equals(other);
        }
        if (!(one instanceof Application left && other instanceof Application right)) {
            return false;
        }
        if (left.symbol().operation() != null) {
            return Operation.EMPTY.heads(left) ? hasItem(right) : Operation.EMPTY.heads(right) && hasItem(left);
        }
        return right.symbol().kind() == Symbol.Kind.CONSTRUCTOR
                && (!left.symbol().equals(right.symbol()) || clash(left.arguments(), right.arguments()));
    }

    static boolean clash(List<Pattern> ones, List<Pattern> others) {
        return IntStream.range(0, ones.size()).anyMatch(i -> clash(ones.get(i), others.get(i)));
    }

    private static boolean hasItem(Pattern collection) {
        return Operation.SINGLETON.heads(collection)
                || (Operation.CONCAT.heads(collection)
                        && collection.children().stream().anyMatch(Shapes::hasItem));
    }
}
