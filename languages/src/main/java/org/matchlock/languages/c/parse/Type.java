package org.matchlock.languages.c.parse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type of the fragment. Structs are compared by identity. */
public sealed interface Type {
    /** The types without parts. */
    enum Basic implements Type {
        INT,
        BOOL,
        VOID;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A pointer. */
    record Pointer(Type target) implements Type {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pointer that && target.equals(that.target);
        }

        @Override
        public int hashCode() {
            return target.hashCode() + 1;
        }

        @Override
        public String toString() {
            return target + (target instanceof Pointer ? "*" : " *");
        }
    }

    /** A struct, which has no fields until it is defined. */
    final class Struct implements Type {
        final String tag;
        final Map<String, Type> fields = new LinkedHashMap<>();

        Struct(String tag) {
            this.tag = tag;
        }

        /** The fields in their order. */
        public Map<String, Type> fields() {
            return Collections.unmodifiableMap(fields);
        }

        @Override
        public String toString() {
            return "struct " + tag;
        }
    }

    default boolean isNumber() {
        return this == Basic.INT || this == Basic.BOOL;
    }

    default boolean isScalar() {
        return isNumber() || this instanceof Pointer;
    }

    /** How many cells an object of the type takes, or zero if that is not known. */
    default int width() {
        return this instanceof Struct struct ? struct.fields.size() : isScalar() ? 1 : 0;
    }
}
