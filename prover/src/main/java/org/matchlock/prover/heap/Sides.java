package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;

/** A claim taken apart propositionally: it holds where all of the left implies some of the right. */
record Sides(List<Pattern> left, List<Pattern> right) {
    static Sides of(Pattern claim) {
        Sides sides = new Sides(new ArrayList<>(), new ArrayList<>());
        sides.conclude(claim);
        return sides;
    }

    private void conclude(Pattern pattern) {
        switch (pattern) {
            case Bottom _ -> {}
            case Or(List<Pattern> operands) -> operands.forEach(this::conclude);
            case Not(Pattern operand) -> assume(operand);
            case Implies(Pattern premise, Pattern conclusion) -> {
                assume(premise);
                conclude(conclusion);
            }
            default -> right.add(pattern);
        }
    }

    private void assume(Pattern pattern) {
        for (Pattern conjunct : conjuncts(pattern)) {
            if (conjunct instanceof Not(Pattern operand) && !operand.isPredicate()) {
                conclude(operand);
            } else {
                left.add(conjunct);
            }
        }
    }

    /** The left side with one of its spatial conjuncts, for each of them. */
    List<Pattern> premises() {
        List<Pattern> pure = left.stream().filter(Pattern::isPredicate).toList();
        List<Pattern> premises = left.stream()
                .filter(one -> !one.isPredicate())
                .map(one -> and(Atoms.concat(pure, List.of(one))))
                .toList();
        return premises.isEmpty() ? List.of(and(pure)) : premises;
    }
}
