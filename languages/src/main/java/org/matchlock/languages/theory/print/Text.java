package org.matchlock.languages.theory.print;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Library;

/**
 * Printed text with its outermost operator, which decides where it needs brackets.
 *
 * <p>It is a tree of pieces, so that nesting costs no copying.
 */
final class Text {
    private static final Fixity CLOSED = Fixity.prefix("");

    private final Fixity outermost;
    private final List<Object> pieces;

    private Text(Fixity outermost, List<Object> pieces) {
        this.outermost = outermost;
        this.pieces = pieces;
    }

    /** Strings and texts in a row, which never need brackets. */
    static Text closed(Object... pieces) {
        return under(CLOSED, pieces);
    }

    static Text under(Fixity outermost, Object... pieces) {
        return new Text(outermost, List.of(pieces));
    }

    static Text joined(Fixity outermost, String separator, List<Text> items) {
        List<Object> pieces = new ArrayList<>();
        for (Text item : items) {
            pieces.add(pieces.isEmpty() ? "" : separator);
            pieces.add(item);
        }
        return new Text(outermost, pieces);
    }

    static Text list(List<Text> items) {
        return joined(CLOSED, ", ", items);
    }

    /** An operator's tokens around its arguments, each in brackets where precedence asks or if forced. */
    static Text mixfix(Fixity fixity, List<Text> arguments, boolean force) {
        List<String> parts = fixity.pieces();
        List<Object> pieces = new ArrayList<>();
        // Precedence would do without these brackets, but readers would not.
        boolean crowds = fixity.name().equals("~_") || fixity.name().startsWith("_|->");
        int next = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && needsSpace(fixity, parts.get(i - 1), parts.get(i))) {
                pieces.add(" ");
            }
            if (!parts.get(i).equals(Fixity.HOLE)) {
                pieces.add(parts.get(i));
            } else if (i == 0 || i == parts.size() - 1) {
                pieces.add(arguments
                        .get(next++)
                        .operandOf(fixity, i == 0 ? Fixity.Grouping.LEFT : Fixity.Grouping.RIGHT, force || crowds));
            } else {
                pieces.add(arguments.get(next++));
            }
        }
        return new Text(fixity, pieces);
    }

    private static boolean needsSpace(Fixity fixity, String before, String after) {
        boolean sign = fixity.name().equals("~_") || fixity.equals(Library.NEGATION);
        boolean call = (after.equals("(") && Names.isPlain(before) && !before.equals(Fixity.HOLE))
                || (after.equals("[") && before.equals(Fixity.HOLE));
        return !sign && !call && !"([{".contains(before) && !")]},".contains(after);
    }

    /** This text as the operand on one side of an operator. */
    Text operandOf(Fixity parent, Fixity.Grouping side, boolean force) {
        if (!outermost.opensLeft() && !outermost.opensRight()) {
            return this;
        }
        boolean ranked = parent.precedence() != Fixity.UNRANKED && outermost.precedence() != Fixity.UNRANKED;
        boolean tighter = (ranked || parent.precedence() < 0) && outermost.precedence() > parent.precedence();
        boolean chained = parent.precedence() == outermost.precedence()
                && (ranked || parent.equals(outermost))
                && parent.grouping() == side
                && outermost.grouping() == side;
        return !force && (tighter || chained) ? this : bracketed();
    }

    Text bracketed() {
        return closed("(", this, ")");
    }

    private void appendTo(StringBuilder out) {
        for (Object piece : pieces) {
            if (piece instanceof Text text) {
                text.appendTo(out);
            } else {
                out.append(piece);
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        appendTo(out);
        return out.toString();
    }
}
