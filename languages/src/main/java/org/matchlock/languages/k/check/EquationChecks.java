package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Checks the rules of functions, macros and lemmas, alone and against the other rules of their symbol. */
final class EquationChecks {
    private final List<Rule> rules;
    private final Signature signature;
    private final Report report;
    private final Map<String, List<Rule>> definitions = new LinkedHashMap<>();

    EquationChecks(List<Rule> rules, Signature signature, Report report) {
        this.rules = rules;
        this.signature = signature;
        this.report = report;
    }

    void check() {
        for (Rule rule : rules) {
            if (rule.kind() == Sentence.Kind.RULE) {
                check(rule, rule.head());
            }
        }
        for (List<Rule> definition : definitions.values()) {
            uniformly("concrete", definition);
            uniformly("symbolic", definition);
        }
    }

    private void check(Rule rule, Term.@Nullable Apply head) {
        boolean definesFunction = head != null && head.production().isFunction();
        if (rule.attributes().has("simplification")) {
            simplification(rule, head);
        } else if (head != null && definesFunction) {
            definitions.computeIfAbsent(head.label(), _ -> new ArrayList<>()).add(rule);
        }
        if (rule.attributes().has("non-executable") && !definesFunction) {
            report.error(rule.span(), "only a function's rule can be 'non-executable'");
        }
        if (rule.attributes().has("anywhere") && head == null) {
            report.error(rule.span(), "an 'anywhere' rule must have a symbol at the top of its left side");
        }
        if (rule.attributes().has("smt-lemma")) {
            Terms.forEach(rule.body(), this::requireSolverMeaning);
        }
        Term requires = rule.requires();
        if (rule.isMacro() && !rule.attributes().has("simplification") && requires != null && !isSortCheck(requires)) {
            report.error(
                    requires.span(), "a macro is expanded before anything runs, so its condition can only test sorts");
        }
    }

    private void simplification(Rule rule, Term.@Nullable Apply head) {
        Production top = head == null ? null : head.production();
        if (top != null && top.attributes().isMacro()) {
            return;
        }
        if (top == null || !(top.isFunction() || top.has("functional") || top.has(Builtins.CONNECTIVE))) {
            report.error(
                    rule.span(),
                    "a simplification must have a function or a logical connective at the top of its left side");
        } else if (rule.attributes().has("comm")
                && !top.has("comm")
                && !top.label().equals(Builtins.EQUALS)) {
            report.error(rule.span(), "this rule is marked 'comm', but " + Report.name(top) + " is not");
        }
    }

    private void requireSolverMeaning(Term term) {
        if (term instanceof Term.Apply apply && !apply.production().attributes().isMacro()) {
            Production production = apply.production();
            if (!production.has("smtlib")
                    && !production.has("smt-hook")
                    && !production.has("hook")
                    && !production.has(Builtins.CONNECTIVE)) {
                report.error(
                        apply.span(),
                        Report.name(production)
                                + " is in an 'smt-lemma', so its production needs 'smtlib' or 'smt-hook'");
            }
        }
    }

    private boolean isSortCheck(Term condition) {
        if (condition instanceof Term.Apply apply) {
            return apply.label().equals("_andBool_")
                    ? isSortCheck(apply.child(0)) && isSortCheck(apply.child(1))
                    : isSortPredicate(apply.label(), signature);
        }
        return condition instanceof Term.Token;
    }

    static boolean isSortPredicate(String label, Signature signature) {
        return label.startsWith("is") && signature.sorts().contains(label.substring(2));
    }

    /** If only some rules were withheld from symbolic arguments, the others could apply in their place. */
    private void uniformly(String attribute, List<Rule> definition) {
        boolean all = true;
        for (Rule rule : definition) {
            all &= rule.attributes().has(attribute);
        }
        for (Rule rule : all ? List.<Rule>of() : definition) {
            if (rule.attributes().has(attribute)) {
                report.error(
                        rule.span(),
                        "either all rules of a function are '" + attribute
                                + "' or none; or mark this one 'simplification'");
            }
        }
    }
}
