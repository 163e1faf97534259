package org.matchlock.languages.k.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;

/** {@code #fun}, {@code #let} or {@code :=K} seen as a small rule and the argument that it is applied to. */
record Lambda(Term body, Term argument) {
    static @Nullable Lambda of(Term term) {
        if (!(term instanceof Term.Apply apply)) {
            return null;
        }
        return switch (apply.label()) {
            case Builtins.FUN -> new Lambda(apply.child(0), apply.child(1));
            case Builtins.FUN_TO -> new Lambda(rewrite(apply, apply.child(1)), apply.child(2));
            case Builtins.LET -> new Lambda(rewrite(apply, apply.child(2)), apply.child(1));
            case Builtins.MATCHES, Builtins.DOES_NOT_MATCH ->
                new Lambda(rewrite(apply, new Term.Sequence(List.of(), apply.span())), apply.child(1));
            default -> null;
        };
    }

    private static Term rewrite(Term.Apply lambda, Term result) {
        return new Term.Rewrite(lambda.child(0), result, lambda.span());
    }
}
