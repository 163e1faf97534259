package org.matchlock.machine;

import java.util.List;

/**
 * The solutions of a search in breadth-first order, and the number of distinct states that it met.
 *
 * @param complete false if a bound may have hidden states
 */
public record SearchResult(List<Solution> solutions, long states, boolean complete) {}
