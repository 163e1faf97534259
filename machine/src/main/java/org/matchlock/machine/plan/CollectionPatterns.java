package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.term.Labels;

/** Recognises the symbols that build collections, which a left side may use although they are functions. */
final class CollectionPatterns {
    private CollectionPatterns() {}

    private static boolean has(Pattern pattern, String operation) {
        Domain domain = pattern.sort().domain();
        return (domain.isCollection() || domain == Domain.RANGE_MAP)
                && pattern instanceof Application application
                && Labels.hook(application.symbol()).endsWith(operation);
    }

    static boolean isElement(Pattern pattern) {
        return has(pattern, ".element") || has(pattern, ".elementRng");
    }

    static boolean isListUpdate(Pattern pattern) {
        return has(pattern, "LIST.update");
    }

    static boolean isCollection(Pattern pattern) {
        return has(pattern, ".concat") || has(pattern, ".unit") || has(pattern, "LIST.push") || isElement(pattern);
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
