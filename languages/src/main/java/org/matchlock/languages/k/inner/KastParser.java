package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Cursor;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.syntax.source.Source;

/** Reads KAST, the notation of labels and tokens that {@code kast} prints. */
public final class KastParser {
    private final Signature signature;
    private final Cursor cursor;

    private KastParser(Signature signature, Source source) {
        this.signature = signature;
        this.cursor = new Cursor(new Span(source, 0, source.text().length()));
    }

    public static Term parse(Signature signature, Source source) {
        KastParser parser = new KastParser(signature, source);
        Term term = parser.term();
        if (!parser.cursor.atEnd()) {
            throw parser.cursor.expected("the end of the term");
        }
        return term;
    }

    private Term term() {
        int start = cursor.next();
        Term left = sequence();
        return cursor.accept("=>") ? new Term.Rewrite(left, sequence(), cursor.since(start)) : left;
    }

    private Term sequence() {
        int start = cursor.next();
        List<Term> items = new ArrayList<>();
        do {
            items.add(item());
        } while (cursor.accept("~>"));
        return items.size() == 1 ? items.getFirst() : Terms.sequence(items, cursor.since(start));
    }

    private Term item() {
        int start = cursor.next();
        if (cursor.accept(".K") || cursor.accept(".::K")) {
            return new Term.Sequence(List.of(), cursor.since(start));
        }
        if (cursor.accept("``")) {
            Term inner = term();
            cursor.expect("``");
            return inner;
        }
        if (cursor.acceptWord("#token")) {
            cursor.expect("(");
            String text = cursor.string();
            cursor.expect(",");
            String sort = cursor.string();
            cursor.expect(")");
            if (!sort.matches("[^{}]+(\\{.+})?")) {
                throw cursor.since(start).failure("'" + sort + "' is not the name of a sort");
            }
            return new Term.Token(text, sort, cursor.since(start));
        }
        String name = cursor.peek() == '`' ? quotedLabel() : cursor.word("a label, token or variable");
        return cursor.sees("(") || cursor.sees("{")
                ? application(name, start)
                : new Term.Variable(name, Sorts.ITEM, cursor.since(start));
    }

    private String quotedLabel() {
        int start = cursor.next();
        String text = cursor.span(0, 0).source().text();
        StringBuilder label = new StringBuilder();
        for (int i = start + 1; i < text.length(); i++) {
            if (text.charAt(i) == '`') {
                cursor.moveTo(i + 1);
                return label.toString();
            }
            label.append(text.charAt(text.charAt(i) == '\\' && i + 1 < text.length() ? ++i : i));
        }
        throw cursor.span(start, start + 1).failure("this label is never closed with `");
    }

    private Term application(String label, int start) {
        Production production = signature.production(label);
        if (production == null) {
            throw cursor.since(start).failure("the definition has no symbol " + label);
        }
        if (cursor.accept("{")) {
            do {
                cursor.word("a sort");
            } while (cursor.accept(","));
            cursor.expect("}");
        }
        cursor.expect("(");
        List<Term> arguments = new ArrayList<>();
        if (!cursor.accept(".KList") && !cursor.accept(".::KList") && !cursor.sees(")")) {
            do {
                arguments.add(term());
            } while (cursor.accept(","));
        }
        cursor.expect(")");
        if (arguments.size() != production.argumentSorts().size()) {
            throw cursor.since(start).failure("wrong number of arguments for " + production);
        }
        return new Term.Apply(production, arguments, cursor.since(start));
    }
}
