package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.rewriting.RewriteRule;

/** Warns of a function's rules that a run never reaches, because unconditional rules before them match first. */
record UselessRules(Signature signature, Coverage coverage, Report report) {
    void check(List<Rule> rules) {
        Map<String, List<Rule>> byFunction = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            boolean isExecuted = !rule.attributes().has("simplification")
                    && !rule.attributes().has("non-executable");
            if (rule.kind() == Sentence.Kind.RULE
                    && head != null
                    && head.production().isFunction()
                    && isExecuted) {
                byFunction.computeIfAbsent(head.label(), _ -> new ArrayList<>()).add(rule);
            }
        }
        for (List<Rule> definition : byFunction.values()) {
            if (definition.size() > 1) {
                checkInOrder(definition);
            }
        }
    }

    private void checkInOrder(List<Rule> definition) {
        definition.sort(Comparator.comparingInt(UselessRules::priority));
        List<List<Term>> earlier = new ArrayList<>();
        for (Rule rule : definition) {
            Term.Apply head = Objects.requireNonNull(rule.head());
            boolean isCatchAll = priority(rule) > priority(definition.getFirst());
            if (earlier.stream().anyMatch(row -> covers(row, head.children()))
                    || (isCatchAll
                            && coverage.isExhaustive(earlier, head.production().argumentSorts()))) {
                report.warning(
                        rule.span(),
                        "useless-rule",
                        "this rule never applies: those that are tried before it match first");
            } else if (rule.requires() == null && !Terms.is(rule.body(), Builtins.WITH_CONTEXT) && isLinear(head)) {
                earlier.add(head.children());
            }
        }
    }

    private static int priority(Rule rule) {
        String given = rule.attributes().get("priority", "");
        if (AttributeChecks.isNumber(given)) {
            return Integer.parseInt(given);
        }
        return rule.attributes().has("owise") ? RewriteRule.OWISE_PRIORITY : RewriteRule.DEFAULT_PRIORITY;
    }

    private static boolean isLinear(Term pattern) {
        Set<String> seen = new HashSet<>();
        return !Terms.contains(pattern, term -> term instanceof Term.Variable variable && !seen.add(variable.name()));
    }

    private boolean covers(List<Term> general, List<Term> specific) {
        for (int i = 0; i < general.size(); i++) {
            boolean isCovered = general.get(i) instanceof Term.Variable variable
                    ? signature.order().isSubsort(signature.sortOf(specific.get(i)), variable.sort())
                    : Terms.sameNode(general.get(i), specific.get(i))
                            && covers(general.get(i).children(), specific.get(i).children());
            if (!isCovered) {
                return false;
            }
        }
        return true;
    }
}
