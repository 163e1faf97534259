package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The attributes of a module or sentence, in order. One without an argument has the value "". */
public final class Attributes {
    public static final Attributes NONE = new Attributes(Map.of());

    private final Map<String, String> values;

    private Attributes(Map<String, String> values) {
        this.values = values;
    }

    public static Attributes of(Map<String, String> values) {
        return new Attributes(new LinkedHashMap<>(values));
    }

    public static Attributes flags(String... keys) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String key : keys) {
            values.put(key, "");
        }
        return new Attributes(values);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public @Nullable String get(String key) {
        return values.get(key);
    }

    public String get(String key, String fallback) {
        return values.getOrDefault(key, fallback);
    }

    /** The comma-separated words of an attribute's value; none if it is absent. */
    public List<String> words(String key) {
        return wordsOf(get(key, ""));
    }

    public static List<String> wordsOf(String text) {
        List<String> words = new ArrayList<>();
        for (String word : text.split(",", -1)) {
            if (!word.isBlank()) {
                words.add(word.strip());
            }
        }
        return words;
    }

    public boolean isMacro() {
        return has("macro") || has("macro-rec") || has("alias") || has("alias-rec");
    }

    public Attributes with(String key) {
        return with(key, "");
    }

    public Attributes with(String key, String value) {
        Map<String, String> copy = new LinkedHashMap<>(values);
        copy.put(key, value);
        return new Attributes(copy);
    }

    public Attributes withAll(Attributes others) {
        Map<String, String> copy = new LinkedHashMap<>(values);
        copy.putAll(others.values);
        return new Attributes(copy);
    }

    /** Those of these attributes that are named. */
    public Attributes only(String... keys) {
        Map<String, String> copy = new LinkedHashMap<>(values);
        copy.keySet().retainAll(Arrays.asList(keys));
        return new Attributes(copy);
    }

    public Attributes without(String... keys) {
        Map<String, String> copy = new LinkedHashMap<>(values);
        for (String key : keys) {
            copy.remove(key);
        }
        return new Attributes(copy);
    }

    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        values.forEach((key, value) -> text.add(value.isEmpty() ? key : key + "(" + value + ")"));
        return text.toString();
    }
}
