package org.matchlock.languages.k.inner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;

/**
 * The terminals that occur in some text. A production with any other terminal cannot take part in
 * a parse of that text, and leaving it out makes the grammar many times smaller.
 */
final class Vocabulary {
    static final Vocabulary EVERYTHING = new Vocabulary(null);

    private final @Nullable String text;
    private final Map<String, Boolean> known = new HashMap<>();

    private Vocabulary(@Nullable String text) {
        this.text = text;
    }

    static Vocabulary of(List<Span> spans) {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            text.append(span.text()).append('\n');
        }
        return new Vocabulary(text.toString());
    }

    boolean has(String terminal) {
        if (text == null) {
            return true;
        }
        Boolean occurs = known.get(terminal);
        if (occurs == null) {
            occurs = text.contains(terminal);
            known.put(terminal, occurs);
        }
        return occurs;
    }

    boolean allows(Production production) {
        for (Item item : production.items()) {
            if (item instanceof Item.Terminal terminal && !has(terminal.text())) {
                return false;
            }
        }
        return true;
    }
}
