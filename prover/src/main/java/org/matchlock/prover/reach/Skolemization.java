package org.matchlock.prover.reach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;

/** Gives each {@code ?} variable of an equation a function of its own, so that the equation can be used like any other. */
public final class Skolemization {
    private static final String MARK = "chosen";

    private Skolemization() {}

    /** A theory with the same consequences in the old symbols. */
    public static Theory of(Theory theory) {
        RewriteSystem system = theory.rewriting();
        if (system.rules().stream().noneMatch(Skolemization::chooses)) {
            return theory;
        }
        Theory.Builder builder = theory.toBuilder();
        List<RewriteRule> rules = new ArrayList<>();
        for (RewriteRule rule : system.rules()) {
            rules.add(chooses(rule) ? withFunctions(rule, rules.size(), builder) : rule);
        }
        return builder.rewriting(new RewriteSystem(rules, system.subsorts(), system.overloads()))
                .build();
    }

    /** The name of the variable that the function stands for, if it does. */
    static Optional<String> variable(Symbol function) {
        return function.attributes().get(MARK);
    }

    private static boolean chooses(RewriteRule rule) {
        return rule.kind() != RewriteRule.Kind.TRANSITION
                && !rule.existentials().isEmpty()
                && Stream.of(rule.left(), rule.right(), rule.requires(), rule.ensures())
                        .noneMatch(part -> part.contains(SetVariable.class::isInstance));
    }

    private static RewriteRule withFunctions(RewriteRule rule, int number, Theory.Builder theory) {
        Set<Variable> given = new LinkedHashSet<>();
        Stream.of(rule.left(), rule.requires(), rule.right(), rule.ensures())
                .forEach(part -> given.addAll(Variables.free(part)));
        rule.existentials().forEach(given::remove);
        List<Sort> sorts = given.stream().map(Variable::sort).toList();
        Map<Variable, Pattern> calls = new HashMap<>();
        for (Variable variable : rule.existentials()) {
            Symbol function = Symbol.of(
                            variable.name() + "-of-rule-" + number, Symbol.Kind.FUNCTION, sorts, variable.sort())
                    .withAttributes(Attributes.NONE.with("function").with(MARK, variable.name()));
            theory.symbol(function);
            calls.put(variable, new Application(function, List.<Pattern>copyOf(given)));
        }
        Substitution chosen = Substitution.of(calls);
        return new RewriteRule(
                rule.label(),
                rule.kind(),
                rule.left(),
                chosen.apply(rule.right()),
                rule.requires(),
                chosen.apply(rule.ensures()),
                List.of(),
                rule.priority(),
                rule.attributes(),
                rule.location());
    }
}
