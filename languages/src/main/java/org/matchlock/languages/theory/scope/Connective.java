package org.matchlock.languages.theory.scope;

import org.matchlock.languages.theory.scope.Fixity.Grouping;

/** The logical forms, with their ASCII spelling and precedence. */
public enum Connective {
    EXISTS("exists_", -7, Grouping.OPEN),
    FORALL("forall_", -7, Grouping.OPEN),
    MU("mu_", -7, Grouping.OPEN),
    NU("nu_", -7, Grouping.OPEN),
    IFF("_<->_", -6, Grouping.OPEN),
    IMPLIES("_->_", -5, Grouping.RIGHT),
    OR("_\\/_", -4, Grouping.LEFT),
    AND("_/\\_", -3, Grouping.LEFT),
    EQUALS("_=_", -2, Grouping.NONE),
    UNEQUAL("_!=_", -2, Grouping.NONE),
    IN("_in_", -2, Grouping.NONE),
    NOT("~_", -1, Grouping.OPEN),
    CEIL("ceil(_)", Fixity.UNRANKED, Grouping.OPEN),
    FLOOR("floor(_)", Fixity.UNRANKED, Grouping.OPEN),
    TOP("top", Fixity.UNRANKED, Grouping.OPEN),
    BOTTOM("bottom", Fixity.UNRANKED, Grouping.OPEN);

    private final String spelling;
    private final int precedence;
    private final Grouping grouping;

    Connective(String spelling, int precedence, Grouping grouping) {
        this.spelling = spelling;
        this.precedence = precedence;
        this.grouping = grouping;
    }

    public Fixity fixity() {
        return Fixity.mixfix(spelling, precedence, grouping);
    }

    /** The keyword or sign alone. */
    public String word() {
        return spelling.replace("(_)", "").replace(Fixity.HOLE, "");
    }

    public boolean binds() {
        return this == EXISTS || this == FORALL || isFixpoint();
    }

    public boolean isFixpoint() {
        return this == MU || this == NU;
    }

    /** Whether the operands have a sort of their own, whatever the context is. */
    public boolean isPredicate() {
        return this == EQUALS || this == UNEQUAL || this == IN || this == CEIL || this == FLOOR;
    }
}
