package org.matchlock.app.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.matchlock.logic.Location;
import org.matchlock.syntax.source.Source;

/** Converts places. The protocol counts from zero in UTF-16 units, and a {@link Location} from one in code points. */
final class Ranges {
    private Ranges() {}

    static Range of(Source source, int start, int end) {
        return new Range(position(source, source.location(start)), position(source, source.location(end)));
    }

    /** So many characters from a location, but at least one and not past the end of its line. */
    static Range of(Source source, Location location, int width) {
        Position start = position(source, location);
        int end = Math.min(
                start.getCharacter() + width, source.line(location.line()).length());
        return new Range(start, new Position(start.getLine(), Math.max(end, start.getCharacter() + 1)));
    }

    static Position position(Source source, Location location) {
        String line = source.line(location.line());
        int points = Math.clamp(location.column() - 1L, 0, line.codePointCount(0, line.length()));
        return new Position(Math.max(0, location.line() - 1), line.offsetByCodePoints(0, points));
    }

    static int offset(Source source, Position position) {
        int start = 0;
        for (int line = 1; line <= position.getLine() && start < source.text().length(); line++) {
            start += source.line(line).length() + 1;
        }
        return start
                + Math.min(
                        position.getCharacter(),
                        source.line(position.getLine() + 1).length());
    }
}
