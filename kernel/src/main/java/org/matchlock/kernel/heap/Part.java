package org.matchlock.kernel.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/**
 * An atom together with the piece of the heap that matches it. Parts are made in groups, each by dividing the whole heap
 * or some earlier parts. The group's divider is a new function, which takes each key to the part that it went to.
 */
public final class Part {
    private static final String DIVIDER = "#divider";

    private final Sort heap;
    private final Pattern atom;
    private final int number;
    private final Symbol divider;
    private final @Nullable List<Part> parents;

    private Part(Sort heap, Pattern atom, int number, Symbol divider, @Nullable List<Part> parents) {
        this.heap = heap;
        this.atom = atom;
        this.number = number;
        this.divider = divider;
        this.parents = parents;
    }

    /** Divides the parents, or with none given the whole heap. The numbers from {@code first} on must be unused. */
    public static List<Part> divide(Sort heap, @Nullable List<Part> parents, List<Pattern> atoms, int first) {
        Symbol divider = Symbol.of(DIVIDER + first, Symbol.Kind.FUNCTION, List.of(heap.element()), Sort.INT);
        List<Part> parts = new ArrayList<>();
        for (Pattern atom : atoms) {
            parts.add(new Part(heap, atom, first + parts.size(), divider, parents));
        }
        return parts;
    }

    public static boolean isDivider(Pattern pattern) {
        return pattern instanceof Application application
                && application.symbol().name().startsWith(DIVIDER);
    }

    public Pattern atom() {
        return atom;
    }

    public int number() {
        return number;
    }

    /** The key, if the atom is one entry. */
    public @Nullable Pattern key() {
        return Operation.ENTRY.heads(atom) && Patterns.isTerm(atom.children().getFirst())
                ? atom.children().getFirst()
                : null;
    }

    /** What follows from the atom's matching this part, as a predicate. */
    public Pattern fact() {
        if (Ownership.isCondition(atom)) {
            return Ownership.on(List.of(this), atom);
        }
        List<Pattern> facts = new ArrayList<>();
        for (Pattern argument : atom instanceof Application ? atom.children() : List.<Pattern>of()) {
            facts.add(Patterns.isFunctional(argument) || !Patterns.isTerm(argument) ? TOP : ceil(argument));
        }
        Pattern key = key();
        facts.add(key == null ? TOP : received(key));
        return and(facts);
    }

    /** Says that a key is in the map that the whole heap is. No heap has the key zero. */
    public static Pattern isKey(Sort heap, Pattern key) {
        return heap.domain() == Domain.HEAP ? not(equal(key, Value.number(heap.element(), 0))) : TOP;
    }

    static Pattern anyHas(List<Part> parts, Pattern key) {
        List<Pattern> options = new ArrayList<>();
        for (Part part : parts) {
            Pattern own = part.key();
            options.add(own != null ? equal(key, own) : part.received(key));
        }
        return or(options);
    }

    private Pattern received(Pattern key) {
        Pattern chosen = equal(apply(divider, key), Value.number(Sort.INT, number));
        return and(chosen, parents != null ? anyHas(parents, key) : isKey(heap, key));
    }
}
