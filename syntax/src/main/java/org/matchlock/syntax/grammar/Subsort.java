package org.matchlock.syntax.grammar;

/** Text of the lower sort may stand wherever the upper sort is wanted, with no node in between. */
public record Subsort(String lower, String upper) {}
