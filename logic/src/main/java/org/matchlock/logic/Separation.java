package org.matchlock.logic;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The derived forms of separation logic (Section 9), at any sort of maps. */
public final class Separation {
    /** The two sides of {@code extension -* result}. */
    public record Wand(Pattern extension, Pattern result) {}

    private Separation() {}

    public static Symbol merge(Sort map) {
        return Symbol.builtIn(Operation.MERGE, List.of(map, map), map);
    }

    public static Pattern star(Sort map, List<? extends Pattern> pieces) {
        return Patterns.join(merge(map), pieces);
    }

    public static Pattern pointsTo(Sort map, Pattern key, Pattern value) {
        return apply(Symbol.builtIn(Operation.ENTRY, map.arguments(), map), key, value);
    }

    /** {@code x |-> [a, b]} is {@code x |-> a * (x + 1) |-> b}. */
    public static Pattern block(Sort map, Pattern start, List<Pattern> values) {
        Sort address = map.element();
        Symbol add = Symbol.builtIn(Operation.ADD, List.of(address, address), address);
        List<Pattern> cells = new ArrayList<>();
        for (Pattern value : values) {
            cells.add(pointsTo(
                    map, cells.isEmpty() ? start : apply(add, start, Value.number(address, cells.size())), value));
        }
        return star(map, cells);
    }

    /** {@code P -* Q} is {@code exists H . H /\ floor(H * P -> Q)}. */
    public static Pattern wand(Sort map, Pattern extension, Pattern result) {
        Variable rest = FreshNames.avoiding(extension, result).variable("H", map);
        return exists(rest, and(rest, floor(implies(star(map, List.of(rest, extension)), result))));
    }

    /** Recognises what {@link #wand} builds. */
    public static Optional<Wand> asWand(Pattern pattern) {
        if (pattern instanceof Exists(Variable rest, And(List<Pattern> parts))
                && parts.size() == 2
                && parts.get(0).equals(rest)
                && parts.get(1) instanceof Floor(Implies(Application merged, Pattern result))
                && Operation.MERGE.heads(merged)
                && merged.argument(0).equals(rest)) {
            Pattern extension = star(
                    rest.sort(),
                    merged.arguments().subList(1, merged.arguments().size()));
            if (!Variables.isFree(rest, extension) && !Variables.isFree(rest, result)) {
                return Optional.of(new Wand(extension, result));
            }
        }
        return Optional.empty();
    }
}
