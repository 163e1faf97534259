package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.matchlock.app.trace.Cells;
import org.matchlock.app.trace.RuleText;
import org.matchlock.logic.Location;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Theory;

/** Which rules the machine applied in some tests. Equations are applied within steps, and the library's rules are not the user's. */
record Coverage(List<RewriteRule> covered, List<RewriteRule> missed) {
    static Coverage of(Theory theory, List<TestCase> tests) {
        Set<RewriteRule> used = Collections.newSetFromMap(new IdentityHashMap<>());
        tests.forEach(test -> used.addAll(test.outcome().rules()));
        List<RewriteRule> rules = theory.rewriting().rules().stream()
                .filter(rule -> rule.kind() == RewriteRule.Kind.TRANSITION
                        && !rule.location().file().startsWith("library:")
                        && !rule.attributes().has("non-executable"))
                .sorted(Comparator.comparing(
                                (RewriteRule rule) -> rule.location().file())
                        .thenComparingInt(rule -> rule.location().line()))
                .toList();
        return new Coverage(
                rules.stream().filter(used::contains).toList(),
                rules.stream().filter(rule -> !used.contains(rule)).toList());
    }

    String summary() {
        return "rules covered: " + covered.size() + " of " + (covered.size() + missed.size());
    }

    /** A line for each place with rules that no test applied. */
    List<String> missedLines() {
        RuleText sources = new RuleText();
        Map<Location, Set<String>> places = new LinkedHashMap<>();
        missed.forEach(rule -> places.computeIfAbsent(rule.location(), _ -> new LinkedHashSet<>())
                .add(RuleText.name(rule)));
        List<String> lines = new ArrayList<>();
        places.forEach((place, names) -> {
            String written = Cells.shorten(sources.excerpt(place).replaceAll("\\s+", " "), 90);
            lines.add(RuleText.place(place) + ": "
                    + (written.startsWith("rule")
                            ? written
                            : (String.join(", ", names)
                                    + (written.isEmpty()
                                            ? ""
                                            : " of " + written.replaceFirst("^([|>]|syntax \\S+ ::=) ", "")))));
        });
        return lines;
    }

    Map<String, Object> json() {
        return new TreeMap<>(Map.of("covered", json(covered), "missed", json(missed)));
    }

    private static List<Map<String, Object>> json(List<RewriteRule> rules) {
        return rules.stream()
                .<Map<String, Object>>map(rule -> new TreeMap<>(Map.of(
                        "name",
                        RuleText.name(rule),
                        "file",
                        rule.location().file(),
                        "line",
                        rule.location().line())))
                .toList();
    }
}
