package org.matchlock.machine.plan;

import java.util.List;
import java.util.Set;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Signature;

/** Adds conditions to a clause whose left side has been matched. */
final class SideConditions {
    private final Program program;
    private final Signature signature;
    private final Clause clause;
    private final Set<Variable> indexedVariables;

    /** The indexed variables are those whose places the decision tree can test. */
    SideConditions(Program program, Clause clause, Set<Variable> indexedVariables) {
        this.program = program;
        this.signature = program.signature();
        this.clause = clause;
        this.indexedVariables = indexedVariables;
    }

    /** Adds a side condition. What it says about the sorts of matched terms becomes a test that the tree can share. */
    void require(Pattern condition) {
        if (condition instanceof Equals(Pattern left, Value right) && right.equals(Value.TRUE)) {
            require(left);
        } else if ((condition instanceof And && condition.isPredicate()) || isConjunction(condition)) {
            for (Pattern operand : condition.children()) {
                require(operand);
            }
        } else if (!(condition instanceof Top) && !condition.equals(Value.TRUE) && !requireSort(condition)) {
            clause.conditions.add(condition);
        }
    }

    private static boolean isConjunction(Pattern condition) {
        return condition instanceof Application application
                && List.of("BOOL.and", "BOOL.andThen").contains(Labels.hook(application.symbol()));
    }

    /** Whether a test could take the place of the whole condition. */
    private boolean requireSort(Pattern condition) {
        boolean negated = Operation.NOT.heads(condition);
        Pattern call = negated ? condition.children().getFirst() : condition;
        if (!(call instanceof Application application) || call.children().size() != 1) {
            return false;
        }
        Pattern item = SortPredicate.subject(application.argument(0), signature);
        Expr place = item instanceof Variable && !item.sort().equals(signature.computations())
                ? clause.scope.variables().get(item)
                : null;
        SortPredicate predicate = place == null ? null : program.sortPredicate(application.symbol());
        if (place == null || predicate == null) {
            return false;
        }
        clause.addTest(
                place, negated ? predicate.mayFail() : predicate.mayHold(), condition, indexedVariables.contains(item));
        return predicate.isExact();
    }
}
