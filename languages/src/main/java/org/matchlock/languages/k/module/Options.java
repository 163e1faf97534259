package org.matchlock.languages.k.module;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How to read a definition.
 *
 * @param mainModule if null, the file's name in capitals
 * @param syntaxModule if null, the main module's name with {@code -SYNTAX}, or else the main module
 * @param symbolic whether to keep the {@code symbolic} modules and not the {@code concrete} ones
 */
public record Options(
        @Nullable String mainModule,
        @Nullable String syntaxModule,
        List<Path> includes,
        String markdownSelector,
        boolean symbolic) {
    public static final Options DEFAULT = new Options(null, null, List.of(), "k", false);

    public Options withSymbolic(boolean value) {
        return new Options(mainModule, syntaxModule, includes, markdownSelector, value);
    }

    public Options withMarkdownSelector(String value) {
        return new Options(mainModule, syntaxModule, includes, value, symbolic);
    }

    public Options withIncludes(List<Path> value) {
        return new Options(mainModule, syntaxModule, value, markdownSelector, symbolic);
    }

    /** The module that K takes a file to be about: its name in capitals, less the extension. */
    public static String moduleNamedAfter(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return (dot < 0 ? name : name.substring(0, dot)).toUpperCase(Locale.ROOT);
    }
}
