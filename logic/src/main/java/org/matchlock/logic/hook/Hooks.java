package org.matchlock.logic.hook;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Finds operations by name. Only the families that a definition uses are ever loaded. */
public final class Hooks {
    private Hooks() {}

    /** The operation with a name such as {@code INT.add}, or null if it is unknown, impure or works on terms. */
    public static @Nullable Hook find(String name) {
        return find(name, 0);
    }

    /** As {@link #find(String)}, for a symbol whose result is a machine integer of the given width. */
    public static @Nullable Hook find(String name, int resultWidth) {
        int dot = name.indexOf('.');
        String operation = name.substring(dot + 1);
        return switch (name.substring(0, Math.max(dot, 0))) {
            case "BOOL" -> BoolHooks.find(operation);
            case "INT" -> IntHooks.find(operation);
            case "STRING" -> StringHooks.find(operation);
            case "BUFFER" -> StringHooks.findOnBuffers(operation);
            case "BYTES" -> BytesHooks.find(operation, resultWidth);
            case "FLOAT" -> FloatHooks.find(operation);
            case "MINT" -> MachineIntHooks.find(operation, resultWidth);
            case "IO" -> standardFile(operation);
            default -> null;
        };
    }

    private static @Nullable Hook standardFile(String name) {
        return switch (name) {
            case "stdin" -> Typed.constant(BigInteger.ZERO);
            case "stdout" -> Typed.constant(BigInteger.ONE);
            case "stderr" -> Typed.constant(BigInteger.TWO);
            default -> null;
        };
    }
}
