package org.matchlock.languages.k.check;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;

/** Checks that what a rule matches can be matched: a function's value gives no clue to its arguments. */
final class PatternChecks {
    /** Collections can be taken apart, although they are built by functions. */
    private static final Set<String> DECOMPOSABLE = Set.of(
            "LIST.concat",
            "LIST.element",
            "LIST.unit",
            "SET.concat",
            "SET.unit",
            "MAP.concat",
            "MAP.unit",
            "RANGEMAP.concat",
            "RANGEMAP.unit");

    private final Rule rule;

    private final Report report;

    PatternChecks(Rule rule, Report report) {
        this.rule = rule;

        this.report = report;
    }

    void check() {
        // The prover matches lemmas and claims against terms in which functions are left unevaluated.
        boolean mayMatchFunctions =
                rule.kind() == Sentence.Kind.CLAIM || rule.attributes().has("simplification");
        Term.Apply head = rule.kind() == Sentence.Kind.RULE ? rule.head() : null;
        visit(rule.body(), mayMatchFunctions ? Side.RIGHT : Side.BOTH, head);
        for (Term condition : rule.parts().subList(1, rule.parts().size())) {
            visit(condition, Side.RIGHT, null);
        }
    }

    void checkExpanded() {
        check();
        rule.forEach(term -> {
            if (term instanceof Term.Apply apply
                    && apply.production().attributes().isMacro()) {
                report.error(
                        apply.span(),
                        "no rule of the macro " + Report.name(apply.production())
                                + " matches here, so it cannot be expanded");
            }
        });
    }

    @SuppressWarnings("ReferenceEquality") // The head is one occurrence, not every term that equals it.
    private void visit(Term term, Side side, Term.@Nullable Apply head) {
        Lambda lambda = Lambda.of(term);
        if (lambda != null) {
            if (side.isMatched()) {
                report.error(
                        term.span(),
                        "#let, #fun and :=K compute a value, so they cannot be matched; use them on the right of =>");
            }
            visit(lambda.body(), Side.BOTH, null);
            visit(lambda.argument(), Side.RIGHT, null);
        } else if (term instanceof Term.Rewrite rewrite) {
            visit(rewrite.left(), side.isMatched() ? Side.LEFT : side, head);
            visit(rewrite.right(), Side.RIGHT, null);
        } else if (term instanceof Term.Apply call
                && call.production().isFunction()
                && side.isMatched()
                && call != head) {
            call(call, side);
        } else {
            for (Term child : term.children()) {
                visit(child, side, head);
            }
        }
    }

    private void call(Term.Apply call, Side side) {
        Production function = call.production();
        String hook = function.attributes().get("hook", "");
        boolean isLookedUp =
                hook.equals("MAP.element") || hook.equals("SET.element") || hook.equals("RANGEMAP.elementRng");
        int key = isLookedUp ? 0 : hook.equals("LIST.update") ? 1 : -1;
        if (key < 0
                && !DECOMPOSABLE.contains(hook)
                && !function.has("cellCollection")
                && !function.attributes().isMacro()) {
            report.error(
                    call.span(),
                    "the function " + Report.name(function)
                            + " cannot be matched; match a variable and compare it in 'requires'"
                            + (rule.isEquation() && !rule.isMacro() ? ", or mark this rule 'simplification'" : ""));
            return;
        }
        for (int i = 0; i < call.children().size(); i++) {
            visit(call.child(i), i == key ? Side.RIGHT : side, null);
        }
    }
}
