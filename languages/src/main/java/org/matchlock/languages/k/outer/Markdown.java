package org.matchlock.languages.k.outer;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.matchlock.syntax.source.Source;

/** Extracts the K code of a literate file: the fenced blocks whose tags satisfy a selector. */
public final class Markdown {
    private Markdown() {}

    /** Blanks everything but the selected code, so that positions stay as in the file. */
    public static Source code(Source source, String selector) {
        String text = source.text();
        char[] code = text.toCharArray();
        String fence = "";
        boolean selected = false;
        for (int start = 0; start < text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            String line = text.substring(start, end).strip();
            String marker = fenceOf(line);
            boolean keep = selected;
            if (fence.isEmpty() && !marker.isEmpty() && line.indexOf('`', marker.length()) < 0) {
                fence = marker;
                selected = Selector.holds(selector, tags(line.substring(marker.length())));
            } else if (!fence.isEmpty() && marker.startsWith(fence) && marker.equals(line)) {
                fence = "";
                selected = false;
                keep = false;
            }
            if (!keep) {
                Arrays.fill(code, start, end, ' ');
            }
            start = end + 1;
        }
        return source.withText(new String(code));
    }

    private static String fenceOf(String line) {
        if (!line.startsWith("```") && !line.startsWith("~~~")) {
            return "";
        }
        int length = 3;
        while (length < line.length() && line.charAt(length) == line.charAt(0)) {
            length++;
        }
        return line.substring(0, length);
    }

    /** The tags of {@code k} or of <code>{.k .other}</code>. */
    private static Set<String> tags(String info) {
        Set<String> tags = new HashSet<>();
        for (String word :
                info.replace('{', ' ').replace('}', ' ').replace('\t', ' ').split(" ", -1)) {
            tags.add(word.startsWith(".") ? word.substring(1) : word);
        }
        return tags;
    }

    /** Evaluates tags joined by {@code !}, {@code &}, {@code |} and parentheses. */
    private static final class Selector {
        private final Cursor cursor;
        private final Set<String> tags;

        private Selector(String expression, Set<String> tags) {
            Source source = Source.of("--md-selector", expression);
            this.cursor = new Cursor(new Span(source, 0, expression.length()));
            this.tags = tags;
        }

        static boolean holds(String expression, Set<String> tags) {
            Selector selector = new Selector(expression, tags);
            boolean value = selector.disjunction();
            if (!selector.cursor.atEnd()) {
                throw selector.cursor.expected("'&' or '|'");
            }
            return value;
        }

        private boolean disjunction() {
            boolean value = conjunction();
            while (cursor.accept("|")) {
                value |= conjunction();
            }
            return value;
        }

        private boolean conjunction() {
            boolean value = atom();
            while (cursor.accept("&")) {
                value &= atom();
            }
            return value;
        }

        private boolean atom() {
            if (cursor.accept("!")) {
                return !atom();
            }
            if (cursor.accept("(")) {
                boolean value = disjunction();
                cursor.expect(")");
                return value;
            }
            return tags.contains(cursor.word("a tag"));
        }
    }
}
