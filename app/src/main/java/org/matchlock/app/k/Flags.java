package org.matchlock.app.k;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.module.Options;
import org.matchlock.syntax.source.InputException;

/**
 * A command line in K's style. This is not picocli because these commands run in loops from
 * Makefiles, and loading it would be a large part of their time.
 */
public final class Flags {
    /** Flags that every K command takes. A name that ends in '=' has a value. */
    private static final String COMMON =
            "--help -h --version --verbose -v --debug --debug-warnings --no-exc-wrap --warnings= -w= -W= -Wno="
                    + " --warnings-to-errors -w2e --temp-dir= --save-temps --profile --shutdown-wait-time= --timeout=";

    /** Flags that may have their value attached, as in {@code -cN=3}. */
    private static final List<String> PREFIXES = List.of("-c", "-p", "-I");

    private final Map<String, List<String>> values = new HashMap<>();
    private final List<String> operands = new ArrayList<>();

    private Flags() {}

    /** Reads the arguments. The known flags are separated by spaces, and end in '=' if they have a value. */
    public static Flags parse(String[] arguments, String knownFlags) {
        Set<String> known = new HashSet<>(List.of((COMMON + " " + knownFlags).split(" ", -1)));
        Flags flags = new Flags();
        Iterator<String> rest = List.of(arguments).iterator();
        while (rest.hasNext()) {
            flags.read(rest.next(), rest, known);
        }
        return flags;
    }

    private void read(String word, Iterator<String> rest, Set<String> known) {
        int equals = word.indexOf('=');
        if (!word.startsWith("-") || word.equals("-")) {
            operands.add(word);
        } else if (known.contains(word + "=")) {
            if (!rest.hasNext()) {
                throw new InputException(word + " needs a value");
            }
            add(word, rest.next());
        } else if (equals < 0 && known.contains(word)) {
            add(word, "");
        } else if (equals > 0 && known.contains(word.substring(0, equals + 1))) {
            add(word.substring(0, equals), word.substring(equals + 1));
        } else if (PREFIXES.contains(word.substring(0, 2)) && known.contains(word.substring(0, 2) + "=")) {
            add(word.substring(0, 2), word.substring(2));
        } else {
            throw new InputException("unknown option " + word + "; --help lists the options");
        }
    }

    void add(String name, String value) {
        values.computeIfAbsent(name, _ -> new ArrayList<>()).add(value);
    }

    public List<String> operands() {
        return operands;
    }

    /** Whether the flag was given under any of its names. */
    public boolean has(String... names) {
        return !all(names).isEmpty();
    }

    public List<String> all(String... names) {
        List<String> all = new ArrayList<>();
        for (String name : names) {
            all.addAll(values.getOrDefault(name, List.of()));
        }
        return all;
    }

    /** Fails if any of these flags of K's was given. */
    void refuse(String... names) {
        for (String name : names) {
            if (has(name)) {
                throw new InputException(name + " is not supported");
            }
        }
    }

    void warnUnsupported(Console console, String... names) {
        for (String name : names) {
            if (has(name)) {
                console.err().println("warning: " + name + " is not supported, and has no effect");
            }
        }
    }

    /** The last value given under any of the names. */
    public @Nullable String value(String... names) {
        List<String> all = all(names);
        return all.isEmpty() ? null : all.getLast();
    }

    /** The value, which must be one of the choices. The first choice is the default. */
    public String choice(List<String> choices, String... names) {
        String value = Objects.requireNonNullElse(value(names), choices.getFirst());
        if (!choices.contains(value)) {
            throw new InputException(names[0] + " takes " + String.join(", ", choices) + "; not '" + value + "'");
        }
        return value;
    }

    /** A count, or -1 if the flag is absent. */
    public long count(String name) {
        String value = value(name);
        try {
            if (value == null || Long.parseLong(value) >= 0) {
                return value == null ? -1 : Long.parseLong(value);
            }
        } catch (NumberFormatException _) {
            // Reported below, like a negative number.
        }
        throw new InputException(name + " takes a whole number from 0 up, not '" + value + "'");
    }

    /** How to read source files. {@code mainModuleFlag} is the flag that names the main module. */
    public Options sourceOptions(String mainModuleFlag, boolean symbolic) {
        List<Path> includes = new ArrayList<>();
        for (String folder : all("-I")) {
            includes.add(Path.of(folder));
        }
        String selector = Objects.requireNonNullElse(value("--md-selector"), "k");
        return new Options(value(mainModuleFlag), value("--syntax-module"), includes, selector, symbolic);
    }

    /** The definition that the flags name, or else the one that was compiled in the current folder. */
    public Path definition() {
        String named = value("--definition", "-d");
        return named != null
                ? Path.of(named)
                : Definitions.findIn(Path.of(Objects.requireNonNullElse(value("--directory"), "")));
    }
}
