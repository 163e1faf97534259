package org.matchlock.logic.hook;

import static org.matchlock.logic.hook.Typed.INT;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The {@code FLOAT} family. */
final class FloatHooks {
    private static final Class<BinaryFloat> FLOAT = BinaryFloat.class;

    private FloatHooks() {}

    static @Nullable Hook find(String name) {
        return switch (name) {
            case "neg" -> Typed.of(FLOAT, BinaryFloat::negate);
            case "abs" -> Typed.of(FLOAT, BinaryFloat::abs);
            case "add" -> Typed.of(FLOAT, FLOAT, FloatArithmetic::add);
            case "sub" -> Typed.of(FLOAT, FLOAT, (a, b) -> FloatArithmetic.add(a, b.negate()));
            case "mul" -> Typed.of(FLOAT, FLOAT, FloatArithmetic::multiply);
            case "div" -> Typed.of(FLOAT, FLOAT, FloatArithmetic::divide);
            case "rem" -> Typed.of(FLOAT, FLOAT, FloatArithmetic::remainder);
            case "min" -> Typed.of(FLOAT, FLOAT, (a, b) -> FloatArithmetic.extreme(a, b, false));
            case "max" -> Typed.of(FLOAT, FLOAT, (a, b) -> FloatArithmetic.extreme(a, b, true));
            case "root" -> Typed.of(FLOAT, INT, FloatArithmetic::root);
            case "sqrt" -> Typed.of(FLOAT, x -> FloatArithmetic.root(x, BigInteger.TWO));
            case "floor" -> Typed.of(FLOAT, x -> FloatArithmetic.toIntegral(x, RoundingMode.FLOOR));
            case "ceil" -> Typed.of(FLOAT, x -> FloatArithmetic.toIntegral(x, RoundingMode.CEILING));
            case "trunc" -> Typed.of(FLOAT, x -> FloatArithmetic.toIntegral(x, RoundingMode.DOWN));
            case "pow" -> Typed.of(FLOAT, FLOAT, FloatFunctions::pow);
            case "exp" -> Typed.of(FLOAT, FloatFunctions::exp);
            case "log" -> Typed.of(FLOAT, FloatFunctions::log);
            case "sin" -> Typed.of(FLOAT, FloatFunctions::sin);
            case "cos" -> Typed.of(FLOAT, FloatFunctions::cos);
            case "tan" -> Typed.of(FLOAT, FloatFunctions::tan);
            case "asin" -> Typed.of(FLOAT, FloatFunctions::asin);
            case "acos" -> Typed.of(FLOAT, FloatFunctions::acos);
            case "atan" -> Typed.of(FLOAT, FloatFunctions::atan);
            case "atan2" -> Typed.of(FLOAT, FLOAT, FloatFunctions::atan2);
            case "eq" -> comparison(order -> order == 0);
            case "ne" -> Typed.of(FLOAT, FLOAT, (a, b) -> a.isNaN() || b.isNaN() || a.compareValue(b) != 0);
            case "lt" -> comparison(order -> order < 0);
            case "le" -> comparison(order -> order <= 0);
            case "gt" -> comparison(order -> order > 0);
            case "ge" -> comparison(order -> order >= 0);
            default -> findOnRepresentation(name);
        };
    }

    private static @Nullable Hook findOnRepresentation(String name) {
        return switch (name) {
            case "isNaN" -> Typed.of(FLOAT, BinaryFloat::isNaN);
            case "isInfinite" -> Typed.of(FLOAT, BinaryFloat::isInfinite);
            case "sign" -> Typed.of(FLOAT, BinaryFloat::negative);
            case "precision" ->
                Typed.of(FLOAT, x -> BigInteger.valueOf(x.format().precision()));
            case "exponentBits" ->
                Typed.of(FLOAT, x -> BigInteger.valueOf(x.format().exponentBits()));
            case "exponent" -> Typed.of(FLOAT, x -> BigInteger.valueOf(unbiasedExponent(x)));
            case "float2int" -> Typed.of(FLOAT, FloatArithmetic::nearestInteger);
            case "minValue" -> Typed.of(INT, INT, (p, e) -> inFormat(p, e, FloatFormat::least));
            case "maxValue" -> Typed.of(INT, INT, (p, e) -> inFormat(p, e, FloatFormat::greatest));
            case "round" -> Typed.of(FLOAT, INT, INT, (x, p, e) -> inFormat(p, e, format -> format.round(x)));
            case "int2float" -> Typed.of(INT, INT, INT, (n, p, e) -> inFormat(p, e, format -> format.round(n, 0)));
            case "rat2float" ->
                Typed.of(
                        INT,
                        INT,
                        INT,
                        INT,
                        (n, d, p, e) ->
                                d.signum() == 0 ? null : inFormat(p, e, format -> format.roundQuotient(n, d, 0)));
            default -> null;
        };
    }

    private static Hook comparison(IntPredicate holds) {
        return Typed.of(FLOAT, FLOAT, (a, b) -> !a.isNaN() && !b.isNaN() && holds.test(a.compareValue(b)));
    }

    private static @Nullable Object inFormat(
            BigInteger precision, BigInteger exponentBits, Typed.Function1<FloatFormat> make) {
        FloatFormat format = FloatFormat.of(precision, exponentBits);
        return format == null ? null : make.apply(format);
    }

    /** The exponent field less its bias. It is least for zeros and subnormal numbers, and greatest for NaN and ∞. */
    private static long unbiasedExponent(BinaryFloat x) {
        long bias = x.format().maxExponent();
        if (!x.isFinite()) {
            return bias + 1;
        }
        return x.isZero() ? -bias : Math.max(x.magnitude(), -bias);
    }
}
