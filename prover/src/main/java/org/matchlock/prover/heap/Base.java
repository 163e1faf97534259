package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Owner;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** One kind of heap that an abstraction may stand for: predicates on its arguments, and keys that it surely has. */
record Base(List<Pattern> literals, List<Pattern> keys) {
    Base instance(Map<Variable, Pattern> bindings) {
        return new Base(Terms.substitute(literals, bindings::get), Terms.substitute(keys, bindings::get));
    }

    static Pattern union(List<Base> bases, Sort heap) {
        return or(bases.stream()
                .map(base -> and(Atoms.concat(
                        base.literals,
                        base.keys.stream()
                                .map(key -> Ownership.allocated(heap, key))
                                .toList())))
                .toList());
    }

    /** What all of the bases say. */
    static Base common(List<Base> bases) {
        List<Pattern> literals = new ArrayList<>(bases.getFirst().literals);
        List<Pattern> keys = new ArrayList<>(bases.getFirst().keys);
        for (Base other : bases.subList(1, bases.size())) {
            literals.retainAll(other.literals);
            keys.retainAll(other.keys);
        }
        return new Base(literals, keys);
    }

    boolean isWeakerThan(Base other) {
        return other.literals.containsAll(literals) && other.keys.containsAll(keys);
    }

    boolean isPossible(Facts facts, Owner owner) {
        for (Pattern literal : literals) {
            if (facts.truth(facts.resolve(literal)) == Truth.FALSE) {
                return false;
            }
        }
        for (Pattern key : keys) {
            if (facts.has(List.of(owner), facts.resolve(key)) == Truth.FALSE) {
                return false;
            }
        }
        return true;
    }

    void assume(Facts facts, Owner owner) {
        literals.forEach(facts::assume);
        keys.forEach(key -> facts.own(key, owner));
    }
}
