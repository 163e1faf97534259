package org.matchlock.languages.k.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** All the declared cells, and the tree of those that make up the state. */
public final class Configuration {
    static final String TOP = "generatedTop";
    static final String COUNTER = "generatedCounter";

    private final CellDeclaration top;
    private final @Nullable CellDeclaration mainCell;
    private final Map<String, CellDeclaration> cells;
    private final Map<String, CellDeclaration> bySort = new HashMap<>();
    private final Map<String, CellDeclaration> parents = new HashMap<>();

    Configuration(CellDeclaration top, Map<String, CellDeclaration> cells) {
        this.top = top;
        this.cells = cells;
        for (CellDeclaration cell : cells.values()) {
            bySort.put(cell.sort(), cell);
            bySort.put(cell.slotSort(), cell);
            for (CellDeclaration child : cell.children()) {
                parents.put(child.name(), cell);
            }
        }
        this.mainCell = findMainCell();
    }

    public CellDeclaration top() {
        return top;
    }

    /** The cell that holds the number from which the next fresh value is made. */
    public CellDeclaration counter() {
        return top.children().getLast();
    }

    public CellDeclaration cell(String name) {
        return Objects.requireNonNull(cells.get(name));
    }

    /** The cells of the state, parents first. */
    public List<CellDeclaration> cells() {
        List<CellDeclaration> all = new ArrayList<>(List.of(top));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children());
        }
        return all;
    }

    /** The cell that a rule without cells is about. */
    public @Nullable CellDeclaration mainCell() {
        return mainCell;
    }

    private @Nullable CellDeclaration findMainCell() {
        List<CellDeclaration> found = cells();
        found.removeIf(cell -> !isMain(cell.name(), cell.attributes()));
        if (found.size() > 1) {
            throw found.getLast().span().failure("<" + found.getFirst().name() + "> is already the main cell");
        }
        return found.isEmpty() ? null : found.getFirst();
    }

    static boolean isMain(String name, Attributes attributes) {
        return name.equals("k") || attributes.has("maincell");
    }

    /** The sort of each variable such as {@code $PGM}: the least with which it is written. */
    public Map<String, String> inputs(SortOrder order) {
        Map<String, String> sorts = new LinkedHashMap<>();
        Terms.forEach(top.initial(), term -> {
            if (term instanceof Term.Variable variable && variable.isConfigurationVariable()) {
                sorts.merge(variable.name(), variable.sort(), (a, b) -> order.isSubsort(a, b) ? a : b);
            }
        });
        return sorts;
    }

    /** The cell that terms of the sort are, or are collections of. */
    @Nullable
    CellDeclaration ofSort(String sort) {
        return bySort.get(sort);
    }

    @Nullable
    CellDeclaration parent(CellDeclaration cell) {
        return parents.get(cell.name());
    }

    /** The child of {@code ancestor} that is or contains the cell, or null if there is none. */
    @Nullable
    CellDeclaration childToward(CellDeclaration ancestor, CellDeclaration cell) {
        CellDeclaration child = cell;
        while (child != null && !ancestor.equals(parent(child))) {
            child = parent(child);
        }
        return child;
    }

    /** The cells that an item of a bag consists of, on either side of any rewrite. */
    public List<CellDeclaration> cellsIn(Term item) {
        List<CellDeclaration> found = new ArrayList<>();
        CellDeclaration cell = switch (item) {
            case Term.Cell written -> cells.get(written.name());
            case Term.Variable variable -> ofSort(variable.sort());
            case Term.Apply apply -> ofSort(apply.production().sort());
            default -> null;
        };
        if (cell != null) {
            found.add(cell);
        } else if (item instanceof Term.Apply apply && apply.production().isPolymorphic()) {
            for (int i = 0; i < apply.children().size(); i++) {
                if (apply.production()
                        .argumentSorts()
                        .get(i)
                        .equals(apply.production().sort())) {
                    found.addAll(cellsIn(apply.child(i)));
                }
            }
        } else if (item instanceof Term.Bag || item instanceof Term.Rewrite || item instanceof Term.As) {
            for (Term child : item.children()) {
                found.addAll(cellsIn(child));
            }
        }
        return found;
    }
}
