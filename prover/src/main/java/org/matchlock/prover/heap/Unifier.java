package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Equations;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** The values found so far for the unknowns of a cover, and the conditions that still wait for them. */
final class Unifier {
    /** A condition on the heap that a want ends up with. */
    record Condition(Pattern pattern, Want scope) {}

    /** Conditions that still have unknowns or speak of keys, and predicates that only the solver can settle. */
    record Pending(List<Condition> waiting, List<Pattern> obligations) {
        static final Pending NONE = new Pending(List.of(), List.of());
    }

    private final Facts facts;
    private final Map<Variable, Pattern> values = new HashMap<>();
    private final List<Variable> trail = new ArrayList<>();

    Unifier(Facts facts) {
        this.facts = facts;
    }

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (trail.size() > mark) {
            values.remove(trail.removeLast());
        }
    }

    void bind(Variable unknown, Pattern value) {
        values.put(unknown, value);
        trail.add(unknown);
    }

    Pattern resolve(Pattern pattern) {
        return Terms.substitute(pattern, this::valueOf);
    }

    private @Nullable Pattern valueOf(Variable variable) {
        Pattern value = values.get(variable);
        return value == null ? null : resolve(value);
    }

    /** Adds conditions and binds the unknowns that they determine. Returns null if they cannot all follow. */
    @Nullable
    Pending add(Pending pending, List<Pattern> conditions, Want scope) {
        Deque<Condition> work = new ArrayDeque<>();
        conditions.forEach(condition -> work.add(new Condition(condition, scope)));
        List<Condition> waiting = new ArrayList<>(pending.waiting);
        List<Pattern> obligations = new ArrayList<>();
        for (int seen = mark(); !work.isEmpty(); ) {
            if (!settle(work.poll(), work, waiting, obligations)) {
                return null;
            }
            if (work.isEmpty() && seen != mark()) {
                seen = mark();
                waiting.removeIf(condition -> condition.pattern.isPredicate() && work.add(condition));
            }
        }
        return new Pending(
                waiting, obligations.isEmpty() ? pending.obligations : Atoms.concat(pending.obligations, obligations));
    }

    private boolean settle(
            Condition condition, Deque<Condition> work, List<Condition> waiting, List<Pattern> obligations) {
        if (!condition.pattern.isPredicate()) {
            return waiting.add(condition);
        }
        Pattern predicate = condition.pattern instanceof Equals(Pattern left, Pattern right)
                        && !(right instanceof Value(var _, Boolean _))
                ? equal(resolve(left), resolve(right))
                : resolve(condition.pattern);
        List<Pattern> simpler = simpler(predicate);
        if (simpler == null || !simpler.equals(List.of(predicate))) {
            Objects.requireNonNullElse(simpler, List.<Pattern>of())
                    .forEach(part -> work.add(new Condition(part, condition.scope)));
            return simpler != null;
        }
        if (!Workspace.hasUnknown(predicate)) {
            Truth truth = facts.truth(predicate instanceof Equals ? Terms.normal(predicate) : predicate);
            return truth == Truth.TRUE
                    || (truth == Truth.UNKNOWN && !isHopeless(predicate) && obligations.add(predicate));
        }
        List<Equations.Solution> solutions =
                predicate instanceof Equals equation ? Equations.solutions(equation, Workspace::isUnknown) : List.of();
        if (solutions.isEmpty()) {
            return waiting.add(new Condition(predicate, condition.scope));
        }
        Pattern value = solutions.getFirst().value();
        bind(solutions.getFirst().variable(), value);
        return Patterns.isFunctional(value) || work.add(new Condition(Terms.normal(ceil(value)), condition.scope));
    }

    private static @Nullable List<Pattern> simpler(Pattern predicate) {
        if (predicate instanceof Equals(Pattern left, Pattern right)
                && !(left instanceof Variable && !left.equals(right) && !(right instanceof Bottom))) {
            List<Equals> parts = new ArrayList<>();
            return Equations.split(left, right, parts) ? List.copyOf(parts) : null;
        }
        return predicate instanceof And ? predicate.children() : List.of(predicate);
    }

    /** Plain terms that nothing constrains are equal only if they look it. */
    private boolean isHopeless(Pattern predicate) {
        if (!(predicate instanceof Equals) || !predicate.children().stream().allMatch(Facts::isRigid)) {
            return false;
        }
        return Variables.free(predicate).stream().noneMatch(facts::constrains);
    }
}
