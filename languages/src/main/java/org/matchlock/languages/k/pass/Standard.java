package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;
import org.matchlock.logic.hook.Escapes;

/** Builds terms from the standard library's syntax, for the rules that passes generate. */
final class Standard {
    private final Signature signature;

    Standard(Signature signature) {
        this.signature = signature;
    }

    Term apply(String label, Span span, Term... arguments) {
        return Terms.apply(Objects.requireNonNull(signature.production(label), label), span, arguments);
    }

    /** An application of the production whose first terminal is {@code name}. */
    Term call(String name, Span span, Term... arguments) {
        for (Production production : signature.productions()) {
            if (production.isTerminal(0, name) && SourceFiles.isLibrary(production.span())) {
                return Terms.apply(production, span, arguments);
            }
        }
        throw new IllegalStateException("the library has no " + name);
    }

    Term and(@Nullable Term first, Term second) {
        return first == null ? second : apply("_andBool_", second.span(), first, second);
    }

    Term not(Term condition) {
        return apply("notBool_", condition.span(), condition);
    }

    /** The predicate {@code isSort}, which may be one that the user declared for no sort. */
    Production predicate(String sort, Span place) {
        Production declared = signature.production("is" + sort);
        if (declared == null && !signature.sorts().contains(sort)) {
            throw place.failure("evaluation needs to know what a result is: declare 'syntax " + sort + " ::= ...'");
        }
        return declared != null ? declared : SortFunctions.predicate(sort);
    }

    Term is(String sort, Term term, Span place) {
        return Terms.apply(predicate(sort, place), place, term);
    }

    static Term truth(boolean value, Span span) {
        return new Term.Token(Boolean.toString(value), Sorts.BOOL, span);
    }

    static Term number(int value, Span span) {
        return new Term.Token(Integer.toString(value), Sorts.INT, span);
    }

    static Term string(String value, Span span) {
        return new Term.Token(Escapes.quote(value), Sorts.STRING, span);
    }

    static Rule rule(Term left, Term right, Attributes attributes, Span span) {
        Term body = new Term.Rewrite(left, right, span);
        return new Rule(Sentence.Kind.RULE, body, null, null, attributes, "", span);
    }

    /** The production over a distinct variable for each argument. */
    static Term.Apply general(Production production, VariableNames names) {
        List<Term> variables = new ArrayList<>();
        for (String sort : production.argumentSorts()) {
            variables.add(names.variable("K", sort, production.span()));
        }
        return new Term.Apply(production, variables, production.span());
    }
}
