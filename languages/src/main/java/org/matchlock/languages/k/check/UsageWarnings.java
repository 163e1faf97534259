package org.matchlock.languages.k.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Warns of symbols that are used but should not be, and of those that are declared but never used. */
record UsageWarnings(List<Rule> rules, Report report) {
    void deprecatedSymbols() {
        for (Rule rule : rules) {
            rule.forEach(this::deprecated);
        }
    }

    private void deprecated(Term term) {
        if (term instanceof Term.Apply apply && apply.production().has("deprecated")) {
            report.warning(term.span(), "deprecated-symbol", Report.name(apply.production()) + " is deprecated");
        }
    }

    void unusedSymbols(Signature signature, List<Term> initialValues) {
        Set<String> used = new HashSet<>();
        Consumer<Term> note = term -> {
            if (term instanceof Term.Apply apply) {
                used.add(apply.label());
            }
        };
        for (Rule rule : rules) {
            rule.forEach(note);
        }
        for (Term value : initialValues) {
            Terms.forEach(value, note.andThen(this::deprecated));
        }
        for (Production production : signature.productions()) {
            boolean isExempt = production.has("unused") || production.has("freshGenerator") || production.isListEnd();
            if (Checks.isWrittenByUser(production)
                    && production.isSymbol()
                    && !isExempt
                    && !used.contains(production.label())) {
                report.warning(
                        production.span(),
                        "unused-symbol",
                        "no rule uses " + Report.name(production) + "; if that is meant, mark it 'unused'");
            }
        }
    }
}
