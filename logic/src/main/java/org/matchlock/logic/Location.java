package org.matchlock.logic;

/** A place in a source file. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    /** For what no user wrote. */
    public static final Location NONE = new Location("", 0, 0);

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
