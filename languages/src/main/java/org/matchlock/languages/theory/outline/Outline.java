package org.matchlock.languages.theory.outline;

import java.util.List;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.Source;

/** A theory file: the files that it includes, and its theories. */
public record Outline(List<Span> includes, List<TheoryText> theories) {
    /** A {@code theory … end} block. */
    public record TheoryText(Span name, List<Sentence> sentences) {}

    /** Reads a file. A sentence with an error is reported and left out. */
    public static Outline read(Source source, Diagnostics diagnostics) {
        return new OutlineReader(Comments.blank(source), diagnostics).read();
    }
}
