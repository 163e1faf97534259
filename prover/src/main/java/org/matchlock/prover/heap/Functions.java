package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.or;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Part;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.Evaluator;
import org.matchlock.logic.model.Interpretation;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.model.Undecidable;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.define.Equation;
import org.matchlock.prover.heap.pure.Terms;

/** Computes the functions and predicates that a theory defines by equations, on ground terms. */
final class Functions implements Interpretation {
    private static final int DEEPEST_RECURSION = 2000;

    private final Workspace work;
    private final Supplier<Definitions> definitions;
    private @Nullable Evaluator evaluator;
    private int depth;

    Functions(Workspace work, Supplier<Definitions> definitions) {
        this.work = work;
        this.definitions = definitions;
    }

    /** Whether the pattern applies a user's function or predicate, about which only the theory can tell. */
    static boolean isCall(Pattern pattern) {
        return pattern instanceof Application application
                && !StandardModel.interprets(application.symbol())
                && !application.sort().domain().isMap()
                && !Part.isDivider(application);
    }

    /** The normal pattern with each ground call that the equations settle replaced by its result. */
    Pattern evaluate(Pattern pattern) {
        return !work.theory.axioms().isEmpty() && pattern.contains(Functions::isCall)
                ? Terms.normal(computed(pattern))
                : pattern;
    }

    private Pattern computed(Pattern pattern) {
        if (!isCall(pattern) || !Variables.isGround(pattern)) {
            return pattern.map(this::computed);
        }
        try {
            if (pattern.isPredicate()) {
                return Terms.of(evaluator().holds(pattern, Map.of()));
            }
            return or(evaluator().elements(pattern, pattern.sort(), Map.of()).stream()
                    .map(StandardModel::term)
                    .toList());
        } catch (Undecidable open) {
            return pattern;
        }
    }

    private Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = new Evaluator(work.theory, this, Deadline.never());
        }
        return evaluator;
    }

    @Override
    public @Nullable List<Pattern> carrier(Sort sort) {
        if (sort.domain() == Domain.FREE
                && !sort.isAny()
                && work.theory.dataType(sort).isEmpty()) {
            throw new Undecidable("the carrier of " + sort + " is open");
        }
        return null;
    }

    @Override
    public @Nullable Set<Pattern> apply(Symbol symbol, List<Pattern> elements) {
        if (StandardModel.interprets(symbol)) {
            return null;
        }
        work.deadline().check();
        try {
            for (Equation equation : ++depth > DEEPEST_RECURSION
                    ? List.<Equation>of()
                    : definitions.get().equations(symbol)) {
                Map<Variable, Pattern> valuation = equation.match(elements).orElse(null);
                if (valuation != null && evaluator().holds(equation.guard(), valuation)) {
                    return evaluator().elements(equation.body(), symbol.resultSort(), valuation);
                }
            }
        } finally {
            depth--;
        }
        throw new Undecidable("no equation gives a value of " + symbol);
    }
}
