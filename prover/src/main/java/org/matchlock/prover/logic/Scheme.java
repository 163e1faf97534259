package org.matchlock.prover.logic;

import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.forall;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.Principles;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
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
            Pattern statement = forall(variable, property);
            schemes.add(new Scheme(FixpointRule.STRUCTURAL_INDUCTION.derive(
                    Principles.structuralInduction(theory, List.of(statement)), Hint.of(statement), List.of())));
        }
        if (domain.isNumber() || domain == Domain.SEQ) {
            schemes.add(byMeasure(goal, domain == Domain.SEQ ? Operation.SIZE.of(variable) : variable));
        }
        for (Variable lower : others) {
            if (domain.isNumber() && lower.sort().equals(variable.sort()) && schemes.size() < 4) {
                schemes.add(byMeasure(goal, Operation.SUBTRACT.of(asInteger(variable), asInteger(lower))));
            }
        }
        return schemes;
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
