package org.matchlock.app.tests;

import java.nio.file.Path;
import java.util.Map;

/** The tests for one input file, in the forms in which the command gives them. */
interface Findings {
    boolean isEmpty();

    String text();

    /** Maps, lists, strings, numbers and truth values. */
    Map<String, Object> json();

    /** Writes the tests so that they can be run without this command. */
    void write(Path target);
}
