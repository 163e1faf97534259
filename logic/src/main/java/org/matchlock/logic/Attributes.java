package org.matchlock.logic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Named strings attached to a declaration. */
public record Attributes(Map<String, String> values) {
    public static final Attributes NONE = new Attributes(Map.of());

    public Attributes {
        values = values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The attribute's argument, which is empty for a plain flag. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public Attributes with(String name) {
        return with(name, "");
    }

    public Attributes with(String name, String value) {
        Map<String, String> extended = new LinkedHashMap<>(values);
        extended.put(name, value);
        return new Attributes(extended);
    }
}
