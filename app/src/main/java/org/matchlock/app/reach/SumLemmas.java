package org.matchlock.app.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;

/** K writes each sum of a term and a number as {@code X +Int 1} before it tries lemmas, so a lemma on that form is meant for all. */
final class SumLemmas {
    private SumLemmas() {}

    /** The theory with each such lemma also on {@code 1 +Int X} and on {@code X -Int -1}. These follow from it. */
    static Theory inEverySpelling(Theory theory) {
        RewriteSystem system = theory.rewriting();
        List<RewriteRule> rules = new ArrayList<>(system.rules());
        for (RewriteRule rule : system.rules()) {
            if (rule.kind() == RewriteRule.Kind.SIMPLIFICATION
                    && !rule.attributes().has("smt-lemma")
                    && rule.left().contains(SumLemmas::addsANumber)) {
                rules.add(withLeft(rule, respelled(rule.left(), (term, number) -> Operation.ADD.of(number, term))));
                rules.add(withLeft(
                        rule,
                        respelled(
                                rule.left(),
                                (term, number) -> Operation.SUBTRACT.of(
                                        term,
                                        Value.number(Sort.INT, number.integer().negate())))));
            }
        }
        return rules.size() == system.rules().size()
                ? theory
                : theory.toBuilder()
                        .rewriting(new RewriteSystem(rules, system.subsorts(), system.overloads()))
                        .build();
    }

    private static boolean addsANumber(Pattern pattern) {
        return Operation.ADD.heads(pattern)
                && pattern.sort().equals(Sort.INT)
                && pattern.children().size() == 2
                && pattern.children().getLast() instanceof Value;
    }

    private static Pattern respelled(Pattern pattern, BiFunction<Pattern, Value, Pattern> spelling) {
        Pattern inside = pattern.map(part -> respelled(part, spelling));
        return addsANumber(inside)
                ? spelling.apply(
                        inside.children().getFirst(), (Value) inside.children().getLast())
                : inside;
    }

    private static RewriteRule withLeft(RewriteRule rule, Pattern left) {
        return new RewriteRule(
                rule.label(),
                rule.kind(),
                left,
                rule.right(),
                rule.requires(),
                rule.ensures(),
                rule.existentials(),
                rule.priority(),
                rule.attributes(),
                rule.location());
    }
}
