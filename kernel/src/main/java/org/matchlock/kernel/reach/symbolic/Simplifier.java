package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;

/**
 * Evaluates patterns under the facts of one state. Every result is equal to its input wherever those facts hold, and depends on
 * nothing but the state and the calls made so far.
 *
 * <p>Bindings must be in normal form and defined. A pattern that is not over the state's variables must have all of its own bound.
 */
public final class Simplifier {
    final Semantics semantics;
    final Constructors constructors;
    final Listener listener;
    final Deadline deadline;
    final Terms terms = new Terms(this);
    final Formulas formulas = new Formulas(this);
    final Atoms atoms = new Atoms(this);
    final Equations equations = new Equations(this);
    final KeyedOperations keyed = new KeyedOperations(this);

    private final State state;
    private final Names names;
    private final Map<Pattern, Pattern> local = new HashMap<>();

    public Simplifier(Semantics semantics, State state, Listener listener, Deadline deadline) {
        this.semantics = semantics;
        this.constructors = semantics.constructors();
        this.state = state;
        this.listener = listener;
        this.deadline = deadline;
        this.names = new Names(state.lastName());
    }

    public State state() {
        return state;
    }

    public Names names() {
        return names;
    }

    /** The normal form of a pattern of this sort. See {@link Needs} for what it means. */
    public Pattern term(Pattern pattern, Sort sort, Map<Variable, Pattern> bindings, Needs needs) {
        return terms.evaluate(pattern, sort, bindings, needs);
    }

    /** The normal form of a predicate. */
    public Pattern formula(Pattern predicate, Map<Variable, Pattern> bindings) {
        Rejection.unless(predicate.isPredicate(), "this is no predicate", predicate);
        return formulas.predicate(predicate, bindings);
    }

    /** The existential closure of a predicate in normal form over fresh variables. */
    public Pattern some(List<Variable> variables, Pattern formula) {
        return formulas.some(variables, formula);
    }

    /** Every way in which the rule applies to the state's term, whatever its priority. */
    public List<Instance> instances(Clause rule) {
        if (!Unifier.mayMatch(rule.left(), true, state.term(), constructors)) {
            return List.of();
        }
        Clause.Body body = rule.body();
        return new Unifier(this, Unifier.Mode.EXACT, body)
                .instances(List.of(new Pair(body.left(), state.term())), body.requires());
    }

    /** Some ways in which the state's term matches the pattern, in which the given variables are already bound. */
    public List<Instance> matches(Pattern pattern, Set<Variable> variables, Map<Variable, Pattern> given) {
        return unify(Unifier.Mode.SUFFICIENT, pattern, variables, given);
    }

    /** As {@link #matches}, but no way is left out, though the guards may be harder to decide. */
    public List<Instance> allMatches(Pattern pattern, Set<Variable> variables, Map<Variable, Pattern> given) {
        return unify(Unifier.Mode.EXACT, pattern, variables, given);
    }

    private List<Instance> unify(
            Unifier.Mode mode, Pattern pattern, Set<Variable> variables, Map<Variable, Pattern> given) {
        return mayMatch(pattern)
                ? new Unifier(this, mode, variables, given).instances(List.of(new Pair(pattern, state.term())), TOP)
                : List.of();
    }

    /** False only if the pattern and the state's term have constructors that clash. */
    public boolean mayMatch(Pattern pattern) {
        return Unifier.mayMatch(pattern, false, state.term(), constructors);
    }

    /** The part of the state where the predicate holds, with another term that is in normal form. Null if it is seen to be empty. */
    public @Nullable State where(Pattern predicate, Pattern term) {
        State moved = new State(term, state.facts(), state.values(), names.last());
        return Connectives.isTop(predicate)
                ? moved
                : Connectives.isBottom(predicate) ? null : new Assumption(this, moved).add(predicate);
    }

    /** The state without one of its facts. */
    public State without(Pattern fact) {
        Facts fewer = new Facts(state.facts());
        fewer.remove(fact, constructors);
        return new State(state.term(), fewer, state.values(), names.last());
    }

    /** Does the work as if a predicate in normal form were among the facts. */
    public <T> T assuming(Pattern formula, Supplier<T> work) {
        List<Pattern> added = new ArrayList<>();
        try {
            suppose(formula, added);
            return work.get();
        } finally {
            retract(added);
        }
    }

    void suppose(Pattern formula, List<Pattern> added) {
        for (Pattern fact : Connectives.isDecided(formula) ? List.<Pattern>of() : conjuncts(formula)) {
            for (Pair replacement : Facts.replacements(fact, constructors)) {
                if (local.putIfAbsent(replacement.left(), replacement.right()) == null) {
                    added.add(replacement.left());
                }
            }
        }
    }

    void retract(List<Pattern> added) {
        for (Pattern key : added) {
            local.remove(key);
        }
    }

    /** What the facts say that a predicate or a defined call is, or else the pattern itself. */
    Pattern known(Pattern pattern) {
        Pattern found = local.isEmpty() ? null : local.get(pattern);
        found = found != null ? found : state.facts().replacement(pattern);
        return found != null ? found : pattern;
    }
}
