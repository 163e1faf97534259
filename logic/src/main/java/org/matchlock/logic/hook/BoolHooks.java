package org.matchlock.logic.hook;

import org.jspecify.annotations.Nullable;

/** The {@code BOOL} family. All are strict: skipping an argument is up to the caller. */
final class BoolHooks {
    private BoolHooks() {}

    static @Nullable Hook find(String name) {
        return switch (name) {
            case "not" -> Typed.of(Boolean.class, a -> !a);
            case "and", "andThen" -> binary(Boolean::logicalAnd);
            case "or", "orElse" -> binary(Boolean::logicalOr);
            case "xor", "ne" -> binary(Boolean::logicalXor);
            case "implies" -> binary((a, b) -> !a || b);
            case "eq" -> binary(Boolean::equals);
            default -> null;
        };
    }

    private static Hook binary(Typed.Function2<Boolean, Boolean> function) {
        return Typed.of(Boolean.class, Boolean.class, function);
    }
}
