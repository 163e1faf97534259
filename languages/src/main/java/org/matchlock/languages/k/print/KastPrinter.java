package org.matchlock.languages.k.print;

import java.util.List;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.hook.Escapes;

/** Prints terms in KAST, K's abstract syntax of labels and tokens. */
public final class KastPrinter {
    private final StringBuilder text = new StringBuilder();

    private KastPrinter() {}

    public static String print(Term term) {
        KastPrinter printer = new KastPrinter();
        printer.term(term);
        return printer.text.toString();
    }

    private void term(Term term) {
        switch (term) {
            case Term.Token token ->
                text.append("#token(")
                        .append(Escapes.quote(token.text()))
                        .append(',')
                        .append(Escapes.quote(token.sort()))
                        .append(')');
            case Term.Variable variable -> text.append(variable.name());
            case Term.Rewrite _ -> joined(term.children(), "=>", "");
            case Term.As _ -> joined(term.children(), " #as ", "");
            case Term.Sequence _ -> joined(term.children(), "~>", ".K");
            case Term.Bag _ -> application("#cells", term.children());
            case Term.Cell cell -> application(cell.production().label(), Terms.bagItems(cell.content()));
            case Term.Apply apply -> application(apply.label(), term.children());
        }
    }

    private void application(String label, List<Term> arguments) {
        if (isPlain(label)) {
            text.append(label);
        } else {
            text.append('`')
                    .append(label.replace("\\", "\\\\").replace("`", "\\`"))
                    .append('`');
        }
        text.append('(');
        joined(arguments, ",", ".KList");
        text.append(')');
    }

    private void joined(List<Term> terms, String separator, String none) {
        text.append(terms.isEmpty() ? none : "");
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            boolean looser = !separator.equals(",") && (term instanceof Term.Rewrite || term instanceof Term.As);
            text.append(i > 0 ? separator : "").append(looser ? "``" : "");
            term(term);
            text.append(looser ? "``" : "");
        }
    }

    private static boolean isPlain(String label) {
        for (int i = 1; i < label.length(); i++) {
            if (label.charAt(i) > 'z' || !Character.isLetterOrDigit(label.charAt(i))) {
                return false;
            }
        }
        char first = label.isEmpty() ? ' ' : label.charAt(0);
        return (first == '#' || (first >= 'a' && first <= 'z')) && !label.equals("#token");
    }
}
