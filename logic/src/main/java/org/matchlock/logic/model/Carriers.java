package org.matchlock.logic.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;

/** The size and, where it is finite, the elements of each carrier. */
public final class Carriers {
    private static final int MOST_TUPLES = 2_000_000;
    private static final int LARGEST_POWER_SET = 12;

    private final Theory theory;
    private final Interpretation interpretation;
    private final Map<Sort, List<Pattern>> known = new HashMap<>();

    public Carriers(Theory theory, Interpretation interpretation) {
        this.theory = theory;
        this.interpretation = interpretation;
    }

    public boolean isInfinite(Sort sort) {
        return isInfinite(sort, new HashSet<>());
    }

    private boolean isInfinite(Sort sort, Set<Sort> enclosing) {
        Domain domain = sort.domain();
        if (domain == Domain.BOOL || (domain == Domain.FREE && interpretation.carrier(sort) != null)) {
            return false;
        }
        if (domain != Domain.FREE && domain != Domain.SET && domain != Domain.MAP) {
            return domain != Domain.FLOAT && domain != Domain.MACHINE_INT;
        }
        if (!enclosing.add(sort)) {
            return true;
        }
        List<Sort> parts = new ArrayList<>(domain == Domain.FREE ? List.of() : sort.arguments());
        constructors(sort).forEach(constructor -> parts.addAll(constructor.argumentSorts()));
        return parts.stream().anyMatch(part -> isInfinite(part, new HashSet<>(enclosing)));
    }

    private List<Symbol> constructors(Sort sort) {
        return theory.dataType(sort).map(DataType::constructors).orElse(List.of());
    }

    /** All elements of the sort. Throws {@link Undecidable} if there are too many to list. */
    public List<Pattern> of(Sort sort) {
        List<Pattern> elements = known.get(sort);
        if (elements == null) {
            elements = list(sort);
            known.put(sort, elements);
        }
        return elements;
    }

    private List<Pattern> list(Sort sort) {
        if (isInfinite(sort)) {
            throw new Undecidable("it ranges over the infinite sort " + sort);
        }
        if (sort.domain() == Domain.BOOL) {
            return List.of(new Value(sort, false), new Value(sort, true));
        }
        if (sort.domain() == Domain.SET && of(sort.element()).size() <= LARGEST_POWER_SET) {
            return subsets(sort, of(sort.element()));
        }
        List<Pattern> given = sort.domain() == Domain.FREE ? interpretation.carrier(sort) : null;
        List<Pattern> elements = new ArrayList<>(given == null ? List.of() : given);
        for (Symbol constructor : given == null ? constructors(sort) : List.<Symbol>of()) {
            tuples(constructor.argumentSorts()).forEach(fields -> elements.add(new Application(constructor, fields)));
        }
        if (elements.isEmpty()) {
            throw new Undecidable("the elements of the sort " + sort + " are not known");
        }
        return elements;
    }

    private static List<Pattern> subsets(Sort sort, List<Pattern> elements) {
        List<Pattern> subsets = new ArrayList<>();
        for (int bits = 0; bits < 1 << elements.size(); bits++) {
            subsets.add(FiniteCollections.of(
                    sort,
                    BitSet.valueOf(new long[] {bits}).stream()
                            .mapToObj(elements::get)
                            .toList()));
        }
        return subsets;
    }

    /** Every list of elements of these sorts. */
    public List<List<Pattern>> tuples(List<Sort> sorts) {
        return product(sorts.stream().map(this::of).toList());
    }

    /** Every way to pick one from each collection. */
    public static List<List<Pattern>> product(List<? extends Collection<Pattern>> choices) {
        List<List<Pattern>> tuples = List.of(List.of());
        for (Collection<Pattern> choice : choices) {
            if ((long) tuples.size() * choice.size() > MOST_TUPLES) {
                throw new Undecidable("it has more than " + MOST_TUPLES + " cases");
            }
            List<List<Pattern>> longer = new ArrayList<>();
            for (List<Pattern> tuple : tuples) {
                for (Pattern element : choice) {
                    List<Pattern> extended = new ArrayList<>(tuple);
                    extended.add(element);
                    longer.add(extended);
                }
            }
            tuples = longer;
        }
        return tuples;
    }
}
