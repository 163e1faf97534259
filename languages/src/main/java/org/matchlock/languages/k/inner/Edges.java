package org.matchlock.languages.k.inner;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.module.Precedence;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Priorities;
import org.matchlock.syntax.grammar.Production;

/** Which productions cannot stand, without brackets, as the first or last part of another. */
final class Edges implements Priorities {
    private static final String REWRITE = "#KRewrite";
    private static final String SEQUENCE = "#KSequence";

    /** The productions that hold a whole term, however loosely it binds. */
    private static final Set<String> HOLDERS = Set.of(
            "#plain",
            "#requires",
            "#ensures",
            "#requiresEnsures",
            "#lastArgument",
            "#moreArguments",
            Builtins.WITH_CONTEXT);

    private final Precedence precedence;
    private final Set<String> openOnRight = new HashSet<>();
    private final Set<String> cellCollections = new HashSet<>();

    Edges(Precedence precedence, List<Production> productions) {
        this.precedence = precedence;
        for (Production production : productions) {
            List<Part> parts = production.parts();
            if (((Form) production.payload()).production().has("cellCollection")) {
                cellCollections.add(production.tag());
            }
            if (parts.size() > 1
                    && parts.getLast() instanceof Part.Nonterminal
                    && ((Form) production.payload()).kind() == Form.Kind.PLAIN) {
                openOnRight.add(production.tag());
            }
        }
    }

    @Override
    public Set<String> forbidden(Production parent, int part) {
        Form form = (Form) parent.payload();
        return switch (form.kind()) {
            case CAST, STRICT_CAST -> part == 0 ? openOnRight : Set.of();
            case PLAIN, LAST_ELEMENT -> HOLDERS.contains(parent.tag()) ? Set.of() : at(parent, part, form);
            case CELL, RECORD, FIELDS, FIELD -> Set.of();
        };
    }

    private Set<String> at(Production parent, int part, Form form) {
        String label = form.production().label();
        boolean first = part == 0;
        boolean last = part == parent.parts().size() - 1 && form.kind() == Form.Kind.PLAIN;
        Set<String> forbidden = new HashSet<>();
        if (first || last) {
            forbidden.addAll(looseNotation(label, first));
        }
        if (label.equals("#cells")) {
            forbidden.addAll(cellCollections);
        }
        if (form.production().has("applyPriority")) {
            String argument = Integer.toString(argumentNumber(parent, part));
            if (!form.production().attributes().words("applyPriority").contains(argument)) {
                return forbidden;
            }
        } else if (!first && !last) {
            return forbidden;
        }
        forbidden.addAll(precedence.looserThan(label));
        forbidden.addAll(first ? precedence.barredOnLeft(label) : Set.of());
        forbidden.addAll(last ? precedence.barredOnRight(label) : Set.of());
        return forbidden;
    }

    /** A rewrite binds least tightly of all, then {@code #let}, then a sequence. */
    private static List<String> looseNotation(String parent, boolean first) {
        if (parent.equals(REWRITE) || parent.equals(Builtins.LET)) {
            return List.of(REWRITE);
        }
        if (parent.equals(SEQUENCE)) {
            return first ? List.of(REWRITE, Builtins.LET) : List.of(REWRITE);
        }
        return first ? List.of(REWRITE, SEQUENCE, Builtins.LET) : List.of(REWRITE, SEQUENCE);
    }

    private static int argumentNumber(Production production, int part) {
        int number = 0;
        for (Part earlier : production.parts().subList(0, part + 1)) {
            number += earlier instanceof Part.Nonterminal ? 1 : 0;
        }
        return number;
    }
}
