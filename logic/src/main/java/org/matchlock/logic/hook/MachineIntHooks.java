package org.matchlock.logic.hook;

import static org.matchlock.logic.hook.Typed.INT;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The {@code MINT} family. */
final class MachineIntHooks {
    private static final Class<MachineInt> MINT = MachineInt.class;

    private MachineIntHooks() {}

    static @Nullable Hook find(String name, int resultWidth) {
        return switch (name) {
            case "bitwidth" -> Typed.of(MINT, a -> BigInteger.valueOf(a.width()));
            case "uvalue" -> Typed.of(MINT, MachineInt::value);
            case "svalue" -> Typed.of(MINT, MachineInt::signed);
            case "integer" -> Typed.of(INT, a -> new MachineInt(resultWidth, a));
            case "round" -> Typed.of(MINT, a -> new MachineInt(resultWidth, a.value()));
            case "sext" -> Typed.of(MINT, a -> new MachineInt(resultWidth, a.signed()));
            case "MInt2bytes" -> Typed.of(MINT, a -> Bytes.bigEndian(a.value(), Math.ceilDiv(a.width(), Byte.SIZE)));
            case "bytes2MInt" -> Typed.of(Bytes.class, a -> new MachineInt(resultWidth, a.toInteger(false)));
            case "neg" ->
                Typed.of(MINT, a -> new MachineInt(a.width(), a.value().negate()));
            case "not" ->
                Typed.of(MINT, a -> new MachineInt(a.width(), a.value().not()));
            case "pow" -> binary((a, b) -> a.value().modPow(b.value(), BigInteger.ONE.shiftLeft(a.width())));
            case "shl" -> binary((a, b) -> a.value().shiftLeft(distance(b)));
            case "lshr" -> binary((a, b) -> a.value().shiftRight(distance(b)));
            case "ashr" -> binary((a, b) -> a.signed().shiftRight(distance(b)));
            case "add", "sub", "mul", "and", "or", "xor", "eq", "ne" -> viaIntegers(name, false);
            case "udiv", "sdiv" -> viaIntegers("tdiv", name.startsWith("s"));
            case "urem", "srem" -> viaIntegers("tmod", name.startsWith("s"));
            case "ult", "ule", "ugt", "uge", "umin", "umax" -> viaIntegers(name.substring(1), false);
            case "slt", "sle", "sgt", "sge", "smin", "smax" -> viaIntegers(name.substring(1), true);
            default -> null;
        };
    }

    private static @Nullable Hook viaIntegers(String name, boolean signed) {
        Hook unbounded = IntHooks.find(name);
        if (unbounded == null) {
            return null;
        }
        return signed
                ? binary((a, b) -> unbounded.apply2(a.signed(), b.signed()))
                : binary((a, b) -> unbounded.apply2(a.value(), b.value()));
    }

    /** Wraps an integer result to the width of the arguments. */
    private static Hook binary(Typed.Function2<MachineInt, MachineInt> function) {
        return Typed.of(MINT, MINT, (a, b) -> {
            Object result = function.apply(a, b);
            return result instanceof BigInteger number ? new MachineInt(a.width(), number) : result;
        });
    }

    private static int distance(MachineInt shift) {
        return Math.min(Sizes.saturated(shift.value()), shift.width());
    }
}
