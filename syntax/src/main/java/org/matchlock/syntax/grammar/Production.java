package org.matchlock.syntax.grammar;

import java.util.List;
import java.util.StringJoiner;

/** One way to write a sort. It is compared by identity, and grammars may share it. */
public final class Production {
    private final String sort;
    private final List<Part> parts;
    private final String tag;
    private final Object payload;

    /** Priorities name a production by its tag. The payload is the client's own. */
    public Production(String sort, List<? extends Part> parts, String tag, Object payload) {
        this.sort = sort;
        this.parts = List.copyOf(parts);
        this.tag = tag;
        this.payload = payload;
    }

    public String sort() {
        return sort;
    }

    public List<Part> parts() {
        return parts;
    }

    public String tag() {
        return tag;
    }

    public Object payload() {
        return payload;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ", sort + " ::= ", "");
        for (Part part : parts) {
            text.add(
                    switch (part) {
                        case Part.Nonterminal argument -> argument.sort();
                        case Part.Literal literal -> '"' + literal.text() + '"';
                        case Part.Lexeme lexeme -> "r\"" + lexeme.regex() + '"';
                    });
        }
        return text.toString();
    }
}
