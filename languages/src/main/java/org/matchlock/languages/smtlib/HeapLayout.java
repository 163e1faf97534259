package org.matchlock.languages.smtlib;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;

/**
 * The map sort that a {@code declare-heap} stands for.
 *
 * <p>A declared location sort is a copy of the integers, with zero as {@code nil}. With one such sort the heap is a heap
 * of the logic. Otherwise it is a plain map whose keys and values are tagged with their sorts, and each points-to says that
 * its address is not {@code nil}.
 */
final class HeapLayout {
    /** The {@code nil} of {@code Int} may be any integer. */
    private static final Variable INT_NIL = new Variable("nil", Sort.INT);

    private final Map<Sort, Sort> contents;
    private final Sort sort;

    /** The layout for these location sorts, each with the sort of its cells. */
    HeapLayout(Map<Sort, Sort> contents, Theory.Builder theory) {
        this.contents = contents;
        Sort first = contents.keySet().iterator().next();
        if (contents.size() > 1) {
            sort = Sort.map(Sort.of("#Address"), Sort.of("#Cell"));
            theory.dataType(tags(contents.keySet(), sort.element()));
            theory.dataType(tags(new LinkedHashSet<>(contents.values()), sort.value()));
        } else {
            Sort cell = contents.values().iterator().next();
            sort = first.equals(Sort.INT) ? Sort.map(first, cell) : Sort.heap(first, cell);
        }
        theory.sort(sort);
    }

    private static DataType tags(Set<Sort> members, Sort sum) {
        return new DataType(
                sum, members.stream().map(member -> tag(member, sum)).toList(), true);
    }

    private static Symbol tag(Sort member, Sort sum) {
        return Symbol.of(sum.name() + "." + member.name(), Symbol.Kind.CONSTRUCTOR, List.of(member), sum);
    }

    Sort sort() {
        return sort;
    }

    /** The sort of the cells at a location sort, or null for any other sort. */
    @Nullable
    Sort contents(Sort location) {
        return contents.get(location);
    }

    Pattern nil(Sort location) {
        return location.equals(Sort.INT) ? INT_NIL : Value.number(location, 0);
    }

    Pattern empty() {
        return Separation.star(sort, List.of());
    }

    Pattern pointsTo(Pattern address, Pattern cell) {
        Pattern entry = Separation.pointsTo(sort, tagged(address, sort.element()), tagged(cell, sort.value()));
        return sort.domain() == Domain.HEAP ? entry : and(entry, not(equal(address, nil(address.sort()))));
    }

    private static Pattern tagged(Pattern term, Sort sum) {
        return term.sort().equals(sum) ? term : apply(tag(term.sort(), sum), term);
    }
}
