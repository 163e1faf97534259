package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Cursor;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.syntax.parse.Forest;
import org.matchlock.syntax.parse.Tree;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Turns a parse forest into readings, spelling out records, labels and the ends of lists. */
final class ForestReader {
    private final Signature scope;
    private final Source source;
    private final IdentityHashMap<Forest, Choice> choices = new IdentityHashMap<>();
    private final Map<String, Integer> variables = new LinkedHashMap<>();
    private @Nullable Diagnostic rejection;
    private boolean ambiguous;

    ForestReader(Signature scope, Source source) {
        this.scope = scope;
        this.source = source;
    }

    /** The names of the variables met so far. An anonymous one ends in '#' and its position. */
    List<String> variables() {
        return new ArrayList<>(variables.keySet());
    }

    boolean isAmbiguous() {
        return ambiguous;
    }

    /** Why a reading was dropped, such as an unknown label, if that left some text with none. */
    @Nullable
    Diagnostic rejection() {
        return rejection;
    }

    Choice read(Forest forest) {
        Choice known = choices.get(forest);
        if (known != null) {
            return known;
        }
        Span span = new Span(source, forest.start(), forest.end());
        List<Reading> readings = new ArrayList<>(1);
        Diagnostic problem = null;
        for (Tree tree : forest.alternatives()) {
            try {
                read(tree, span, readings);
            } catch (InputException e) {
                problem = e.diagnostics().getFirst();
            }
        }
        rejection = readings.isEmpty() && rejection == null ? problem : rejection;
        if (readings.size() > 1) {
            keepVariable(readings);
            ambiguous = true;
        }
        Choice choice = new Choice(readings, span);
        choices.put(forest, choice);
        return choice;
    }

    /** A capitalised word in a rule is a variable, even where it could be one of the user's tokens. */
    private static void keepVariable(List<Reading> readings) {
        for (Reading reading : readings) {
            if (reading instanceof Reading.Variable) {
                readings.removeIf(other -> other instanceof Reading.Token);
                return;
            }
        }
    }

    private void read(Tree tree, Span span, List<Reading> into) {
        Form form = form(tree);
        Production production = form.production();
        List<Forest> parts = tree.children();
        switch (form.kind()) {
            case PLAIN -> plain(tree, production, span, into);
            case CAST, STRICT_CAST -> {
                boolean strict = form.kind() == Form.Kind.STRICT_CAST;
                into.add(new Reading.Cast(production.sort(), strict, read(parts.getFirst()), span));
            }
            case CELL -> {
                Choice content = read(parts.get(1));
                into.add(new Reading.Cell(production, isDots(parts.get(0)), content, isDots(parts.get(2)), span));
            }
            case LAST_ELEMENT -> {
                Choice end = Choice.of(new Reading.Node(scope.terminator(production.sort()), List.of(), span));
                into.add(new Reading.Node(production, List.of(read(parts.getFirst()), end), span));
            }
            case RECORD -> records(production, parts, new HashMap<>(), span, into);
            case FIELDS, FIELD -> throw new IllegalStateException("fields outside a record");
        }
    }

    private void plain(Tree tree, Production production, Span span, List<Reading> into) {
        List<Forest> parts = tree.children();
        if (production.label().equals("#variable")) {
            into.add(variable(tree.text(), span, ""));
        } else if (production.label().equals("#KToken")) {
            into.add(spelledToken(span));
        } else if (production.isToken()) {
            into.add(token(tree.text(), production.sort(), span));

        } else if (production.label().equals("#KApply")) {
            applications(labelled(parts.get(0)), parts.get(1), List.of(), span, into);
        } else {
            List<Choice> children = new ArrayList<>(parts.size());
            for (Forest part : parts) {
                children.add(read(part));
            }
            into.add(new Reading.Node(production, children, span));
        }
    }

    private Reading variable(String written, Span span, String suffix) {
        boolean anonymous = written.length() <= 2 && written.endsWith("_") && !startsAsName(written);
        String name = anonymous ? written + "#" + span.start() + suffix : written;
        variables.putIfAbsent(name, variables.size());
        return new Reading.Variable(name, variables.getOrDefault(name, 0), span);
    }

    private static boolean startsAsName(String variable) {
        return Character.isLetter(variable.charAt(0));
    }

    private Reading token(String text, String sort, Span span) {
        if (scope.attributes(sort).get("hook", "").equals("MINT.MInt")) {
            String width = text.substring(Math.max(text.indexOf('p'), text.indexOf('P')) + 1);
            if (!Sorts.parameters(sort).equals(List.of(width))) {
                throw span.failure("this literal needs the declaration 'syntax MInt{" + width + "}'");
            }
        } else if (!scope.sorts().contains(sort) && !Sorts.isAuxiliary(sort)) {
            throw span.failure("there is no sort " + sort);
        }
        return new Reading.Token(text, sort, span);
    }

    private List<Production> labelled(Forest name) {
        Span span = new Span(source, name.start(), name.end());
        String text = span.text();
        String label = text.startsWith("`")
                ? text.substring(1, text.length() - 1).replace("\\`", "`").replace("\\\\", "\\")
                : text;
        List<Production> found = new ArrayList<>();
        for (Production production : scope.productions()) {
            boolean isCall = production.openingParenthesis() == 1 && production.isTerminal(0, label);
            if (production.isSymbol()
                    && (isCall
                            || production.label().equals(label)
                            || label.equals(production.attributes().get("klabel")))) {
                found.addAll(scope.instances(production));
            }
        }
        if (found.isEmpty() && List.of("#AG", "#wEF", "#wAF").contains(label)) {
            throw span.failure(label + " is not supported; state reachability as a claim");
        }
        if (found.isEmpty()) {
            throw span.failure("'" + label + "' is neither syntax nor a symbol that this module sees");
        }
        return found;
    }

    private void applications(
            List<Production> candidates, Forest rest, List<Choice> done, Span span, List<Reading> into) {
        int before = into.size();
        for (Tree tree : rest.alternatives()) {
            List<Choice> arguments = new ArrayList<>(done);
            if (!tree.children().isEmpty()) {
                arguments.add(read(tree.children().getFirst()));
            }
            if (tree.children().size() == 2) {
                applications(candidates, tree.children().get(1), arguments, span, into);
                continue;
            }
            for (Production production : candidates) {
                if (production.argumentSorts().size() == arguments.size()) {
                    into.add(new Reading.Node(production, arguments, span));
                }
            }
        }
        if (done.isEmpty() && into.size() == before) {
            throw span.failure("wrong number of arguments for " + candidates.getFirst());
        }
    }

    /** Adds a reading for each way to take the remaining lists of fields, after those given. */
    private void records(
            Production production, List<Forest> remaining, Map<Integer, Choice> given, Span span, List<Reading> into) {
        if (remaining.isEmpty()) {
            List<Choice> children = new ArrayList<>();
            for (int i = 0; i < production.argumentSorts().size(); i++) {
                Choice field = given.get(i);
                children.add(field != null ? field : Choice.of(variable("_", span, "." + i)));
            }
            into.add(new Reading.Node(production, children, span));
            return;
        }
        for (Tree tree : remaining.getFirst().alternatives()) {
            List<Forest> rest = new ArrayList<>(remaining.subList(1, remaining.size()));
            Map<Integer, Choice> fields = new HashMap<>(given);
            if (form(tree).kind() == Form.Kind.FIELDS) {
                rest.addAll(0, tree.children());
            } else if (fields.put(form(tree).field(), read(tree.children().getFirst())) != null) {
                throw new Span(source, tree.start(), tree.end()).failure("this field is given twice");
            }
            records(production, rest, fields, span, into);
        }
    }

    /** Reads {@code #token("text", "Sort")}. */
    private Reading spelledToken(Span span) {
        Cursor cursor = new Cursor(span);
        cursor.expect("#token");
        cursor.expect("(");
        String text = cursor.string();
        cursor.expect(",");
        return token(text, cursor.string(), span);
    }

    private static boolean isDots(Forest dots) {
        return form(dots.alternatives().getFirst()).production().label().equals("#dots");
    }

    private static Form form(Tree tree) {
        return (Form) tree.production().payload();
    }
}
