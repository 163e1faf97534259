package org.matchlock.kernel.reach.symbolic;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/**
 * A constrained term. It stands for each valuation under which the facts hold and the term and the values are defined. The
 * values are those of the claim's own variables, which need not occur any more once an equation has been solved for them.
 */
public final class State {
    private final Pattern term;
    private final Facts facts;
    private final Map<Variable, Pattern> values;
    private final long lastName;

    State(Pattern term, Facts facts, Map<Variable, Pattern> values, long lastName) {
        this.term = term;
        this.facts = facts;
        this.values = values;
        this.lastName = lastName;
    }

    /** The state that says nothing of these variables, and has no term to speak of. */
    public static State over(Collection<Variable> variables) {
        Names names = new Names(0);
        Map<Variable, Pattern> values = new LinkedHashMap<>();
        for (Variable variable : variables) {
            values.put(variable, variable);
            names.avoid(variable);
        }
        return new State(Value.TRUE, new Facts(), Collections.unmodifiableMap(values), names.last());
    }

    public Pattern term() {
        return term;
    }

    public Facts facts() {
        return facts;
    }

    public Map<Variable, Pattern> values() {
        return values;
    }

    long lastName() {
        return lastName;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof State that
                && term.equals(that.term)
                && values.equals(that.values)
                && (facts == that.facts || facts.all().equals(that.facts.all()));
    }

    @Override
    public int hashCode() {
        return 31 * term.hashCode() + facts.all().size();
    }

    @Override
    public String toString() {
        return term + " where " + facts.all();
    }
}
