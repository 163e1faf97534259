package org.matchlock.prover.logic;

import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.forall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.Principles;
import org.matchlock.logic.And;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Steps;

/** An instance of an induction rule, of the form "these cases imply the goal". */
record Scheme(Derivation principle) {
    /** The ways to do induction on a variable of an opened goal. */
    static List<Scheme> all(Theory theory, Pattern goal, Variable variable) {
        Set<Variable> others = Variables.free(goal);
        others.remove(variable);
        Pattern property = forall(others, Steps.asPredicate(goal));
        Domain domain = variable.sort().domain();
        List<Scheme> schemes = new ArrayList<>();
        if (domain != Domain.INT) {
            schemes.add(structural(theory, List.of(forall(variable, property))));
        }
        if (domain.isNumber() || domain == Domain.SEQ) {
            schemes.add(byMeasure(goal, domain == Domain.SEQ ? Operation.SIZE.of(variable) : variable));
        }
        mutual(theory, conjuncts(goal)).ifPresent(scheme -> schemes.add(0, scheme));
        for (Variable lower : others) {
            if (domain.isNumber() && lower.sort().equals(variable.sort()) && schemes.size() < 4) {
                schemes.add(byMeasure(goal, Operation.SUBTRACT.of(asInteger(variable), asInteger(lower))));
            }
        }
        return schemes;
    }

    private static Scheme structural(Theory theory, List<Pattern> statements) {
        return new Scheme(FixpointRule.STRUCTURAL_INDUCTION.derive(
                Principles.structuralInduction(theory, statements),
                Hint.of(statements.toArray(Pattern[]::new)),
                List.of()));
    }

    /** Simultaneous induction, where each conjunct is about a data type of its own. */
    private static Optional<Scheme> mutual(Theory theory, List<Pattern> conjuncts) {
        Map<Sort, Pattern> statements = new LinkedHashMap<>();
        for (Pattern conjunct : conjuncts) {
            Set<Variable> others = Variables.free(conjunct);
            Variable variable = others.stream()
                    .filter(free -> theory.dataType(free.sort())
                                    .filter(DataType::inductive)
                                    .isPresent()
                            && !statements.containsKey(free.sort()))
                    .findFirst()
                    .orElse(null);
            if (variable == null || conjuncts.size() < 2) {
                return Optional.empty();
            }
            others.remove(variable);
            statements.put(variable.sort(), forall(variable, forall(others, Steps.asPredicate(conjunct))));
        }
        return statements.isEmpty()
                ? Optional.empty()
                : Optional.of(structural(theory, List.copyOf(statements.values())));
    }

    /** The opened goal, from the principle's conclusion. */
    Derivation specialise(Derivation conclusion, Pattern goal) {
        if (!(conclusion.conclusion() instanceof And(List<Pattern> statements))) {
            return Steps.open(conclusion);
        }
        return Steps.propositionally(
                goal,
                statements.stream()
                        .map(part -> Steps.open(Steps.propositionally(part, List.of(conclusion))))
                        .toList());
    }

    private static Pattern asInteger(Variable number) {
        return number.sort().domain() == Domain.NAT ? Operation.WIDEN.at(Sort.INT, number) : number;
    }

    private static Scheme byMeasure(Pattern goal, Pattern measure) {
        List<Variable> variables = List.copyOf(Variables.free(goal));
        Pattern property = Steps.asPredicate(goal);
        Hint hint = new Hint(
                "", List.of(property, measure), List.of(), List.of(Hint.of(variables.toArray(Pattern[]::new))));
        return new Scheme(FixpointRule.MEASURE_INDUCTION.derive(
                Principles.measureInduction(property, measure, variables), hint, List.of()));
    }

    List<Pattern> cases() {
        return conjuncts(((Implies) principle.conclusion()).premise());
    }

    /** The principle's conclusion, from a derivation of each case. */
    Derivation conclude(List<Derivation> cases) {
        return Steps.modusPonens(Steps.propositionally(((Implies) principle.conclusion()).premise(), cases), principle);
    }
}
