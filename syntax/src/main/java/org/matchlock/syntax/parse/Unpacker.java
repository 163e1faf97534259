package org.matchlock.syntax.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.grammar.Production;
import org.matchlock.syntax.grammar.Tokens;

/** Turns the links between items into trees, one level at a time and only on demand. */
final class Unpacker {
    private final Tables tables;
    private final Tokens tokens;
    private final String text;
    private final Map<List<Item>, Forest> ambiguous = new HashMap<>();

    Unpacker(Tables tables, Tokens tokens, String text) {
        this.tables = tables;
        this.tokens = tokens;
        this.text = text;
    }

    /** The one forest of some finished items, which have the same span. */
    Forest forest(List<Item> items) {
        if (items.size() == 1) {
            return forest(items.getFirst());
        }
        Forest forest = ambiguous.get(items);
        if (forest == null) {
            forest = new Forest(this, items, start(items.getFirst()), end(items.getFirst()));
            ambiguous.put(items, forest);
        }
        return forest;
    }

    private Forest forest(Item item) {
        if (item.forest == null) {
            item.forest = new Forest(this, List.of(item), start(item), end(item));
        }
        return item.forest;
    }

    List<Tree> trees(List<Item> items) {
        List<Tree> trees = new ArrayList<>(items.size());
        if (items.size() == 1) {
            addSplits(items.getFirst(), items.getFirst(), new ArrayList<>(4), trees);
        } else {
            for (Item item : items) {
                trees.addAll(forest(item).alternatives());
            }
        }
        return List.copyOf(trees);
    }

    /** Walks back from a finished item, adding a tree for each way to split its span among children. */
    private void addSplits(Item owner, @Nullable Item item, List<Forest> later, List<Tree> trees) {
        if (item == null || item.child == null) {
            Production production = tables.production(owner.slot.production);
            trees.add(new Tree(production, List.copyOf(later), text, start(owner), end(owner)));
        } else if (item.other == null) {
            addSplit(owner, item.previous, List.of(item.child), later, trees);
        } else {
            Map<@Nullable Item, List<Item>> byPrevious = new LinkedHashMap<>();
            for (Link link = item; link != null; link = link.other) {
                byPrevious
                        .computeIfAbsent(link.previous, _ -> new ArrayList<>())
                        .add(requireNonNull(link.child));
            }
            byPrevious.forEach((previous, children) -> addSplit(owner, previous, children, later, trees));
        }
    }

    private void addSplit(
            Item owner, @Nullable Item previous, List<Item> children, List<Forest> later, List<Tree> trees) {
        List<Item> kept = children;
        if (sameSpan(owner, children.getFirst())) {
            kept = new ArrayList<>();
            for (Item child : children) {
                // Every cycle has an edge to an item that is no older. The first reading has none.
                if (child.serial < owner.serial || !reaches(child, owner)) {
                    kept.add(child);
                }
            }
        }
        if (!kept.isEmpty()) {
            later.addFirst(forest(kept));
            addSplits(owner, previous, later, trees);
            later.removeFirst();
        }
    }

    private static boolean reaches(Item from, Item target) {
        List<Item> found = new ArrayList<>(List.of(from));
        Set<Item> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            for (Link link = found.get(i); link != null; link = link.other) {
                if (link.previous != null && seen.add(link.previous)) {
                    found.add(link.previous);
                }
                if (link.child != null && sameSpan(link.child, target) && seen.add(link.child)) {
                    found.add(link.child);
                }
            }
        }
        return seen.contains(target);
    }

    private static boolean sameSpan(Item one, Item other) {
        return one.origin == other.origin && one.end == other.end;
    }

    private int start(Item item) {
        return tokens.start(item.origin);
    }

    private int end(Item item) {
        return item.end == item.origin ? start(item) : tokens.end(item.end - 1);
    }
}
