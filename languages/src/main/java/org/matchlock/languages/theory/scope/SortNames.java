package org.matchlock.languages.theory.scope;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;

/** Sorts as the theory language writes them. */
public final class SortNames {
    private SortNames() {}

    public static String of(Sort sort) {
        if (sort.equals(Sort.HEAP)) {
            return "Heap";
        }
        String name = Names.isPlain(sort.name()) ? sort.name() : Names.quote(sort.name());
        return sort.arguments().isEmpty()
                ? name
                : sort.arguments().stream().map(SortNames::of).collect(Collectors.joining(", ", name + "{", "}"));
    }

    /** The collection of a domain over element sorts, if they fit it. */
    static @Nullable Sort collection(Domain domain, List<Sort> elements) {
        if (elements.size() != (domain.isMap() ? 2 : 1)) {
            return null;
        }
        Sort first = elements.getFirst();
        return switch (domain) {
            case SEQ -> Sort.seq(first);
            case SET -> Sort.set(first);
            case MULTISET -> Sort.multiSet(first);
            case MAP -> Sort.map(first, elements.getLast());
            case HEAP -> first.domain().isNumber() ? Sort.heap(first, elements.getLast()) : null;
            default -> null;
        };
    }
}
