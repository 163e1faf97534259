package org.matchlock.languages.theory.outline;

import org.matchlock.syntax.source.Source;

/** Replaces comments with spaces, so that no later stage meets one and every offset holds. */
final class Comments {
    private Comments() {}

    static Source blank(Source source) {
        String text = source.text();
        char[] chars = text.toCharArray();
        int at = 0;
        while (at < chars.length) {
            char c = chars[at];
            if (c == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                for (int end = commentEnd(source, at); at < end; at++) {
                    chars[at] = chars[at] == '\n' ? '\n' : ' ';
                }
            } else if (c == '"' || c == '`') {
                at = quotationEnd(text, at);
            } else {
                // The slash of \/ opens no comment.
                at += c == '\\' ? 2 : 1;
            }
        }
        return source.withText(new String(chars));
    }

    private static int commentEnd(Source source, int start) {
        String text = source.text();
        if (text.startsWith("//", start)) {
            int end = text.indexOf('\n', start);
            return end < 0 ? text.length() : end;
        }
        int close = text.indexOf("*/", start + 2);
        if (close < 0) {
            throw source.error(start, start + 2, "this comment is never closed").exception();
        }
        return close + 2;
    }

    private static int quotationEnd(String text, int start) {
        char quote = text.charAt(start);
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == quote) {
                return at + 1;
            }
            at += quote == '"' && text.charAt(at) == '\\' ? 2 : 1;
        }
        return start + 1;
    }
}
