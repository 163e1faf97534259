package org.matchlock.languages.k.outer;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.matchlock.logic.hook.Escapes;
import org.matchlock.syntax.source.Diagnostics;

/** Reads attribute lists such as {@code [function, hook(INT.add)]}. */
final class AttributeParser {
    private AttributeParser() {}

    /** Reads a list if one comes next. */
    static Attributes optional(Cursor cursor, Diagnostics diagnostics) {
        if (!cursor.accept("[")) {
            return Attributes.NONE;
        }
        Map<String, String> values = new LinkedHashMap<>();
        do {
            int start = cursor.next();
            if (!Character.isLowerCase(cursor.peek())) {
                throw cursor.expected("an attribute");
            }
            String key = cursor.word("an attribute");
            if (values.put(key, cursor.accept("(") ? argument(cursor) : "") != null) {
                diagnostics.add(cursor.since(start).error("the attribute '" + key + "' is given twice"));
            }
        } while (cursor.accept(","));
        if (!cursor.accept("]")) {
            throw cursor.expected("',' or ']'");
        }
        return Attributes.of(values);
    }

    private static String argument(Cursor cursor) {
        String raw = cursor.balanced();
        String stripped = raw.strip();
        if (stripped.length() >= 2 && stripped.startsWith("\"") && stripped.endsWith("\"")) {
            return Objects.requireNonNullElse(Escapes.unquote(stripped), stripped);
        }
        return stripped;
    }
}
