package org.matchlock.machine.hook;

import org.jspecify.annotations.Nullable;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/** Integer operations in 64 bits where the operands and the result fit, and by the shared hook otherwise. */
final class SmallArithmetic {
    /** Gives null if the result needs the general operation. */
    private interface OnLongs {
        @Nullable
        Term apply(long x, long y);
    }

    /** The JIT compiler trusts the fields of a record, so in compiled rules it inlines the operation. */
    private record Accelerated(OnLongs fast, Primitive general) implements Primitive.Binary {
        @Override
        public Term apply2(Term a, Term b) {
            Term result = a instanceof SmallInt x && b instanceof SmallInt y ? fast.apply(x.value, y.value) : null;
            return result != null ? result : general.apply(new Term[] {a, b});
        }
    }

    private SmallArithmetic() {}

    static Primitive accelerate(String hook, Primitive general) {
        OnLongs fast = find(hook);
        return fast == null ? general : new Accelerated(fast, general);
    }

    private static @Nullable OnLongs find(String hook) {
        return switch (hook) {
            case "INT.add" -> (x, y) -> ((x ^ (x + y)) & (y ^ (x + y))) < 0 ? null : new SmallInt(x + y);
            case "INT.sub" -> (x, y) -> ((x ^ y) & (x ^ (x - y))) < 0 ? null : new SmallInt(x - y);
            case "INT.mul" -> (x, y) -> Math.multiplyHigh(x, y) != (x * y) >> 63 ? null : new SmallInt(x * y);
            case "INT.tdiv" -> (x, y) -> y <= 0 ? null : new SmallInt(x / y);
            case "INT.tmod" -> (x, y) -> y == 0 ? null : new SmallInt(x % y);
            case "INT.ediv" -> (x, y) -> y <= 0 ? null : new SmallInt(Math.floorDiv(x, y));
            case "INT.emod" -> (x, y) -> y <= 0 ? null : new SmallInt(Math.floorMod(x, y));
            case "INT.shr" -> (x, y) -> y < 0 ? null : new SmallInt(x >> Math.min(y, 63));
            case "INT.shl" -> (x, y) -> y < 0 || y > 62 || ((x << y) >> y) != x ? null : new SmallInt(x << y);
            case "INT.and" -> (x, y) -> new SmallInt(x & y);
            case "INT.or" -> (x, y) -> new SmallInt(x | y);
            case "INT.xor" -> (x, y) -> new SmallInt(x ^ y);
            case "INT.min" -> (x, y) -> new SmallInt(Math.min(x, y));
            case "INT.max" -> (x, y) -> new SmallInt(Math.max(x, y));
            case "INT.lt" -> (x, y) -> Node.truth(x < y);
            case "INT.le" -> (x, y) -> Node.truth(x <= y);
            case "INT.gt" -> (x, y) -> Node.truth(x > y);
            case "INT.ge" -> (x, y) -> Node.truth(x >= y);
            default -> null;
        };
    }
}
