package org.matchlock.prover.logic;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.goal.Steps;

/** Restates facts so that a solver can match them against terms. */
final class Triggers {
    private Triggers() {}

    /** {@code f(n + 1) = …} as {@code f(n) = …} for positive n, since a solver does not match modulo arithmetic. */
    static Optional<Derivation> withoutSums(Derivation fact) {
        Pattern open = CoarseRule.opened(fact.conclusion());
        if (!((open instanceof Equals || open instanceof Iff) && open.children().get(0) instanceof Application head)
                || head.symbol().operation() != null) {
            return Optional.empty();
        }
        Map<AnyVariable, Pattern> shifts = new LinkedHashMap<>();
        List<Pattern> arguments = new ArrayList<>(head.arguments());
        for (Pattern argument : head.arguments()) {
            if (Operation.ADD.heads(argument)
                    && argument.children().get(0) instanceof Variable variable
                    && argument.children().get(1) instanceof Value
                    && head.arguments().stream()
                                    .filter(other -> Variables.isFree(variable, other))
                                    .count()
                            == 1) {
                shifts.put(
                        variable,
                        Operation.SUBTRACT.of(variable, argument.children().get(1)));
                arguments.set(arguments.indexOf(argument), variable);
            }
        }
        if (shifts.isEmpty()) {
            return Optional.empty();
        }
        Derivation shifted = Steps.instance(Steps.open(fact), shifts);
        Pattern defined = and(shifts.values().stream().map(Patterns::ceil).toList());
        Pattern restated = implies(
                defined,
                equal(
                        head.withChildren(arguments),
                        Substitution.of(shifts).apply(open.children().get(1))));
        Derivation everywhere = Steps.reclose(shifted, Steps.asPredicate(shifted.conclusion()));
        return Optional.of(Steps.modusPonens(
                everywhere, CoarseRule.FIRST_ORDER.derive(implies(everywhere.conclusion(), restated))));
    }
}
