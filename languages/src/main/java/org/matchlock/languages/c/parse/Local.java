package org.matchlock.languages.c.parse;

/**
 * A parameter or a local variable.
 *
 * @param slot its name in the environment, which no other variable of the function has
 */
public record Local(String slot, Type type, boolean isParameter) {
    /** The slot that keeps a parameter's value on entry, for annotations. */
    public String entrySlot() {
        return "old(" + slot + ")";
    }
}
