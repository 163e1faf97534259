package org.matchlock.languages.k.print;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Shows each kind of term as an application, so that printers have one case. */
final class Notation {
    static final Production EMPTY = production(Sorts.K, ".K", "", new Item.Terminal(".K"));
    static final Production SEQUENCE = infix(Sorts.K, "~>", "assoc");
    private static final Production REWRITE = infix(Sorts.K, "=>", "");
    private static final Production AS = infix(Sorts.ITEM, "#as", "");
    private static final Production NO_CELLS = production(Sorts.BAG, ".Bag", "", new Item.Terminal(".Bag"));
    private static final Production CELLS =
            production(Sorts.BAG, "#cells", "assoc", new Item.NonTerminal(Sorts.K), new Item.NonTerminal(Sorts.K));

    private Notation() {}

    /** The application that prints as the term. An associative one may have many arguments. */
    static Term.Apply of(Term term) {
        List<Term> children = term.children();
        Span span = term.span();
        return switch (term) {
            case Term.Apply apply -> apply;
            case Term.Rewrite _ -> new Term.Apply(REWRITE, children, span);
            case Term.As _ -> new Term.Apply(AS, children, span);
            case Term.Sequence _ -> sequence(children, span);
            case Term.Bag _ when children.size() == 1 -> of(children.getFirst());
            case Term.Bag _ -> new Term.Apply(children.isEmpty() ? NO_CELLS : CELLS, children, span);
            case Term.Cell cell -> new Term.Apply(written(cell), children, span);
            case Term.Token token -> constant(token.text(), token.sort(), span);
            case Term.Variable variable ->
                constant(
                        variable.name() + (variable.sort().equals(Sorts.BOTTOM) ? "" : ":" + variable.sort()),
                        variable.sort(),
                        span);
        };
    }

    private static Term.Apply sequence(List<Term> items, Span span) {
        if (items.isEmpty()) {
            return Terms.apply(EMPTY, span);
        }
        List<Term> ended = new ArrayList<>(items);
        boolean hasTail = (items.getLast() instanceof Term.Variable variable
                        && variable.sort().equals(Sorts.K))
                || (items.getLast() instanceof Term.Apply apply
                        && apply.production().sort().equals(Sorts.K));
        if (!hasTail) {
            ended.add(Terms.apply(EMPTY, span));
        }
        return ended.size() == 1 ? of(ended.getFirst()) : new Term.Apply(SEQUENCE, ended, span);
    }

    private static Production written(Term.Cell cell) {
        return production(
                cell.production().sort(),
                cell.production().label(),
                "",
                new Item.Terminal("<" + cell.name() + ">" + (cell.openLeft() ? "..." : "")),
                new Item.NonTerminal(Sorts.K),
                new Item.Terminal((cell.openRight() ? "..." : "") + "</" + cell.name() + ">"));
    }

    private static Term.Apply constant(String text, String sort, Span span) {
        return Terms.apply(production(sort, "", "", new Item.Terminal(text)), span);
    }

    private static Production infix(String sort, String operator, String flag) {
        Item operand = new Item.NonTerminal(Sorts.K);
        return production(sort, operator, flag, operand, new Item.Terminal(operator), operand);
    }

    private static Production production(String sort, String label, String flag, Item... items) {
        Attributes attributes = flag.isEmpty() ? Attributes.NONE : Attributes.flags(flag);
        return new Production(List.of(), sort, List.of(items), label, attributes, Span.NONE);
    }
}
