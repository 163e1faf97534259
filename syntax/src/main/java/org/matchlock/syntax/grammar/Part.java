package org.matchlock.syntax.grammar;

/** One element of the right-hand side of a production. */
public sealed interface Part {
    /** An argument: any production of this sort or of a sort below it. */
    record Nonterminal(String sort) implements Part {}

    /** A token with fixed, non-empty text. */
    record Literal(String text) implements Part {}

    /** A token given by a regular expression. Messages call it by its name. */
    record Lexeme(String name, Regex regex, int precedence) implements Part {}
}
