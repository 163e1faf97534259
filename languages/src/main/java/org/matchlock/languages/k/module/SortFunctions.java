package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;

/** The functions that exist for every sort and named argument without being declared. */
public final class SortFunctions {
    private static final List<String> ANY = List.of(Sorts.K);

    private SortFunctions() {}

    /** {@code isSort(K)}. */
    public static Production predicate(String sort) {
        Attributes attributes = Attributes.flags("function", "total").with("predicate", sort);
        return Production.call(Sorts.BOOL, "is" + sort, ANY, "is" + sort, attributes, Span.NONE);
    }

    /** {@code project:Sort(K)}, which rules also write as a cast. */
    public static Production projection(String sort) {
        Attributes attributes = Attributes.flags("function").with("projection", sort);
        String label = "project:" + sort;
        return Production.call(sort, label, ANY, label, attributes, Span.NONE);
    }

    /** For a constructor, a function for each named argument that takes it out. */
    public static List<Production> fields(Production owner) {
        if (!owner.isSymbol()
                || owner.isFunction()
                || owner.attributes().isMacro()
                || !owner.parameters().isEmpty()) {
            return List.of();
        }
        List<Production> fields = new ArrayList<>();
        int index = 0;
        for (Item item : owner.items()) {
            if (item instanceof Item.NonTerminal(String sort, String name)) {
                if (name != null) {
                    Attributes attributes = Attributes.flags("function")
                            .with("fieldOf", owner.label())
                            .with("field", Integer.toString(index));
                    String label = "project:" + owner.label() + ":" + name;
                    fields.add(Production.call(sort, name, List.of(owner.sort()), label, attributes, owner.span()));
                }
                index++;
            }
        }
        return fields;
    }
}
