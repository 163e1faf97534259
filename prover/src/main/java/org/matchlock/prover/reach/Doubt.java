package org.matchlock.prover.reach;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteRule;

/** A condition that kept a term from simplifying, with the equation or lemma that waited for it. */
record Doubt(Pattern condition, Pattern term, @Nullable RewriteRule rule) {
    /** Whether a rule looked for a key among parts that may or may not have it. */
    boolean isLookup() {
        return rule == null && Operation.MEMBER.heads(term);
    }

    /** Whether the term is an arithmetic operation that is defined just under the condition. */
    boolean isDivision() {
        return rule == null
                && term instanceof Application call
                && call.symbol().kind() == Symbol.Kind.PARTIAL
                && call.sort().equals(Sort.INT)
                && call.symbol().operation() != null;
    }

    /** The first part of the condition that is no connective. Cases are split on it, since it is recognised again. */
    Pattern atom() {
        Pattern part = condition;
        while (part instanceof Not || part instanceof And || part instanceof Or) {
            part = part.children().get(0);
        }
        return part;
    }
}
