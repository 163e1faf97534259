package org.matchlock.machine.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.matchlock.machine.plan.Expr;

/** What is known at one point of a method. Each branch works on a copy, so nothing learnt there leaks out of it. */
final class Scope {
    final Map<Expr.Slot, Operand> slots = new LinkedHashMap<>();
    final Map<Operand, Integer> locals = new HashMap<>();
    private final Map<Operand, BitSet> tags = new HashMap<>();
    int nextLocal;

    Scope copy() {
        Scope copy = new Scope();
        copy.slots.putAll(slots);
        copy.locals.putAll(locals);
        copy.tags.putAll(tags);
        copy.nextLocal = nextLocal;
        return copy;
    }

    /** Those of the given tags that the operand may have. */
    BitSet possible(Operand operand, BitSet among) {
        int tag = operand instanceof Operand.Built built
                ? built.tag
                : operand instanceof Operand.Known known ? known.term.tag : -1;
        BitSet possible = new BitSet();
        if (tag >= 0) {
            possible.set(tag, among.get(tag));
        } else {
            possible.or(among);
            possible.and(tags.getOrDefault(operand, among));
        }
        return possible;
    }

    void learn(Operand operand, BitSet among) {
        tags.put(operand, possible(operand, among));
    }

    /** The operand at a chain of fields below a slot. It takes no code to find. */
    Operand at(Expr place) {
        return place instanceof Expr.Field field
                ? at(field.parent).part(field.arity, field.index)
                : Objects.requireNonNull(slots.get(place));
    }
}
