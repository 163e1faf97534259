package org.matchlock.languages.k.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Checks that a concrete run can match a rule's collections without guessing how to split them or what a key is. */
final class MatchingChecks {
    private static final Set<String> JOINS = Set.of("LIST.concat", "SET.concat", "MAP.concat");

    private final Rule rule;
    private final Report report;
    private final Set<String> matched = new HashSet<>();
    private final List<Term.Variable> inComputedKeys = new ArrayList<>();

    MatchingChecks(Rule rule, Report report) {
        this.rule = rule;
        this.report = report;
    }

    void check() {
        if (rule.kind() != Sentence.Kind.RULE
                || rule.attributes().has("simplification")
                || rule.attributes().has("non-executable")
                || rule.isMacro()) {
            return;
        }
        visit(Terms.left(rule.body()), false);
        for (Term.Variable variable : inComputedKeys) {
            if (!matched.contains(variable.name())) {
                report.error(
                        variable.span(),
                        "this key is computed, so " + Report.name(variable) + " must also be matched somewhere else");
            }
        }
    }

    private void visit(Term term, boolean isInKey) {
        String hook = hook(term);
        if (term instanceof Term.Variable variable) {
            matched.add(variable.name());
        } else if (JOINS.contains(hook)) {
            join(term, hook, isInKey);
        } else if (hook.equals("MAP.element") || hook.equals("SET.element")) {
            for (int i = 0; i < term.children().size(); i++) {
                visit(term.children().get(i), isInKey || i == 0);
            }
        } else if (isInKey
                && term instanceof Term.Apply call
                && call.production().isFunction()
                && !hook.equals("LIST.element")) {
            inComputedKeys.addAll(Terms.variables(call).values());
        } else {
            for (Term child : term.children()) {
                visit(child, isInKey);
            }
        }
    }

    private void join(Term pattern, String hook, boolean isInKey) {
        Deque<Term> operands = new ArrayDeque<>(List.of(pattern));
        int rests = 0;
        while (!operands.isEmpty()) {
            Term operand = operands.pop();
            if (hook(operand).equals(hook)) {
                operand.children().reversed().forEach(operands::push);
            } else {
                if (operand instanceof Term.Variable && ++rests == 2) {
                    report.error(
                            operand.span(),
                            "a collection pattern can have at most one variable for the rest; this is the second");
                }
                visit(operand, isInKey);
            }
        }
    }

    private static String hook(Term term) {
        return term instanceof Term.Apply apply
                ? apply.production().attributes().get("hook", "")
                : "";
    }
}
