package org.matchlock.app.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.Definition;
import org.matchlock.logic.Application;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.Transition;

/** Prints consecutive steps of a run, numbering them from one. */
public final class TraceText {
    private static final int WIDEST = 110;
    private static final String INDENT = "       ";

    private final Definition definition;
    private int count;

    public TraceText(Definition definition) {
        this.definition = definition;
    }

    /** A line for each step's rule, followed by a line for each cell that the step changed. */
    public String path(Pattern start, List<Transition> steps) {
        StringBuilder text = new StringBuilder();
        Pattern before = start;
        for (Transition step : steps) {
            text.append("%5d. %s\n".formatted(++count, name(step.rule())));
            List<String> changes = new ArrayList<>();
            compare("", before, step.state(), changes);
            for (String change : changes.isEmpty() ? List.of("(no change)") : changes) {
                String line = change.length() > WIDEST ? change.substring(0, WIDEST) + " ..." : change;
                text.append(INDENT).append(line).append('\n');
            }
            before = step.state();
        }
        return text.toString();
    }

    private static String name(RewriteRule rule) {
        Location location = rule.location();
        String place = location.file().replaceFirst(".*[/\\\\]", "") + ":" + location.line();
        String kind =
                rule.attributes().has("heat") ? "heating" : rule.attributes().has("cool") ? "cooling" : "rule";
        return (rule.label().isEmpty() ? kind : rule.label()) + " (" + place + ")";
    }

    private void compare(String owner, Pattern before, Pattern after, List<String> changes) {
        if (before.equals(after)) {
            return;
        }
        if (isCellCollection(after.sort())) {
            compareEntries(owner, entries(before), entries(after), changes);
        } else if (isCell(after) && isCell(before) && after.children().stream().allMatch(TraceText::holdsCells)) {
            for (int i = 0; i < after.children().size(); i++) {
                compare(owner, before.children().get(i), after.children().get(i), changes);
            }
        } else {
            changes.add(owner + definition.brief(after));
        }
    }

    private void compareEntries(
            String owner, Map<Pattern, Pattern> before, Map<Pattern, Pattern> after, List<String> changes) {
        before.forEach((key, cell) -> {
            if (!after.containsKey(key)) {
                changes.add(owner + "removed " + definition.brief(cell));
            }
        });
        after.forEach((key, cell) -> {
            Pattern old = before.get(key);
            if (old == null) {
                changes.add(owner + "added " + definition.brief(cell));
            } else {
                compare(owner + definition.brief(key) + " ", old, cell, changes);
            }
        });
    }

    /** The cells of a collection by their keys. A cell without a key is its own. */
    private static Map<Pattern, Pattern> entries(Pattern collection) {
        Map<Pattern, Pattern> entries = new LinkedHashMap<>();
        List<Pattern> parts = collection.children();
        if (!parts.isEmpty() && isCell(parts.getLast())) {
            entries.put(parts.getFirst(), parts.getLast());
        } else {
            parts.forEach(part -> entries.putAll(entries(part)));
        }
        return entries;
    }

    private static boolean holdsCells(Pattern pattern) {
        return isCell(pattern) || isCellCollection(pattern.sort());
    }

    private static boolean isCell(Pattern pattern) {
        return pattern instanceof Application application
                && application.symbol().attributes().has("cell");
    }

    private static boolean isCellCollection(Sort sort) {
        return sort.domain().isCollection() && sort.arguments().getLast().name().endsWith("Cell");
    }
}
