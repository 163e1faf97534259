package org.matchlock.languages.k.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;

/**
 * The parsed terms of a definition's sentences, by place. Parsing is most of the cost of reading a
 * definition. An entry is valid only for the very sources and options that it was made from.
 */
public final class ParseCache {
    private final Map<String, byte[]> entries;

    public ParseCache() {
        this(Map.of());
    }

    ParseCache(Map<String, byte[]> entries) {
        this.entries = new LinkedHashMap<>(entries);
    }

    public ParseCache copy() {
        return new ParseCache(entries);
    }

    Map<String, byte[]> entries() {
        return entries;
    }

    /** A reader of entries whose terms are over the signature. */
    public Reader reader(Supplier<Signature> signature) {
        return new Reader(signature);
    }

    public void put(String module, Span text, Term term) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            TermCodec.write(term, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        entries.put(key(module, text), bytes.toByteArray());
    }

    private static String key(String module, Span text) {
        return module + " " + text.start();
    }

    /** Looks productions up only once there is an entry to read. */
    public final class Reader {
        private final Supplier<Signature> signature;
        private @Nullable Map<String, Production> productions;

        private Reader(Supplier<Signature> signature) {
            this.signature = signature;
        }

        /** The term, or null if it must be parsed. */
        public @Nullable Term get(String module, Span text) {
            byte[] bytes = entries.get(key(module, text));
            if (bytes == null) {
                return null;
            }
            if (productions == null) {
                productions = TermCodec.productions(signature.get());
            }
            try {
                return TermCodec.read(new DataInputStream(new ByteArrayInputStream(bytes)), text.source(), productions);
            } catch (IOException _) {
                return null;
            }
        }
    }
}
