package org.matchlock.prover.guided;

import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** Knows a language and one annotated program, and says what to do in each state of one path. It is not trusted.
 *
 * <p>A variable whose name starts with three dots is taken for a frame, which only steers how a sequence is split. */
public interface Guide {
    /** The values are those that the claim's variables, and the remembered ones, have in this state. */
    Advice advise(Pattern term, Map<Variable, Pattern> values);

    /** What to do. The guide in it takes over afterwards. */
    sealed interface Advice {}

    /** Take a step. */
    record Step(Guide next) implements Advice {}

    /** Take a step that needs the entry at this key, which may lie inside an abstraction. */
    record Access(Pattern key, Guide next) implements Advice {}

    /** Take a step that needs the first item of this sequence. */
    record Read(Pattern sequence, Guide next) implements Advice {}

    /** Go to the target of a claim, in place of the steps that lead there. */
    record Call(Pattern claim, Guide next) implements Advice {}

    /**
     * Match a pattern, and go on from it by a step. Its other variables are those of the state.
     *
     * @param unknowns the variables that the match finds
     * @param remembered those of them that keep their values for later
     * @param varying those of them whose values are forgotten
     * @param recurs whether a loop comes back here, with other values for those
     */
    record Cut(
            Object name,
            Pattern pattern,
            Set<Variable> unknowns,
            Set<Variable> remembered,
            Set<Variable> varying,
            boolean recurs,
            Guide next)
            implements Advice {}

    /** Show that the state is one that the last cut with this name already stands for. */
    record Repeat(Object name) implements Advice {}

    /** Show that the state is in the claim's target. */
    record Finish() implements Advice {}

    /** Show that there is no such state. */
    record Refute() implements Advice {}
}
