package org.matchlock.machine;

import java.util.List;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.ltl.Formula;

/**
 * What every run must satisfy. A final state repeats forever. A negative bound is none.
 *
 * @param atoms the meaning of the formula's atoms, by number
 * @param fair whether only weakly fair runs count: those in which no process stays able to move without ever moving
 * @param depth the greatest distance from the initial state to explore
 * @param states the most states to explore
 */
public record Requirement(Formula formula, List<Atom> atoms, boolean fair, long depth, long states) {
    /** A property of one state. */
    public sealed interface Atom {}

    /** The state matches the pattern, under the condition. */
    public record Matches(Pattern pattern, Pattern condition) implements Atom {}

    /** No rule applies to the state. */
    public record IsFinal() implements Atom {}
}
