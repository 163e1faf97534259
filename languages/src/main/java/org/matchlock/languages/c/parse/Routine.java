package org.matchlock.languages.c.parse;

import java.util.List;
import org.matchlock.languages.c.code.Code;
import org.matchlock.logic.Location;

/**
 * A function with a body.
 *
 * @param contract the number of its note, or -1 if it has none
 */
public record Routine(String name, Location location, Type result, List<Local> parameters, int contract, Code body) {}
