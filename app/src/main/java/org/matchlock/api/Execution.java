package org.matchlock.api;

/**
 * The end of one run of a program.
 *
 * @param configuration the last state, as {@code krun} prints it
 * @param steps how many rules were applied
 * @param output what the program wrote to standard output and standard error
 * @param exitCode the number in the cell marked {@code exit}, or 0
 */
public record Execution(String configuration, long steps, String output, int exitCode) {}
