package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Labels;

/** Recognises the symbols that build collections, which a left side may use although they are functions. */
final class CollectionPatterns {
    private CollectionPatterns() {}

    private static boolean has(Symbol symbol, String operation) {
        Domain domain = symbol.resultSort().domain();
        return (domain.isCollection() || domain == Domain.RANGE_MAP)
                && Labels.hook(symbol).endsWith(operation);
    }

    private static boolean has(Pattern pattern, String operation) {
        return pattern instanceof Application application && has(application.symbol(), operation);
    }

    static boolean isElement(Pattern pattern) {
        return has(pattern, ".element") || has(pattern, ".elementRng");
    }

    static boolean isListUpdate(Pattern pattern) {
        return has(pattern, "LIST.update");
    }

    static boolean buildsCollection(Symbol symbol) {
        return has(symbol, ".concat")
                || has(symbol, ".unit")
                || has(symbol, ".element")
                || has(symbol, ".elementRng")
                || has(symbol, "LIST.push");
    }

    /** The elements and the other operands of nested concatenations, in order and without units. */
    static List<Pattern> parts(Pattern pattern) {
        List<Pattern> parts = new ArrayList<>();
        gather(pattern, parts);
        return parts;
    }

    private static void gather(Pattern pattern, List<Pattern> parts) {
        if (has(pattern, ".concat")) {
            for (Pattern operand : pattern.children()) {
                gather(operand, parts);
            }
        } else if (has(pattern, "LIST.push")) {
            parts.add(Operation.SINGLETON.at(pattern.sort(), pattern.children().get(0)));
            gather(pattern.children().get(1), parts);
        } else if (!has(pattern, ".unit")) {
            parts.add(pattern);
        }
    }
}
