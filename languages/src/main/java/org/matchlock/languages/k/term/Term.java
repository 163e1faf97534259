package org.matchlock.languages.k.term;

import java.util.List;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;

/**
 * A parsed K term. Brackets and casts are gone, and every variable has its sort. Compare terms with
 * {@link Terms#same}, which ignores where they were written.
 */
public sealed interface Term {
    Span span();

    List<Term> children();

    /** The same node over other children. */
    Term withChildren(List<Term> children);

    /** Also {@code #fun}, {@code #let}, {@code :=K}, function context and logical connectives. */
    record Apply(Production production, List<Term> children, Span span) implements Term {
        public String label() {
            return production.label();
        }

        public Term child(int index) {
            return children.get(index);
        }

        @Override
        public Term withChildren(List<Term> children) {
            return new Apply(production, children, span);
        }
    }

    /** A node without children. */
    sealed interface Leaf extends Term {
        @Override
        default List<Term> children() {
            return List.of();
        }

        @Override
        default Term withChildren(List<Term> children) {
            return this;
        }
    }

    /** A literal, as written. */
    record Token(String text, String sort, Span span) implements Leaf {}

    /**
     * The name includes any prefix: {@code ?}, {@code !}, {@code @} or {@code $}. Each {@code _} has
     * been given a name of its own, {@code _Gen} and a number.
     */
    record Variable(String name, String sort, Span span) implements Leaf {
        public boolean isAnonymous() {
            int start = name.charAt(0) == '_' ? 0 : 1;
            return name.startsWith("_Gen", start) || name.startsWith("_DotVar", start);
        }

        public boolean isFresh() {
            return name.startsWith("!");
        }

        public boolean isExistential() {
            return name.startsWith("?");
        }

        public boolean isConfigurationVariable() {
            return name.startsWith("$");
        }

        public Variable withSort(String replacement) {
            return new Variable(name, replacement, span);
        }
    }

    record Rewrite(Term left, Term right, Span span) implements Term {
        @Override
        public List<Term> children() {
            return List.of(left, right);
        }

        @Override
        public Term withChildren(List<Term> children) {
            return new Rewrite(children.get(0), children.get(1), span);
        }
    }

    /** {@code pattern #as alias}. */
    record As(Term pattern, Term alias, Span span) implements Term {
        @Override
        public List<Term> children() {
            return List.of(pattern, alias);
        }

        @Override
        public Term withChildren(List<Term> children) {
            return new As(children.get(0), children.get(1), span);
        }
    }

    /** Items joined by {@code ~>}; {@code .K} has none. */
    record Sequence(List<Term> children, Span span) implements Term {
        @Override
        public Term withChildren(List<Term> children) {
            return Terms.sequence(children, span);
        }
    }

    /** Cells side by side; {@code .Bag} has none. */
    record Bag(List<Term> children, Span span) implements Term {
        @Override
        public Term withChildren(List<Term> children) {
            return Terms.bag(children, span);
        }
    }

    /** A cell as written in a rule, with or without {@code ...} at either end. */
    record Cell(Production production, boolean openLeft, Term content, boolean openRight, Span span) implements Term {
        public String name() {
            return production.attributes().get("cellName", "");
        }

        @Override
        public List<Term> children() {
            return List.of(content);
        }

        @Override
        public Term withChildren(List<Term> children) {
            return new Cell(production, openLeft, children.getFirst(), openRight, span);
        }
    }
}
