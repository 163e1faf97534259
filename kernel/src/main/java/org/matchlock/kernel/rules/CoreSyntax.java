package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.And;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** Expands the derived forms into negation, binary conjunction, {@code exists}, {@code ceil} and fixpoints. */
final class CoreSyntax {
    private CoreSyntax() {}

    /** Equality up to bound names, derived forms and double negation. */
    static boolean same(Pattern left, Pattern right) {
        return left.equals(right) || expand(left).equals(expand(right));
    }

    static Pattern expand(Pattern pattern) {
        Pattern inner = pattern.map(CoreSyntax::expand);
        return switch (inner) {
            case Bottom _ -> not(TOP);
            case Not(Pattern operand) -> negate(operand);
            case And(List<Pattern> operands) ->
                operands.stream().reduce(CoreSyntax::both).orElse(TOP);
            case Or(List<Pattern> operands) ->
                negate(operands.stream()
                        .map(CoreSyntax::negate)
                        .reduce(CoreSyntax::both)
                        .orElse(TOP));
            case Implies(Pattern premise, Pattern conclusion) -> onlyIf(premise, conclusion);
            case Iff(Pattern left, Pattern right) -> both(onlyIf(left, right), onlyIf(right, left));
            case Forall(Variable x, Pattern body) -> not(exists(x, negate(body)));
            case Floor(Pattern operand) -> not(ceil(negate(operand)));
            case Equals(Pattern left, Pattern right) -> not(ceil(not(both(onlyIf(left, right), onlyIf(right, left)))));
            case In(Pattern element, Pattern container) -> ceil(both(element, container));
            default -> inner;
        };
    }

    /** The operands of a conjunction as it reads without parentheses, grouped to the left. */
    static List<Pattern> leftmostOperands(Pattern pattern) {
        if (!(pattern instanceof And(List<Pattern> operands)) || operands.isEmpty()) {
            return List.of(pattern);
        }
        List<Pattern> flat = new ArrayList<>(leftmostOperands(operands.get(0)));
        flat.addAll(operands.subList(1, operands.size()));
        return flat;
    }

    private static Pattern negate(Pattern pattern) {
        return pattern instanceof Not(Pattern operand) ? operand : not(pattern);
    }

    private static Pattern both(Pattern left, Pattern right) {
        return new And(List.of(left, right));
    }

    private static Pattern onlyIf(Pattern premise, Pattern conclusion) {
        return not(both(premise, negate(conclusion)));
    }
}
