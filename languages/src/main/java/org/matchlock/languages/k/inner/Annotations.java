package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.Location;
import org.matchlock.logic.hook.Escapes;

/** The notes that a parsed program keeps if its definition imports the productions for them. */
final class Annotations {
    static final Annotations NONE = new Annotations(null, false);

    private final @Nullable Signature definition;
    private final @Nullable Production ambiguity;
    private final @Nullable Production location;

    private final boolean shifts;

    Annotations(@Nullable Signature definition, boolean shifts) {
        this.shifts = shifts;
        this.definition = definition;
        this.ambiguity = fromLibrary(definition, "amb");
        this.location = fromLibrary(definition, "#location");
    }

    private static @Nullable Production fromLibrary(@Nullable Signature definition, String label) {
        Production production = definition == null ? null : definition.production(label);
        return production != null && SourceFiles.isLibrary(production.span()) ? production : null;
    }

    /** All the readings as one term, or null if ambiguity is an error. */
    @Nullable
    Term ambiguity(List<Term> readings) {
        if (shifts) {
            return Collections.min(readings, Comparator.comparingInt(Annotations::startOfLastPart));
        }
        if (ambiguity == null) {
            return null;
        }
        Term all = readings.getFirst();
        for (Term reading : readings.subList(1, readings.size())) {
            all = Terms.apply(ambiguity, all.span(), all, reading);
        }
        return all;
    }

    /** A parser that shifts whenever it can gives a production's last part as much text as possible. */
    private static int startOfLastPart(Term term) {
        return (term.children().isEmpty() ? term : term.children().getLast())
                .span()
                .start();
    }

    boolean hasLocations() {
        return location != null;
    }

    boolean locates(String sort) {
        return definition != null
                && location != null
                && definition.attributes(sort).has("locations");
    }

    Term located(Term term, String sort) {
        if (location == null || !locates(sort)) {
            return term;
        }
        Span span = term.span();
        Location start = span.location();
        Location end = span.source().location(span.end());
        List<Term> arguments = new ArrayList<>(List.of(term));
        arguments.add(new Term.Token(Escapes.quote(start.file()), Sorts.STRING, span));
        for (int number : new int[] {start.line(), start.column(), end.line(), end.column()}) {
            arguments.add(new Term.Token(Integer.toString(number), Sorts.INT, span));
        }
        return new Term.Apply(location.substitute(Map.of(location.sort(), sort)), arguments, span);
    }
}
