package org.matchlock.machine.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteRule;

/** Execution cannot go on. As it unwinds, the innermost rule that was being applied adds itself. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Symbol function;
    private final transient List<Term> terms;
    private transient @Nullable RewriteRule rule;

    /** A problem with the given term, if there is one. */
    public Failure(String problem, Term... culprit) {
        this(problem, null, List.of(culprit));
    }

    private Failure(String problem, @Nullable Symbol function, List<Term> terms) {
        super(problem, null, false, false);
        this.function = function;
        this.terms = terms;
    }

    public static Failure inCall(String problem, Symbol function, Term... arguments) {
        return new Failure(problem, function, List.of(arguments));
    }

    public static Failure undefined(Symbol function, Term... arguments) {
        return inCall("undefined function call", function, arguments);
    }

    public Failure blame(@Nullable RewriteRule culprit) {
        rule = rule == null ? culprit : rule;
        return this;
    }

    public @Nullable RewriteRule rule() {
        return rule;
    }

    /** The term or call at fault. */
    public @Nullable Pattern culprit(Signature signature) {
        if (function != null) {
            return new Raiser(signature).application(function, terms);
        }
        return terms.isEmpty() ? null : new Raiser(signature).pattern(terms.getFirst());
    }
}
