package org.matchlock.languages.k.term;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.matchlock.languages.k.outer.Span;

/** A supply of variables that differ from each other and from those that a sentence already has. */
public final class VariableNames {
    private final Set<String> taken;

    public VariableNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    public static VariableNames avoiding(Rule rule) {
        return new VariableNames(rule.variables().keySet());
    }

    /** A variable named by the stem and the first number that makes it new. */
    public Term.Variable variable(String stem, String sort, Span span) {
        int number = 0;
        while (!taken.add(stem + number)) {
            number++;
        }
        return new Term.Variable(stem + number, sort, span);
    }
}
