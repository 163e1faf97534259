package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Checks that functions which read the configuration are not called where there is none to give them. */
final class ConfigurationReads {
    private final Map<String, List<Rule>> definitions = new LinkedHashMap<>();
    private final Report report;

    ConfigurationReads(List<Rule> rules, Report report) {
        this.report = report;
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            if (rule.kind() == Sentence.Kind.RULE
                    && head != null
                    && head.production().isFunction()) {
                definitions
                        .computeIfAbsent(head.label(), _ -> new ArrayList<>())
                        .add(rule);
            }
        }
    }

    void checkSortPredicates(Signature signature) {
        for (Map.Entry<String, List<Rule>> definition : definitions.entrySet()) {
            String label = definition.getKey();
            for (Rule rule :
                    EquationChecks.isSortPredicate(label, signature) ? definition.getValue() : List.<Rule>of()) {
                if (reads(rule, new HashSet<>(Set.of(label)))) {
                    report.error(
                            rule.span(),
                            "the sort predicate " + label
                                    + " must not depend on the configuration, even through another function");
                }
            }
        }
    }

    void checkInitialValues(List<Term> values) {
        for (Term value : values) {
            Terms.forEach(value, term -> {
                if (term instanceof Term.Apply call && reads(call, new HashSet<>())) {
                    report.error(
                            call.span(),
                            Report.name(call.production())
                                    + " reads the configuration, so it cannot help to build the first one");
                }
            });
        }
    }

    private boolean reads(Rule rule, Set<String> seen) {
        return Terms.is(rule.body(), Builtins.WITH_CONTEXT)
                || rule.parts().stream()
                        .anyMatch(part ->
                                Terms.contains(part, term -> term instanceof Term.Apply call && reads(call, seen)));
    }

    private boolean reads(Term.Apply call, Set<String> seen) {
        List<Rule> rules = definitions.get(call.label());
        return rules != null && seen.add(call.label()) && rules.stream().anyMatch(rule -> reads(rule, seen));
    }
}
