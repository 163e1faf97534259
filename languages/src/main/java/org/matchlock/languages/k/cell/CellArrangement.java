package org.matchlock.languages.k.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/**
 * Turns completed cells into applications with one argument for each declared child. A variable
 * that stands for several cells becomes one variable for each, and a fragment where it is stored.
 */
public final class CellArrangement {
    /** The children of a parent that a variable stands for. */
    private record Rest(CellDeclaration parent, List<CellDeclaration> children) {}

    private final Configuration configuration;
    private final Map<String, Rest> rests = new HashMap<>();
    private final Set<String> matchedInMaps = new HashSet<>();
    private boolean matching;

    private CellArrangement(Configuration configuration) {
        this.configuration = configuration;
    }

    /** The rule must have at most one rewrite, and that outside all cells. */
    public static Rule arrange(Rule rule, Configuration configuration) {
        CellArrangement arrangement = new CellArrangement(configuration);
        rule.forEach(arrangement::narrowRests);
        rule.forEach(arrangement::separateRests);
        return rule.map(arrangement::arrange);
    }

    public static Term arrange(Term term, Configuration configuration) {
        Rule rule = new Rule(Sentence.Kind.RULE, term, null, null, Attributes.NONE, "", term.span());
        return arrange(rule, configuration).body();
    }

    private void narrowRests(Term term) {
        if (!(term instanceof Term.Cell cell) || !cell.production().has("parentCell")) {
            return;
        }
        CellDeclaration parent = configuration.cell(cell.name());
        List<CellDeclaration> written = configuration.cellsIn(cell.content());
        for (Term.Variable variable : restsIn(cell)) {
            Rest rest =
                    rests.computeIfAbsent(variable.name(), _ -> new Rest(parent, new ArrayList<>(parent.children())));
            if (!rest.parent().equals(parent)) {
                throw variable.span()
                        .failure("this stands for cells of both <"
                                + rest.parent().name() + "> and <" + parent.name() + ">");
            }
            rest.children().removeIf(child -> !child.isRepeated() && written.contains(child));
        }
    }

    /** Where two variables share a parent, the one that stands for more leaves the other's cells. */
    private void separateRests(Term term) {
        if (term instanceof Term.Cell cell && cell.production().has("parentCell")) {
            List<Term.Variable> variables = restsIn(cell);
            variables.sort(Comparator.comparingInt(
                    variable -> restOf(variable).children().size()));
            Set<CellDeclaration> taken = new HashSet<>();
            for (Term.Variable variable : variables) {
                restOf(variable).children().removeIf(child -> !child.isRepeated() && !taken.add(child));
            }
        }
    }

    private List<Term.Variable> restsIn(Term.Cell parent) {
        List<Term.Variable> variables = new ArrayList<>();
        for (Term item : Terms.bagItems(parent.content())) {
            if (item instanceof Term.Variable variable && configuration.ofSort(variable.sort()) == null) {
                variables.add(variable);
            }
        }
        return variables;
    }

    private Rest restOf(Term.Variable variable) {
        return Objects.requireNonNull(rests.get(variable.name()));
    }

    private Term arrange(Term term) {
        if (term instanceof Term.Rewrite rewrite) {
            matching = true;
            Term left = arrange(rewrite.left());
            matching = false;
            return new Term.Rewrite(left, arrange(rewrite.right()), term.span());
        }
        if (term instanceof Term.Variable variable && rests.containsKey(variable.name())) {
            return fragment(restOf(variable).parent(), List.of(variable), term.span());
        }
        if (term instanceof Term.Cell cell) {
            return cell.production().has("parentCell")
                    ? parent(cell)
                    : Terms.apply(cell.production(), cell.span(), arrange(cell.content()));
        }
        return term instanceof Term.Bag bag ? looseCells(bag) : Terms.mapChildren(term, this::arrange);
    }

    private Term parent(Term.Cell cell) {
        CellDeclaration parent = configuration.cell(cell.name());
        Map<CellDeclaration, List<Term>> slots = slots(parent, Terms.bagItems(cell.content()));
        List<Term> arguments = new ArrayList<>();
        for (CellDeclaration child : parent.children()) {
            List<Term> items = slots.getOrDefault(child, List.of());
            if (items.isEmpty() && !child.isRepeated() && !child.isOptional()) {
                throw cell.span()
                        .failure("<%s> lacks its child <%s>; write it, or '...' for the children left out"
                                .formatted(parent.name(), child.name()));
            }
            arguments.add(slot(child, items, cell.span()));
        }
        return new Term.Apply(cell.production(), arguments, cell.span());
    }

    private Term fragment(CellDeclaration parent, List<Term> items, Span span) {
        Map<CellDeclaration, List<Term>> slots = slots(parent, items);
        List<Term> arguments = new ArrayList<>();
        for (CellDeclaration child : parent.children()) {
            List<Term> given = slots.get(child);
            arguments.add(given == null ? Terms.apply(child.omitted(), span) : slot(child, given, span));
        }
        return new Term.Apply(parent.fragment(), arguments, span);
    }

    /** Cells side by side outside their parent: a collection if they can be, or else a fragment. */
    private Term looseCells(Term.Bag bag) {
        List<Term> items = bag.children();
        List<CellDeclaration> cells = configuration.cellsIn(bag);
        if (items.size() < 2) {
            return items.isEmpty() ? bag : arrange(items.getFirst());
        }
        CellDeclaration parent = cells.isEmpty() ? null : configuration.parent(cells.getFirst());
        if (parent == null) {
            throw bag.span().failure("it is unclear which parent these cells belong to");
        }
        return cells.getFirst().isRepeated() && Set.copyOf(cells).size() == 1
                ? slot(cells.getFirst(), slots(parent, items).getOrDefault(cells.getFirst(), List.of()), bag.span())
                : fragment(parent, items, bag.span());
    }

    private Map<CellDeclaration, List<Term>> slots(CellDeclaration parent, List<Term> items) {
        Map<CellDeclaration, List<Term>> slots = new HashMap<>();
        for (Term item : items) {
            if (item instanceof Term.Variable variable && rests.containsKey(variable.name())) {
                List<CellDeclaration> children = restOf(variable).children();
                for (CellDeclaration child : children) {
                    String name = children.size() == 1 ? variable.name() : variable.name() + "-" + child.name();
                    slots.computeIfAbsent(child, _ -> new ArrayList<>())
                            .add(new Term.Variable(name, child.slotSort(), variable.span()));
                }
                continue;
            }
            Set<CellDeclaration> cells = Set.copyOf(configuration.cellsIn(item));
            if (cells.size() != 1 || !parent.children().containsAll(cells)) {
                throw item.span().failure("this must be one of the cells in <" + parent.name() + ">");
            }
            slots.computeIfAbsent(cells.iterator().next(), _ -> new ArrayList<>())
                    .add(arrange(item));
        }
        return slots;
    }

    private Term slot(CellDeclaration cell, List<Term> items, Span span) {
        if (items.isEmpty()) {
            return Terms.apply(cell.unit(), span);
        }
        if (!cell.isRepeated()) {
            if (items.size() > 1) {
                throw items.get(1).span().failure("the cell <" + cell.name() + "> can occur only once here");
            }
            return items.getFirst();
        }
        Term all = element(cell, items.getFirst());
        for (Term item : items.subList(1, items.size())) {
            all = Terms.apply(cell.concatenation(), span, all, element(cell, item));
        }
        return all;
    }

    private Term element(CellDeclaration cell, Term item) {
        Term pattern = item instanceof Term.As as ? as.pattern() : item;
        if (pattern instanceof Term.Apply apply && apply.production().isPolymorphic()) {
            return Terms.mapChildren(item, c -> configuration.cellsIn(c).isEmpty() ? c : element(cell, c));
        }
        String sort = pattern instanceof Term.Apply apply
                ? apply.production().sort()
                : pattern instanceof Term.Variable variable ? variable.sort() : "";
        if (!sort.equals(cell.sort())) {
            return item;
        }
        Term single = item instanceof Term.As(Term inner, Term.Variable alias, Span span)
                ? new Term.As(inner, alias.withSort(cell.sort()), span)
                : item;
        return cell.isKeyed()
                ? Terms.apply(cell.element(), item.span(), key(cell, pattern), single)
                : Terms.apply(cell.element(), item.span(), single);
    }

    private Term key(CellDeclaration cell, Term whole) {
        if (Terms.is(whole, cell.production().label())) {
            return whole.children().getFirst();
        }
        if (whole instanceof Term.Variable variable && (matching || matchedInMaps.contains(variable.name()))) {
            matchedInMaps.add(variable.name());
            return new Term.Variable(variable.name() + "-key", cell.key().sort(), variable.span());
        }
        return Terms.apply(cell.key(), whole.span(), whole);
    }
}
