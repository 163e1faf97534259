package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;
import org.matchlock.prover.match.Matcher;

/**
 * Turns a cover in which every atom is made into a {@link Match}, and offers it to the test.
 *
 * @param index the number of the case that was covered
 * @param budget says whether one more step may be taken
 */
record Completion(
        Branch branch, Unifier unifier, Want root, int index, BooleanSupplier budget, Predicate<Match> accepts) {
    /** Equations that unification left open may still be solved by matching modulo laws. */
    boolean finish(Unifier.Pending pending) {
        for (Unifier.Condition condition : pending.waiting()) {
            if (condition.pattern() instanceof Equals(Pattern one, Pattern other)
                    && !one.sort().domain().isNumber()
                    && !one.sort().equals(Sort.BOOL)
                    && Workspace.hasUnknown(one) != Workspace.hasUnknown(other)) {
                Pattern template = NormalForm.of(Workspace.hasUnknown(one) ? one : other);
                Set<Variable> unknowns = Variables.free(template);
                unknowns.removeIf(variable -> !Workspace.isUnknown(variable));
                Pattern subject = NormalForm.of(Workspace.hasUnknown(one) ? other : one);
                if (Matcher.first(
                                template,
                                subject,
                                unknowns,
                                branch.library.work.deadline(),
                                found -> finish(pending, found))
                        .isPresent()) {
                    return true;
                }
                break;
            }
        }
        Match match = match(pending);
        return match != null && accepts.test(match);
    }

    private boolean finish(Unifier.Pending pending, Map<AnyVariable, Pattern> found) {
        List<Pattern> equations = new ArrayList<>();
        found.forEach((unknown, value) -> equations.add(equal(unknown, value)));
        int mark = unifier.mark();
        Unifier.Pending rest = !budget.getAsBoolean() ? null : unifier.add(pending, equations, root);
        boolean solved = rest != null && !equations.isEmpty() && finish(rest);
        unifier.undo(mark);
        return solved;
    }

    private @Nullable Match match(Unifier.Pending pending) {
        Map<Variable, Pattern> names = new LinkedHashMap<>();
        UnaryOperator<Pattern> finished = term -> Terms.substitute(
                unifier.resolve(term),
                variable -> Workspace.isUnknown(variable)
                        ? names.computeIfAbsent(variable, _ -> branch.library.work.fresh(variable))
                        : null);
        Pattern choice = and(pending.waiting().stream()
                .map(Unifier.Condition::pattern)
                .filter(Pattern::isPredicate)
                .map(finished)
                .toList());
        List<Variable> chosen =
                names.values().stream().map(Variable.class::cast).toList();
        List<Pattern> ownership = new ArrayList<>();
        for (Unifier.Condition condition : pending.waiting()) {
            if (!condition.pattern().isPredicate()) {
                BitSet scope = condition.scope().footprint();
                Pattern resolved = finished.apply(condition.pattern());
                Truth truth = branch.truth(scope, resolved);

                if (truth == Truth.FALSE) {
                    return null;
                }
                ownership.add(truth == Truth.TRUE ? TOP : branch.on(scope, resolved));
            }
        }
        List<BitSet> pieces = root.children.stream().map(Want::footprint).toList();
        return new Match(
                root.cover(index, finished),
                root.bindings(finished),
                root.footprint(),
                pieces,
                pending.obligations(),
                conjuncts(and(ownership)),
                chosen,
                choice);
    }
}
