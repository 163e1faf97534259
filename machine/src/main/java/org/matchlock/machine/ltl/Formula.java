package org.matchlock.machine.ltl;

import java.util.List;

/** A formula of linear temporal logic in negation normal form. The factory methods give the usual operators. */
public record Formula(Kind kind, int atom, List<Formula> operands) {
    /** The operators of the normal form. */
    public enum Kind {
        TRUE,
        FALSE,
        ATOM,
        NOT_ATOM,
        AND,
        OR,
        NEXT,
        UNTIL,
        /** The right operand holds up to and including the first state where the left does, if there is one. */
        RELEASE
    }

    public static final Formula TRUE = of(Kind.TRUE);
    public static final Formula FALSE = of(Kind.FALSE);

    private static Formula of(Kind kind, Formula... operands) {
        return new Formula(kind, -1, List.of(operands));
    }

    /** Atoms are numbered from zero. */
    public static Formula atom(int number) {
        return new Formula(Kind.ATOM, number, List.of());
    }

    public Formula negated() {
        Kind dual = switch (kind) {
            case TRUE -> Kind.FALSE;
            case FALSE -> Kind.TRUE;
            case ATOM -> Kind.NOT_ATOM;
            case NOT_ATOM -> Kind.ATOM;
            case AND -> Kind.OR;
            case OR -> Kind.AND;
            case NEXT -> Kind.NEXT;
            case UNTIL -> Kind.RELEASE;
            case RELEASE -> Kind.UNTIL;
        };
        return new Formula(dual, atom, operands.stream().map(Formula::negated).toList());
    }

    public Formula conjoin(Formula other) {
        return of(Kind.AND, this, other);
    }

    public Formula disjoin(Formula other) {
        return of(Kind.OR, this, other);
    }

    public Formula entail(Formula other) {
        return negated().disjoin(other);
    }

    public Formula next() {
        return of(Kind.NEXT, this);
    }

    public Formula until(Formula goal) {
        return of(Kind.UNTIL, this, goal);
    }

    public Formula eventually() {
        return TRUE.until(this);
    }

    public Formula always() {
        return of(Kind.RELEASE, FALSE, this);
    }
}
