package org.matchlock.logic;

import org.jspecify.annotations.Nullable;

/** What fixes the carrier of a sort. All but {@link #FREE} have a standard model. */
public enum Domain {
    /** Any non-empty carrier that the theory allows. */
    FREE,
    BOOL,
    NAT,
    INT,
    REAL,
    /** Finite sequences of the sort's one argument. */
    SEQ,
    /** Finite sets of the sort's one argument. */
    SET,
    /** Finite multisets of the sort's one argument. */
    MULTISET,
    /** Finite maps from the sort's first argument to its second. */
    MAP,
    /** Finite maps whose keys are numbers other than zero. */
    HEAP,
    RANGE_MAP,
    STRING,
    STRING_BUFFER,
    BYTES,
    FLOAT,
    MACHINE_INT;

    public boolean isNumber() {
        return this == NAT || this == INT || this == REAL;
    }

    public boolean isMap() {
        return this == MAP || this == HEAP;
    }

    public boolean isCollection() {
        return this == SEQ || this == SET || this == MULTISET || isMap();
    }

    /** K's name for the domain, if it has one. */
    public @Nullable String hook() {
        return switch (this) {
            case BOOL -> "BOOL.Bool";
            case INT -> "INT.Int";
            case SEQ -> "LIST.List";
            case SET -> "SET.Set";
            case MAP -> "MAP.Map";
            case RANGE_MAP -> "RANGEMAP.RangeMap";
            case STRING -> "STRING.String";
            case STRING_BUFFER -> "BUFFER.StringBuffer";
            case BYTES -> "BYTES.Bytes";
            case FLOAT -> "FLOAT.Float";
            case MACHINE_INT -> "MINT.MInt";
            case FREE, NAT, REAL, MULTISET, HEAP -> null;
        };
    }

    /** The domain of a sort with this K hook. */
    public static Domain forHook(@Nullable String hook) {
        for (Domain domain : values()) {
            if (hook != null && hook.equals(domain.hook())) {
                return domain;
            }
        }
        return FREE;
    }
}
