package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.print.PrettyPrinter;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.syntax.source.Diagnostic;

/** Chooses among well-sorted readings of the same text, by overloads, {@code prefer} and {@code avoid}. */
final class Preferences {
    private final Signature scope;

    Preferences(Signature scope) {
        this.scope = scope;
    }

    /** The different terms that nothing else beats. More than one means an ambiguity. */
    List<Term> best(List<Term> terms) {
        List<Term> best = bestAtTop(distinct(terms));
        if (best.size() == 1 || !shareTop(best)) {
            return best;
        }
        for (int i = 0; i < best.getFirst().children().size() && best.size() > 1; i++) {
            int index = i;
            List<Term> parts =
                    best.stream().map(term -> term.children().get(index)).toList();
            boolean sameText = parts.stream().allMatch(part -> coverSameText(part, parts.getFirst()));
            List<Term> winners = sameText ? best(parts) : bestAtTop(parts);
            if (winners.size() < parts.size()) {
                best = keep(best, term -> contains(winners, term.children().get(index)));
            }
        }
        return best;
    }

    private List<Term> bestAtTop(List<Term> terms) {
        List<Term> loosest = keep(keep(terms, Term.Rewrite.class::isInstance), Term.Sequence.class::isInstance);
        List<Term> best = keep(loosest, term -> loosest.stream().noneMatch(other -> isMoreSpecific(other, term)));
        best = keep(best, term -> has(term, "prefer"));
        best = keep(best, term -> !has(term, "avoid"));
        return keep(best, term -> has(term, Builtins.CONNECTIVE));
    }

    private static boolean coverSameText(Term a, Term b) {
        return a.span().start() == b.span().start()
                && a.span().end() == b.span().end();
    }

    /** Says how two readings differ, at the smallest part where they do. */
    Diagnostic ambiguity(Term a, Term b) {
        if (Terms.sameNode(a, b)) {
            for (int i = 0; i < a.children().size(); i++) {
                Term left = a.children().get(i);
                Term right = b.children().get(i);
                if (!Terms.same(left, right)) {
                    if (!coverSameText(left, right)) {
                        break;
                    }
                    return ambiguity(left, right);
                }
            }
        }
        if (a instanceof Term.Variable x && b instanceof Term.Variable y) {
            String name = a.span().text();
            return a.span()
                    .error("%s could have sort %s or %s; choose with a cast, as %s:%s"
                            .formatted(name, x.sort(), y.sort(), name, x.sort()));
        }
        return a.span().error("ambiguous: this reads both as" + show(a) + "\nand as" + show(b) + advice(a, b));
    }

    private String show(Term term) {
        String text = new PrettyPrinter(scope, PrettyPrinter.Style.BRACKETED).brief(term);
        String origin = term instanceof Term.Apply apply ? apply.production().toString() : "sort " + scope.sortOf(term);
        return "\n    " + text + "    [" + origin + "]";
    }

    private static String advice(Term a, Term b) {
        if (Terms.sameNode(a, b)) {
            return "\nadd brackets, or mark the production [left] or [right]";
        }
        return "\nadd brackets or a cast, order the productions with '>', or mark one [prefer] or [avoid]";
    }

    private boolean isMoreSpecific(Term a, Term b) {
        return a instanceof Term.Apply x
                && b instanceof Term.Apply y
                && scope.overloads().isBelow(x.production(), y.production());
    }

    private static boolean has(Term term, String attribute) {
        return term instanceof Term.Apply apply && apply.production().has(attribute);
    }

    private static boolean shareTop(List<Term> terms) {
        return terms.stream().allMatch(term -> Terms.sameNode(term, terms.getFirst()));
    }

    /** Those that pass the test, unless none does. */
    private static List<Term> keep(List<Term> terms, Predicate<Term> test) {
        List<Term> kept = new ArrayList<>();
        for (Term term : terms) {
            if (test.test(term)) {
                kept.add(term);
            }
        }
        return kept.isEmpty() ? terms : kept;
    }

    private static List<Term> distinct(List<Term> terms) {
        List<Term> distinct = new ArrayList<>();
        for (Term term : terms) {
            if (!contains(distinct, term)) {
                distinct.add(term);
            }
        }
        return distinct;
    }

    private static boolean contains(List<Term> terms, Term term) {
        for (Term other : terms) {
            if (Terms.same(other, term)) {
                return true;
            }
        }
        return false;
    }
}
