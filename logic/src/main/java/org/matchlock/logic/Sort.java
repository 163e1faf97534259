package org.matchlock.logic;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sort, which may be an instance of a parametric one. A collection's arguments are its element sorts. */
public record Sort(String name, List<Sort> arguments, Domain domain) {
    /** The sort of a pattern that matches everything or nothing, and so may stand in a context of any sort. */
    public static final Sort ANY = of("#Any");

    public static final Sort BOOL = new Sort("Bool", List.of(), Domain.BOOL);
    public static final Sort NAT = new Sort("Nat", List.of(), Domain.NAT);
    public static final Sort INT = new Sort("Int", List.of(), Domain.INT);
    public static final Sort REAL = new Sort("Real", List.of(), Domain.REAL);
    public static final Sort STRING = new Sort("String", List.of(), Domain.STRING);
    public static final Sort HEAP = heap(NAT, NAT);

    public Sort {
        arguments = List.copyOf(arguments);
        if (domain.isCollection() && arguments.size() != (domain.isMap() ? 2 : 1)) {
            throw new IllSorted("the collection sort " + name + " has the wrong number of element sorts");
        }
        if (domain == Domain.HEAP && !arguments.get(0).domain.isNumber()) {
            throw new IllSorted("the keys of a heap must be numbers");
        }
    }

    public static Sort of(String name) {
        return new Sort(name, List.of(), Domain.FREE);
    }

    public static Sort seq(Sort element) {
        return new Sort("Seq", List.of(element), Domain.SEQ);
    }

    public static Sort set(Sort element) {
        return new Sort("Set", List.of(element), Domain.SET);
    }

    public static Sort multiSet(Sort element) {
        return new Sort("MultiSet", List.of(element), Domain.MULTISET);
    }

    public static Sort map(Sort key, Sort value) {
        return new Sort("Map", List.of(key, value), Domain.MAP);
    }

    public static Sort heap(Sort address, Sort value) {
        return new Sort("Heap", List.of(address, value), Domain.HEAP);
    }

    /** The elements of a collection; for a map, its keys. */
    public Sort element() {
        return arguments.get(0);
    }

    /** The values of a map. */
    public Sort value() {
        return arguments.get(1);
    }

    public boolean isAny() {
        return equals(ANY);
    }

    /** Whether a pattern of this sort may stand where the other is expected. */
    public boolean fits(Sort expected) {
        return equals(expected) || isAny();
    }

    // Written out because the generated ones are linked at run time, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Sort sort
                        && name.equals(sort.name)
                        && domain == sort.domain
                        && arguments.equals(sort.arguments));
    }

    @Override
    public int hashCode() {
        return arguments.isEmpty() ? name.hashCode() : 31 * name.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(Sort::toString).collect(Collectors.joining(", ", name + "{", "}"));
    }
}
