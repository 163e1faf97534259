package org.matchlock.logic.theory;

import java.util.List;
import org.matchlock.logic.Domain;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** A sort with no junk beside its constructors. An inductive one is also the least sort closed under them. */
public record DataType(Sort sort, List<Symbol> constructors, boolean inductive) {
    public DataType {
        constructors = List.copyOf(constructors);
        for (Symbol constructor : constructors) {
            if (constructor.kind() != Symbol.Kind.CONSTRUCTOR
                    || !constructor.resultSort().equals(sort)) {
                throw new IllSorted(constructor + " is no constructor of " + sort);
            }
        }
        if (sort.domain() != Domain.FREE || constructors.isEmpty()) {
            throw new IllSorted(sort + " cannot be a data type");
        }
    }
}
