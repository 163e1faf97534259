package org.matchlock.machine;

import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** A state that a search found, with each way in which it matches the goal, and the path to it if that was asked for. */
public record Solution(Pattern state, List<Map<Variable, Pattern>> matches, List<Transition> path) {}
