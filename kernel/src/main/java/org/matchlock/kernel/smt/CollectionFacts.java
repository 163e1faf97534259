package org.matchlock.kernel.smt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.logic.Sort;

/** Declares the operations on collections as they are needed, with the facts that {@code collections.smt2} lists. */
final class CollectionFacts {
    private static final class Table {
        static final Map<String, List<String>> SECTIONS = read();

        private static Map<String, List<String>> read() {
            try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream("collections.smt2"))) {
                Map<String, List<String>> sections = new HashMap<>();
                List<String> current = new ArrayList<>();
                for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList()) {
                    if (line.startsWith(";; ")) {
                        List<String> words = List.of(line.substring(3).split(" ", -1));
                        current = new ArrayList<>();
                        for (String family : words.subList(1, words.size())) {
                            sections.put(family + " " + words.get(0), current);
                        }
                    } else if (line.startsWith("(")) {
                        current.add(line);
                    }
                }
                return sections;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final Script script;
    private final Sorts sorts;
    private final Set<String> declared = new HashSet<>();

    CollectionFacts(Script script, Sorts sorts) {
        this.script = script;
        this.sorts = sorts;
    }

    /** The solver's name for an operation on collections of this sort. */
    String operation(Sort sort, String operation) {
        String name = operation + "." + sorts.name(sort);
        String family = sort.domain().isMap() ? "map" : sort.domain().name().toLowerCase(Locale.ROOT);
        List<String> lines = Table.SECTIONS.get(family + " " + operation);
        if (lines == null) {
            throw new IllegalArgumentException(family + " has no " + operation);
        }
        if (declared.add(name)) {
            for (String line : lines) {
                if (line.startsWith("(declare-fun ")) {
                    script.declare(expand(line, sort));
                } else {
                    script.assertThat(expand(line, sort));
                }
            }
        }
        return name;
    }

    private String expand(String line, Sort sort) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int start = line.indexOf('@'); start >= 0; start = line.indexOf('@', done)) {
            text.append(line, done, start);
            done = start + 1;
            while (done < line.length() && Character.isLetter(line.charAt(done))) {
                done++;
            }
            String word = line.substring(start + 1, done);
            text.append(
                    switch (word) {
                        case "C" -> sorts.name(sort);
                        case "E" -> sorts.name(sort.element());
                        case "V" -> sorts.name(sort.value());
                        default -> operation(sort, word);
                    });
        }
        return text.append(line, done, line.length()).toString();
    }

    /** Says that the guard holds of a set, multiset or map exactly if all that it contains is in its own carrier. */
    void defineGuard(Sort sort) {
        String present = Smt.call(operation(sort, "count"), "a", "x");
        String fits = Smt.and(
                sorts.elementGuard(sort, "x"),
                sort.domain().isMap()
                        ? sorts.guard(sort.value(), Smt.call(operation(sort, "get"), "a", "x"))
                        : Smt.TRUE);
        String all = Smt.quantify(
                "forall",
                List.of(Smt.call("x", sorts.name(sort.element()))),
                Smt.triggered(Smt.implies(Smt.call(">", present, "0"), fits), present));
        String guard = sorts.guard(sort, "a");
        script.assertThat(Smt.quantify(
                "forall", List.of(Smt.call("a", sorts.name(sort))), Smt.triggered(Smt.call("=", guard, all), guard)));
    }

    /** Relates a map to the set of its keys. */
    String keys(Sort map, Sort set) {
        String name = "keys." + sorts.name(map) + "." + sorts.name(set);
        if (declared.add(name)) {
            script.declare("(declare-fun " + name + " (" + sorts.name(map) + ") " + sorts.name(set) + ")");
            String inSet = operation(set, "count");
            String inMap = operation(map, "count");
            sorts.forAllArguments(
                    List.of(map, map.element()),
                    xs -> Smt.call(inSet, Smt.call(name, xs.get(0)), xs.get(1)),
                    (count, xs) -> Smt.equal(count, Smt.call(inMap, xs)));
        }
        return name;
    }
}
