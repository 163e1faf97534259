package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.apply;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** The operations on sequences, at positions that fall among the explicit items at either end. */
record ListOperations(Simplifier context) {
    private static final int LONGEST_MADE = 100_000;

    /** Null if the call is left to the equations and lemmas as it is. */
    @Nullable
    Pattern evaluate(Application call, Needs needs) {
        Operation operation = call.symbol().operation();
        if (operation == null) {
            return hook(call, needs);
        }
        return switch (operation) {
            case EMPTY, SINGLETON -> call;
            case CONCAT -> Parts.join(call.sort(), Parts.operands(call));
            case SIZE -> context.keyed.size(call, needs);
            case REVERSE -> reversed(call);
            default -> null;
        };
    }

    private static @Nullable Pattern reversed(Application call) {
        List<Pattern> parts = Parts.operands(call.argument(0));
        parts.replaceAll(part -> Parts.isItem(part)
                ? part
                : Operation.REVERSE.heads(part) ? part.children().get(0) : apply(call.symbol(), part));
        Pattern reversed = Parts.join(call.sort(), parts.reversed());
        return reversed.equals(call) ? null : reversed;
    }

    private @Nullable Pattern hook(Application call, Needs needs) {
        Sort sort = call.sort();
        String hook = Objects.requireNonNull(call.symbol().hook());
        if (hook.equals("LIST.push")) {
            return Parts.join(
                    sort,
                    Parts.operands(
                            Operation.CONCAT.of(Operation.SINGLETON.at(sort, call.argument(0)), call.argument(1))));
        }
        if (hook.equals("LIST.make")) {
            int length = count(call.argument(0));
            return length < 0
                    ? null
                    : Parts.join(sort, Collections.nCopies(length, Operation.SINGLETON.at(sort, call.argument(1))));
        }
        List<Pattern> parts = call.arguments().isEmpty() ? List.of() : Parts.operands(call.argument(0));
        return switch (hook) {
            case "LIST.get" -> item(parts, call.argument(1));
            case "LIST.update" ->
                overwritten(
                        sort, parts, count(call.argument(1)), List.of(Operation.SINGLETON.at(sort, call.argument(2))));
            case "LIST.updateAll" ->
                overwritten(sort, parts, count(call.argument(1)), Parts.operands(call.argument(2)));
            case "LIST.fill" ->
                count(call.argument(2)) < 0
                        ? null
                        : overwritten(
                                sort,
                                parts,
                                count(call.argument(1)),
                                Collections.nCopies(
                                        count(call.argument(2)), Operation.SINGLETON.at(sort, call.argument(3))));
            case "LIST.range" -> range(sort, parts, count(call.argument(1)), count(call.argument(2)));
            case "SET.list2set" ->
                !startsWithItems(parts, parts.size())
                        ? null
                        : context.term(
                                CollectionHooks.fold(
                                        Operation.EMPTY.at(sort),
                                        parts,
                                        (set, item) ->
                                                Operation.UNION.of(set, Operation.SINGLETON.at(sort, Parts.key(item)))),
                                sort,
                                Map.of(),
                                needs);
            default -> null;
        };
    }

    /** A small natural number, or else -1. */
    private static int count(Pattern number) {
        return number instanceof Value(Sort _, BigInteger value)
                        && value.signum() >= 0
                        && value.compareTo(BigInteger.valueOf(LONGEST_MADE)) <= 0
                ? value.intValue()
                : -1;
    }

    private static boolean startsWithItems(List<Pattern> parts, int count) {
        return count >= 0
                && count <= parts.size()
                && parts.subList(0, count).stream().allMatch(Parts::isItem);
    }

    /** A negative index counts from the end. */
    private static @Nullable Pattern item(List<Pattern> parts, Pattern index) {
        if (index instanceof Value(Sort _, BigInteger value) && value.signum() < 0) {
            return item(parts.reversed(), Value.number(Sort.INT, value.not()));
        }
        return count(index) >= 0 && startsWithItems(parts, count(index) + 1)
                ? Parts.key(parts.get(count(index)))
                : null;
    }

    private static @Nullable Pattern overwritten(Sort sort, List<Pattern> parts, int start, List<Pattern> items) {
        if (start < 0 || !startsWithItems(items, items.size()) || !startsWithItems(parts, start + items.size())) {
            return null;
        }
        Collections.copy(parts.subList(start, parts.size()), items);
        return Parts.join(sort, parts);
    }

    private static @Nullable Pattern range(Sort sort, List<Pattern> parts, int front, int back) {
        boolean explicit = startsWithItems(parts, front)
                && startsWithItems(parts.reversed(), back)
                && front + back <= parts.size();
        return explicit ? Parts.join(sort, parts.subList(front, parts.size() - back)) : null;
    }
}
