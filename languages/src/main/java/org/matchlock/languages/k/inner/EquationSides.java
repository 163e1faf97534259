package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.outer.Production;

/**
 * Ties the two sides of an equation together. A rewrite may change a term's sort, but the right
 * side of a function, macro or {@code anywhere} rule must fit the sort of the left.
 */
final class EquationSides {
    private final boolean anywhere;

    EquationSides(boolean anywhere) {
        this.anywhere = anywhere;
    }

    /** The sentence with its top rewrite split by the readings of the left side, each at its sort. */
    Choice pin(Choice sentence) {
        List<Reading> pinned = new ArrayList<>();
        for (Reading reading : sentence.readings()) {
            if (reading instanceof Reading.Node node
                    && node.production().label().equals("#KRewrite")) {
                split(node, node.children().getFirst(), pinned);
            } else if (reading instanceof Reading.Node node && holdsBody(node.production())) {
                List<Choice> children = new ArrayList<>(node.children());
                children.set(0, pin(children.getFirst()));
                pinned.add(new Reading.Node(node.production(), children, node.span()));
            } else {
                pinned.add(reading);
            }
        }
        return new Choice(pinned, sentence.span());
    }

    private static boolean holdsBody(Production production) {
        return production.sort().equals("#Sentence")
                || production.sort().equals("#Body")
                || (production.isBracket() && production.isPolymorphic());
    }

    private void split(Reading.Node rewrite, Choice left, List<Reading> into) {
        for (Reading reading : left.readings()) {
            if (reading instanceof Reading.Node node && holdsBody(node.production())) {
                split(rewrite, node.children().getFirst(), into);
                continue;
            }
            String sort = Expectation.ownSort(reading);
            Production production = rewrite.production();
            if (sort != null && (anywhere || isDefined(reading))) {
                production = production.substitute(Map.of(production.sort(), sort));
            }
            List<Choice> sides = List.of(Choice.of(reading), rewrite.children().get(1));
            into.add(new Reading.Node(production, sides, rewrite.span()));
        }
    }

    private static boolean isDefined(Reading reading) {
        if (reading instanceof Reading.Cast cast) {
            return cast.inner().readings().stream().anyMatch(EquationSides::isDefined);
        }
        return reading instanceof Reading.Node node
                && (node.production().isFunction()
                        || node.production().attributes().isMacro());
    }
}
