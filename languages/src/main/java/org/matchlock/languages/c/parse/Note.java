package org.matchlock.languages.c.parse;

import java.util.Map;
import java.util.Set;
import org.matchlock.languages.c.token.Token;

/**
 * An annotation inside a function, or its contract, with what is known where it stands.
 *
 * @param scope the visible variables by name
 * @param declared the slots of the variables that are alive, visible or not
 * @param assigned for an invariant, the slots that its loop may assign
 */
public record Note(
        Token annotation, String function, Map<String, Local> scope, Set<String> declared, Set<String> assigned) {}
