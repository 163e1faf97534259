package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.outline.Sentence.Parameter;
import org.matchlock.languages.theory.outline.Sentence.SortName;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.pattern.PatternGrammar.Rule;
import org.matchlock.languages.theory.print.Literals;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.syntax.parse.Forest;
import org.matchlock.syntax.parse.Parser;
import org.matchlock.syntax.parse.Tree;
import org.matchlock.syntax.source.Source;

/**
 * Turns a parse forest into phrases.
 *
 * <p>A binder or a prefix operator may be the last operand of a tighter operator, and then reaches as far right as its
 * own precedence lets it. The parser sees only direct children, so the readings that stop short are dropped here: a left
 * operand passes its operator's precedence down its right edge as a floor.
 */
final class Phrases {
    static final int MAX_DEPTH = 50_000;
    static final int MAX_DIGITS = 100_000;

    private static final int NO_FLOOR = Integer.MIN_VALUE;

    private final Source source;
    private final int offset;
    private final IdentityHashMap<Forest, Map<Integer, Phrase>> done = new IdentityHashMap<>();
    private int depth;

    private Phrases(Source source, int offset) {
        this.offset = offset;
        this.source = source;
    }

    static Phrase of(Span text, Parser parser) {
        return of(text.source(), parser.parse(text.source(), text.start(), text.end(), PatternGrammar.PATTERN), 0);
    }

    /** The forest's positions count from an offset in the source. */
    static Phrase of(Source source, Forest forest, int offset) {
        return new Phrases(source, offset).phrase(forest, NO_FLOOR);
    }

    private Phrase phrase(Forest forest, int floor) {
        Map<Integer, Phrase> byFloor = done.computeIfAbsent(forest, _ -> new HashMap<>(2));
        Phrase known = byFloor.get(floor);
        if (known != null) {
            return known;
        }
        if (++depth > MAX_DEPTH) {
            throw span(forest).error("the pattern nests deeper than the limit of " + MAX_DEPTH);
        }
        List<Form> forms = new ArrayList<>(1);
        boolean bracketed = false;
        for (Tree tree : forest.alternatives()) {
            if (tree.production().payload() == Rule.BRACKETS) {
                bracketed = true;
                forms.addAll(phrase(tree.children().getFirst(), NO_FLOOR).forms);
            } else {
                forms(tree, floor).stream().filter(Phrases::isWhole).forEach(forms::add);
            }
        }
        depth--;
        Phrase phrase = new Phrase(span(forest), forms, bracketed);
        byFloor.put(floor, phrase);
        return phrase;
    }

    private static boolean isWhole(Form form) {
        for (Phrase operand : form.operands()) {
            if (operand.forms.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private List<? extends Form> forms(Tree tree, int floor) {
        List<Forest> children = tree.children();
        Fixity fixity = PatternGrammar.fixity(tree.production());
        if (fixity != null) {
            boolean stopsShort = fixity.opensRight() && !fixity.opensLeft() && fixity.precedence() < floor;
            return stopsShort ? List.of() : operator(tree, fixity, floor);
        }
        return switch ((Rule) tree.production().payload()) {
            case NAME -> List.of(new Form.Apply(Names.unquote(tree.text()), null, List.of()));
            case CALL -> applications(span(children.getFirst()).name(), null, List.of(), children.getLast());
            case NUMERAL -> List.of(numeral(tree));
            case QUOTATION -> List.of(new Form.Quotation(Literals.unquote(tree.text())));
            case CAST -> List.of(new Form.Cast(phrase(children.getFirst(), NO_FLOOR), sort(children.getLast())));
            default -> List.of(new Form.Frame());
        };
    }

    private Form numeral(Tree tree) {
        if (tree.end() - tree.start() > MAX_DIGITS) {
            throw source.error(
                            offset + tree.start(), "this numeral is longer than the limit of " + MAX_DIGITS + " digits")
                    .exception();
        }
        return new Form.Numeral(tree.text());
    }

    private List<? extends Form> operator(Tree tree, Fixity fixity, int floor) {
        List<Forest> children = tree.children();
        Object payload = tree.production().payload();
        if (payload instanceof Connective binder && binder.binds()) {
            List<Parameter> variables = splits(children.getFirst()).getFirst().stream()
                    .map(this::variable)
                    .toList();
            return List.of(new Form.Binding(binder, variables, phrase(children.getLast(), floor)));
        }
        List<Phrase> operands = new ArrayList<>();
        for (int i = 0; i < children.size() - (fixity.listed() ? 1 : 0); i++) {
            int inherited = i == children.size() - 1 && fixity.opensRight() ? floor : NO_FLOOR;
            operands.add(phrase(children.get(i), i == 0 && fixity.opensLeft() ? fixity.leastPrecedence() : inherited));
        }
        if (payload instanceof Connective connective) {
            return List.of(new Form.Logical(connective, operands));
        }
        return fixity.listed()
                ? applications(fixity.name(), fixity, operands, children.getLast())
                : List.of(new Form.Apply(fixity.name(), fixity, operands));
    }

    private List<Form> applications(String name, @Nullable Fixity fixity, List<Phrase> first, Forest list) {
        List<Form> forms = new ArrayList<>(1);
        for (List<Forest> items : splits(list)) {
            List<Phrase> operands = new ArrayList<>(first);
            for (Forest item : items) {
                operands.add(phrase(item, NO_FLOOR));
            }
            forms.add(new Form.Apply(name, fixity, operands));
        }
        return forms;
    }

    /** The ways to cut a list into items. There are several only if a comma is also an operator. */
    private List<List<Forest>> splits(Forest list) {
        List<List<Forest>> splits = new ArrayList<>(1);
        for (Tree tree : list.alternatives()) {
            List<List<Forest>> starts = tree.production().payload() == Rule.MORE
                    ? splits(tree.children().getFirst())
                    : List.of(new ArrayList<>());
            for (List<Forest> start : starts) {
                start.add(tree.children().getLast());
                splits.add(start);
            }
            if (splits.size() > 4096) {
                throw span(list).error("these commas can be read in too many ways: add brackets");
            }
        }
        return splits;
    }

    private Parameter variable(Forest forest) {
        List<Forest> children = forest.alternatives().getFirst().children();
        return new Parameter(span(children.getFirst()), children.size() > 1 ? sort(children.getLast()) : null);
    }

    private SortName sort(Forest forest) {
        List<Forest> children = forest.alternatives().getFirst().children();
        List<Forest> arguments =
                children.size() > 1 ? splits(children.getLast()).getFirst() : List.of();
        return new SortName(
                span(children.getFirst()), arguments.stream().map(this::sort).toList());
    }

    private Span span(Forest forest) {
        return new Span(source, offset + forest.start(), offset + forest.end());
    }
}
