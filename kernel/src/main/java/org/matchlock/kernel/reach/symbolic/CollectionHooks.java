package org.matchlock.kernel.reach.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** K's further hooks on maps and sets, through the basic operations. Those that expose an order are known on one item only. */
record CollectionHooks(Simplifier context) {
    @Nullable
    Pattern keyed(Application call, Needs needs) {
        Parts last =
                Parts.of(call.arguments().isEmpty() ? call : call.arguments().getLast());
        Pattern meaning = last.others().isEmpty() ? meaning(call, last.items()) : null;
        return meaning == null ? null : context.term(meaning, call.sort(), Map.of(), needs);
    }

    private static @Nullable Pattern meaning(Application call, List<Pattern> items) {
        Pattern first = call.argument(0);
        Sort sort = call.sort();
        return switch (Objects.requireNonNull(call.symbol().hook())) {
            case "MAP.updateAll" ->
                fold(first, items, (map, item) -> Operation.UPDATE.of(map, Parts.key(item), Parts.value(item)));
            case "MAP.removeAll" -> fold(first, items, (map, item) -> Operation.REMOVE.of(map, Parts.key(item)));
            case "MAP.difference" ->
                fold(
                        first,
                        items,
                        (map, item) -> Operation.IF.of(
                                holdsEntry(first, item), Operation.REMOVE.of(map, Parts.key(item)), map));
            case "MAP.inclusion" ->
                Parts.of(first).others().isEmpty()
                        ? fold(
                                Value.TRUE,
                                Parts.of(first).items(),
                                (all, item) -> Operation.AND.of(all, holdsEntry(call.argument(1), item)))
                        : null;
            case "MAP.keys_list", "SET.set2list" -> items.size() > 1 ? null : listOf(sort, items, Parts::key);
            case "MAP.values" -> items.size() > 1 ? null : listOf(sort, items, Parts::value);
            case "MAP.choice", "SET.choice" -> items.size() == 1 ? Parts.key(items.get(0)) : null;
            default -> null;
        };
    }

    private static Pattern holdsEntry(Pattern map, Pattern entry) {
        Pattern value = Operation.LOOKUP_OR_DEFAULT.of(map, Parts.key(entry), Parts.value(entry));
        return Operation.AND.of(
                Operation.MEMBER.of(Parts.key(entry), map), Operation.EQUAL.of(value, Parts.value(entry)));
    }

    private static Pattern listOf(Sort sort, List<Pattern> items, UnaryOperator<Pattern> element) {
        return Parts.join(
                sort,
                items.stream()
                        .map(item -> Operation.SINGLETON.at(sort, element.apply(item)))
                        .toList());
    }

    static Pattern fold(Pattern start, List<Pattern> items, BinaryOperator<Pattern> step) {
        for (Pattern item : items) {
            start = step.apply(start, item);
        }
        return start;
    }
}
