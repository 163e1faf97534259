package org.matchlock.syntax.parse;

import java.util.List;
import org.matchlock.syntax.grammar.Production;

/** A production over a span, with a forest for each of its arguments. Compared by identity. */
public final class Tree {
    private final Production production;
    private final List<Forest> children;
    private final String source;
    private final int start;
    private final int end;

    Tree(Production production, List<Forest> children, String source, int start, int end) {
        this.production = production;
        this.children = children;
        this.source = source;
        this.start = start;
        this.end = end;
    }

    public Production production() {
        return production;
    }

    public List<Forest> children() {
        return children;
    }

    /** The offset of the first character. */
    public int start() {
        return start;
    }

    /** The offset after the last character. */
    public int end() {
        return end;
    }

    /** The text of the span, which for a production of one terminal is its token. */
    public String text() {
        return source.substring(start, end);
    }
}
