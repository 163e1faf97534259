package org.matchlock.machine;

import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;

/** A rule that applied, and the state that it led to. */
public record Transition(RewriteRule rule, Pattern state) {}
