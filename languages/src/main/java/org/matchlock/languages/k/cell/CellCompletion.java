package org.matchlock.languages.k.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;

/**
 * Configuration abstraction: puts the cells that a rule mentions inside the parents that it leaves
 * out, and turns each {@code ...} into a variable or, in a new cell, into the declared contents.
 */
public final class CellCompletion {
    private final Configuration configuration;
    private final Signature signature;
    private final VariableNames names;

    public CellCompletion(Configuration configuration, Signature signature, VariableNames names) {
        this.configuration = configuration;
        this.signature = signature;
        this.names = names;
    }

    /** The cells, with more beside them, inside the top cell. */
    public Term inTopCell(Term cells, List<Term> more) {
        CellDeclaration top = configuration.top();
        if (!configuration.cellsIn(cells).contains(top)) {
            return top.around(beside(cells, more), true, cells.span());
        }
        Term only = Terms.bagItems(cells).size() == 1 ? Terms.bagItems(cells).getFirst() : cells;
        return only instanceof Term.Cell cell ? cell.withChildren(List.of(beside(cell.content(), more))) : only;
    }

    private static Term beside(Term cells, List<Term> more) {
        List<Term> all = new ArrayList<>(List.of(cells));
        all.addAll(more);
        return Terms.bag(all, cells.span());
    }

    /** Completes every cell in the term. A term that is built, not matched, cannot bind variables. */
    public Term complete(Term term, boolean built) {
        if (term instanceof Term.Rewrite(Term left, Term right, Span span)) {
            return new Term.Rewrite(complete(left, false), complete(right, true), span);
        }
        if (term instanceof Term.Cell cell) {
            CellDeclaration declaration = configuration.cell(cell.name());
            Term content = declaration.children().isEmpty()
                    ? leaf(cell, declaration, built)
                    : parent(cell, declaration, built);
            return declaration.around(content, false, cell.span());
        }
        if (term instanceof Term.Apply apply && Builtins.bindsFirstArgument(apply.label())) {
            List<Term> children = new ArrayList<>();
            for (Term child : apply.children()) {
                children.add(complete(child, !children.isEmpty()));
            }
            return apply.withChildren(children);
        }
        return Terms.mapChildren(term, child -> complete(child, built));
    }

    private Term leaf(Term.Cell cell, CellDeclaration declaration, boolean built) {
        Term content = complete(cell.content(), built);
        if (!cell.openLeft() && !cell.openRight()) {
            return content;
        }
        Span span = cell.span();
        String sort = cell.production().argumentSorts().getFirst();
        Supplier<Term> rest =
                () -> built ? declared(declaration, span).content() : names.variable("_DotVar", sort, span);
        if (sort.equals(Sorts.K)) {
            if (cell.openLeft()) {
                throw span.failure("a cell that holds a computation can have '...' only at its end");
            }
            return Terms.sequence(List.of(content, rest.get()), span);
        }
        Production join = joinOf(sort, cell);
        if (cell.openLeft() && !join.has("comm")) {
            content = Terms.apply(join, span, rest.get(), content);
        }
        return cell.openRight() || join.has("comm") ? Terms.apply(join, span, content, rest.get()) : content;
    }

    private Production joinOf(String sort, Term.Cell cell) {
        for (Production production : signature.productions()) {
            if (production.has("assoc") && production.argumentSorts().equals(List.of(sort, sort))) {
                return production;
            }
        }
        throw cell.span().failure("'...' needs a collection or a computation, but <" + cell.name() + "> holds " + sort);
    }

    private Term parent(Term.Cell cell, CellDeclaration declaration, boolean built) {
        List<Term> items = new ArrayList<>();
        Set<CellDeclaration> mentioned = new HashSet<>();
        for (Term item : withMissingParents(declaration, Terms.bagItems(cell.content()))) {
            items.add(complete(item, built));
            mentioned.addAll(configuration.cellsIn(item));
        }
        if ((cell.openLeft() || cell.openRight()) && !built) {
            items.add(cell.openRight() ? items.size() : 0, names.variable("_DotVar", Sorts.BAG, cell.span()));
        } else if (cell.openLeft() || cell.openRight()) {
            for (CellDeclaration child : declaration.children()) {
                if (!mentioned.contains(child) && !child.isRepeated() && !child.isOptional()) {
                    items.add(declared(child, cell.span()));
                }
            }
        }
        return Terms.bag(items, cell.span());
    }

    private static Term.Cell declared(CellDeclaration cell, Span place) {
        if (cell.needsInput()) {
            throw place.failure("give <" + cell.name() + "> here in full: its declared contents come from the input");
        }
        return cell.initial();
    }

    /** The items with each deeper cell wrapped in the child of {@code parent} that leads to it. */
    private List<Term> withMissingParents(CellDeclaration parent, List<Term> items) {
        List<Term> direct = new ArrayList<>();
        Map<CellDeclaration, List<Term>> deeper = new LinkedHashMap<>();
        Deque<Term> pending = new ArrayDeque<>(items);
        while (!pending.isEmpty()) {
            Term item = pending.removeFirst();
            List<CellDeclaration> cells = configuration.cellsIn(item);
            Set<CellDeclaration> routes = routes(parent, cells, item);
            if (routes.containsAll(cells)) {
                direct.add(item);
            } else if (routes.size() == 1 && Collections.disjoint(routes, cells)) {
                deeper.computeIfAbsent(routes.iterator().next(), _ -> new ArrayList<>())
                        .add(item);
            } else {
                pending.addAll(cellByCell(item));
            }
        }
        deeper.forEach((child, group) -> wrap(child, group, direct));
        return direct;
    }

    private Set<CellDeclaration> routes(CellDeclaration parent, List<CellDeclaration> cells, Term item) {
        Set<CellDeclaration> routes = new HashSet<>();
        for (CellDeclaration cell : cells) {
            CellDeclaration route = configuration.childToward(parent, cell);
            if (route == null) {
                String place = parent.equals(configuration.top()) ? "the configuration" : "<" + parent.name() + ">";
                throw item.span().failure("the cell <" + cell.name() + "> is not inside " + place);
            }
            routes.add(route);
        }
        return routes;
    }

    /** A rewrite of cells with different parents, as one rewrite for each cell. */
    private List<Term> cellByCell(Term item) {
        Map<Set<CellDeclaration>, List<List<Term>>> sides = new LinkedHashMap<>();
        for (int side = 0; item instanceof Term.Rewrite && side < 2; side++) {
            for (Term part : Terms.bagItems(item.children().get(side))) {
                sides.computeIfAbsent(
                                Set.copyOf(configuration.cellsIn(part)),
                                _ -> List.of(new ArrayList<>(), new ArrayList<>()))
                        .get(side)
                        .add(part);
            }
        }
        if (sides.size() < 2) {
            throw item.span().failure("these cells have different parents; write those parents out");
        }
        List<Term> rewrites = new ArrayList<>();
        Span span = item.span();
        for (List<List<Term>> pair : sides.values()) {
            rewrites.add(new Term.Rewrite(Terms.bag(pair.get(0), span), Terms.bag(pair.get(1), span), span));
        }
        return rewrites;
    }

    /** Puts the items in one instance of the cell or, if they are all the same cell, in one each. */
    private void wrap(CellDeclaration cell, List<Term> items, List<Term> into) {
        Span span = items.getFirst().span();
        Set<CellDeclaration> seen = new HashSet<>();
        boolean clash = false;
        for (Term item : items) {
            for (CellDeclaration inner : new HashSet<>(configuration.cellsIn(item))) {
                clash |= !seen.add(inner) && isOnlyOneIn(cell, inner);
            }
        }
        if (!clash || !cell.isRepeated()) {
            into.add(cell.around(Terms.bag(items, span), true, span));
        } else if (seen.size() == 1) {
            items.forEach(item -> into.add(cell.around(item, true, item.span())));
        } else {
            throw span.failure("it is unclear which of these cells share a <" + cell.name() + ">; write it out");
        }
    }

    private boolean isOnlyOneIn(CellDeclaration ancestor, CellDeclaration cell) {
        for (CellDeclaration c = cell; c != null && !c.equals(ancestor); c = configuration.parent(c)) {
            if (c.isRepeated()) {
                return false;
            }
        }
        return true;
    }
}
