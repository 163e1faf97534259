package org.matchlock.app.tests;

import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * An input, and what the machine did with it.
 *
 * @param conditions what is true of just the inputs that take this path
 * @param isCut whether the conditions are those of the path's beginning only, because a bound ended the search there
 */
record TestCase(Map<Variable, Pattern> input, List<String> conditions, boolean isCut, Replay.Outcome outcome) {}
