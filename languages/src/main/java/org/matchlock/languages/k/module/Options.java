package org.matchlock.languages.k.module;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Attributes;

/**
 * How to read a definition.
 *
 * @param mainModule if null, the file's name in capitals
 * @param syntaxModule if null, the main module's name with {@code -SYNTAX}, or else the main module
 * @param symbolic whether to keep the {@code symbolic} modules and not the {@code concrete} ones
 * @param switches the rarer choices, named by the constants here
 */
public record Options(
        @Nullable String mainModule,
        @Nullable String syntaxModule,
        List<Path> includes,
        String markdownSelector,
        boolean symbolic,
        Attributes switches) {
    /** Leaves out the {@code anywhere} rules, as K does when told to allow them for proofs. */
    public static final String DROP_ANYWHERE = "drop-anywhere";

    /** The labels of rules to mark {@code concrete}. */
    public static final String CONCRETE_RULES = "concrete-rules";

    /** The sort of the cell that is the state, where there are several configurations. */
    public static final String TOP_CELL = "top-cell";

    /** Programs are read as by an LR(1) parser, which settles an ambiguity by shifting. */
    public static final String SHIFT = "shift";

    public static final String MUTABLE_BYTES = "mutable-bytes";

    public static final Options DEFAULT = new Options(null, null, List.of(), "k", false);

    public Options(
            @Nullable String mainModule,
            @Nullable String syntaxModule,
            List<Path> includes,
            String markdownSelector,
            boolean symbolic) {
        this(mainModule, syntaxModule, includes, markdownSelector, symbolic, Attributes.NONE);
    }

    public Options withSymbolic(boolean value) {
        return new Options(mainModule, syntaxModule, includes, markdownSelector, value, switches);
    }

    public Options withSwitch(String name, String value) {
        return new Options(mainModule, syntaxModule, includes, markdownSelector, symbolic, switches.with(name, value));
    }

    /** The module that K takes a file to be about: its name in capitals, less the extension. */
    public static String moduleNamedAfter(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return (dot < 0 ? name : name.substring(0, dot)).toUpperCase(Locale.ROOT);
    }
}
