package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.kernel.reach.symbolic.Connectives.*;
import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Equality of defined collections. Concatenation and disjoint union both let equal parts cancel. */
record CollectionEquality(Simplifier context) {
    Pattern same(Pattern left, Pattern right) {
        if ((left instanceof Variable one && !Variables.isFree(one, right))
                || (right instanceof Variable other && !Variables.isFree(other, left))) {
            return context.atoms.opaque(left, right);
        }
        List<Pattern> conditions = new ArrayList<>();
        conditions.add(
                Parts.isKeyed(left.sort())
                        ? keyed(context.keyed.parts(left), context.keyed.parts(right), conditions)
                        : sequences(left.sort(), Parts.operands(left), Parts.operands(right), conditions));
        return all(conditions);
    }

    private Pattern sequences(Sort sort, List<Pattern> left, List<Pattern> right, List<Pattern> conditions) {
        cancelFronts(left, right, conditions);
        cancelFronts(left.reversed(), right.reversed(), conditions);
        return rest(sort, left, right);
    }

    private void cancelFronts(List<Pattern> left, List<Pattern> right, List<Pattern> conditions) {
        while (!left.isEmpty() && !right.isEmpty()) {
            if (Parts.isItem(left.getFirst()) && Parts.isItem(right.getFirst())) {
                conditions.add(context.atoms.same(Parts.key(left.getFirst()), Parts.key(right.getFirst())));
            } else if (!left.getFirst().equals(right.getFirst())) {
                return;
            }
            left.removeFirst();
            right.removeFirst();
        }
    }

    private Pattern keyed(Parts left, Parts right, List<Pattern> conditions) {
        for (Pattern part : left.all()) {
            Pattern partner = Parts.isItem(part)
                    ? context.keyed.locate(Parts.key(part), right).hit()
                    : right.others().contains(part) ? part : null;
            if (partner != null) {
                conditions.add(Parts.isItem(part) ? context.atoms.same(Parts.value(part), Parts.value(partner)) : TOP);
                left = left.without(part);
                right = right.without(partner);
            }
        }
        if (left.others().isEmpty()
                && right.others().isEmpty()
                && left.items().size() == right.items().size()) {
            // Keys are distinct on each side, so one inclusion is enough.
            return all(left.items().stream().map(inOneOf(right.items())).toList());
        }
        if (lacksAKeyOf(left, right) || lacksAKeyOf(right, left)) {
            return BOTTOM;
        }
        return rest(left.sort(), Parts.operands(left.pattern()), Parts.operands(right.pattern()));
    }

    private UnaryOperator<Pattern> inOneOf(List<Pattern> items) {
        return item -> any(items.stream()
                .map(other -> all(
                        context.atoms.same(Parts.key(item), Parts.key(other)),
                        context.atoms.same(Parts.value(item), Parts.value(other))))
                .toList());
    }

    private boolean lacksAKeyOf(Parts one, Parts other) {
        return other.items().stream().anyMatch(item -> isBottom(context.keyed.has(Parts.key(item), one)));
    }

    private Pattern rest(Sort sort, List<Pattern> left, List<Pattern> right) {
        if (isTooShort(left, right) || isTooShort(right, left)) {
            return BOTTOM;
        }
        if (!left.isEmpty() && !right.isEmpty()) {
            return context.atoms.opaque(Parts.join(sort, left), Parts.join(sort, right));
        }
        List<Pattern> empty = new ArrayList<>();
        for (Pattern part : left.isEmpty() ? right : left) {
            empty.add(context.atoms.opaque(part, Operation.EMPTY.at(sort)));
        }
        return all(empty);
    }

    private static boolean isTooShort(List<Pattern> one, List<Pattern> other) {
        return one.stream().allMatch(Parts::isItem)
                && other.stream().filter(Parts::isItem).count() > one.size();
    }
}
