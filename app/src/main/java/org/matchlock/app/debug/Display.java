package org.matchlock.app.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.Cells;
import org.matchlock.app.trace.RuleText;
import org.matchlock.app.trace.StateText;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.syntax.source.InputException;

/** Puts positions into words. */
final class Display {
    private static final int WIDEST = 160;

    private final StateText text;

    Display(StateText text) {
        this.text = text;
    }

    String heading(Position position) {
        return "step " + position.step + ": " + cause(position);
    }

    String cause(Position position) {
        if (position.parent == null) {
            return "start";
        }
        boolean isUndefined = position.node != null && Explorer.isFinal(position.node);
        String rule = position.rule == null
                ? "no rule applies"
                : RuleText.nameAndPlace(position.rule) + (isUndefined ? " is undefined" : "");
        List<String> facts = facts(position);
        facts.removeAll(facts(position.parent));
        return rule + (facts.isEmpty() ? "" : " if " + String.join(", ", facts));
    }

    /** A line for each cell that the last step changed. Of a collection, only the entries that came and went are shown. */
    List<String> changes(Position position) {
        Map<String, Cells.Content> before = position.parent == null ? Map.of() : cells(position.parent);
        Map<String, Cells.Content> after = cells(position);
        List<String> lines = new ArrayList<>();
        after.forEach((name, content) -> {
            if (!content.equals(before.get(name))) {
                lines.add(cell(name, Cells.shorten(change(before.get(name), content), WIDEST)));
            }
        });
        before.keySet().stream()
                .filter(name -> !after.containsKey(name))
                .forEach(name -> lines.add("<" + name + "> is gone"));
        return lines;
    }

    private static String change(Cells.@Nullable Content before, Cells.Content after) {
        if (before == null
                || after.text().length() <= WIDEST
                || !after.separator().isBlank()) {
            return after.text();
        }
        Set<String> old = new HashSet<>(before.pieces());
        List<String> fresh =
                after.pieces().stream().filter(piece -> !old.contains(piece)).toList();
        return fresh.isEmpty() ? after.text() : "... " + String.join(" ", fresh) + " ...";
    }

    Map<String, Cells.Content> cells(Position position) {
        return position.node == null
                ? text.cells().contents(position.term)
                : text.cells().contents(text.patterns(position.node.state()));
    }

    List<String> facts(Position position) {
        return position.node == null ? new ArrayList<>() : text.facts(position.node.state());
    }

    /** The cell in full. A name such as {@code k} also means that cell in each member of a collection, and a member means its cells. */
    List<String> print(Position position, String written) {
        String wanted = written.replaceAll("^<|>$", "");
        Map<String, Cells.Content> cells = cells(position);
        List<String> lines = new ArrayList<>();
        cells.forEach((name, content) -> {
            if (wanted.isEmpty()
                    || name.equals(wanted)
                    || name.endsWith("." + wanted)
                    || name.startsWith(wanted + "[")
                    || name.startsWith(wanted + ".")) {
                lines.addAll(
                        content.text().length() <= WIDEST / 2
                                ? List.of(cell(name, content.text()))
                                : tall(name, content));
            }
        });
        if (lines.isEmpty()) {
            throw new InputException(
                    "there is no cell '" + wanted + "'; the cells are " + String.join(", ", cells.keySet()));
        }
        return lines;
    }

    private static List<String> tall(String name, Cells.Content content) {
        String pieces = String.join(content.separator().stripTrailing() + "\n  ", content.pieces());
        return ("<" + name + ">\n  " + pieces + "\n</" + name + ">").lines().toList();
    }

    private static String cell(String name, String content) {
        return "<" + name + "> " + content + " </" + name + ">";
    }

    String values(Map<Variable, Pattern> values) {
        return text.values(values);
    }
}
