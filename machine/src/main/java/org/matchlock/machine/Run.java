package org.matchlock.machine;

import org.matchlock.logic.Pattern;

/** Where a run ended, and how many transitions it took. */
public record Run(Pattern state, long steps) {}
