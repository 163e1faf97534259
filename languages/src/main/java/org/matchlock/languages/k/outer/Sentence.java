package org.matchlock.languages.k.outer;

import java.util.List;

/** A declaration in a module. Priority blocks and user lists arrive already expanded. */
public sealed interface Sentence
        permits Production,
                Sentence.SortDeclaration,
                Sentence.SortSynonym,
                Sentence.Priority,
                Sentence.Associativity,
                Sentence.Lexical,
                Sentence.Bubble {
    Span span();

    default Attributes attributes() {
        return Attributes.NONE;
    }

    /** {@code syntax {Parameters} Sort [attributes]}. */
    record SortDeclaration(List<String> parameters, String sort, Attributes attributes, Span span)
            implements Sentence {}

    /** {@code syntax Name = Sort}. */
    record SortSynonym(String name, String sort, Attributes attributes, Span span) implements Sentence {}

    /** Groups of production tags, the tightest first. */
    record Priority(List<List<String>> groups, Span span) implements Sentence {}

    /** The side is {@code left}, {@code right} or {@code non-assoc}. */
    record Associativity(String side, List<String> tags, Span span) implements Sentence {}

    /** {@code syntax lexical Name = r"..."}. */
    record Lexical(String name, String regex, Span span) implements Sentence {}

    /**
     * A sentence whose body is in the user's own syntax, and so is parsed later. Its {@code [name]:}
     * is the attribute {@code label}.
     */
    record Bubble(Kind kind, Span body, Attributes attributes, Span span) implements Sentence {}

    enum Kind {
        RULE,
        CLAIM,
        CONTEXT,
        CONTEXT_ALIAS,
        CONFIGURATION
    }
}
