package org.matchlock.logic.hook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** K's float literals. */
final class FloatText {
    private static final Pattern LITERAL = Pattern.compile(
            "(?<sign>[+-]?)(?:(?<word>Infinity|NaN)|(?<digits>\\d+\\.?\\d*|\\.\\d+)(?:[eE](?<power>[+-]?\\d+))?)"
                    + "(?:(?<single>[fF])|[dD]|[pP](?<precision>\\d+)[xX](?<exponent>\\d+))?");

    /** Conversion is exact, and its cost grows with the exponent. This is enough to print any number of any format. */
    private static final int MAX_DECIMAL_EXPONENT = 1 << FloatFormat.MAX_EXPONENT_BITS;

    private FloatText() {}

    static @Nullable BinaryFloat parse(String text) {
        Matcher literal = LITERAL.matcher(text);
        FloatFormat format = literal.matches() ? format(literal) : null;
        if (format == null) {
            return null;
        }
        boolean negative = "-".equals(literal.group("sign"));
        String digits = literal.group("digits");
        if (digits == null) {
            return "NaN".equals(literal.group("word")) ? format.nan() : format.infinity(negative);
        }
        String power = literal.group("power");
        BigDecimal mantissa = new BigDecimal(digits);
        long exponent = (power == null ? 0L : Sizes.saturated(new BigInteger(power))) - mantissa.scale();
        return round(format, mantissa.unscaledValue(), exponent).withSign(negative);
    }

    private static @Nullable FloatFormat format(Matcher literal) {
        String precision = literal.group("precision");
        String exponent = literal.group("exponent");
        if (precision == null || exponent == null) {
            return literal.group("single") == null ? FloatFormat.DOUBLE : FloatFormat.SINGLE;
        }
        return FloatFormat.of(new BigInteger(precision), new BigInteger(exponent));
    }

    /** The number nearest to digits × 10^exponent. */
    private static BinaryFloat round(FloatFormat format, BigInteger digits, long exponent) {
        if (digits.signum() == 0 || (exponent < 0 && digits.bitLength() + 3 * exponent < format.leastExponent() - 1)) {
            return format.zero(false);
        }
        if (3 * exponent > format.maxExponent() + 1) {
            return format.infinity(false);
        }
        BigInteger scale = BigInteger.TEN.pow(convertible(exponent));
        return exponent >= 0 ? format.round(digits.multiply(scale), 0) : format.roundQuotient(digits, scale, 0);
    }

    /** Writes {@code 0.DDDeN} with as many digits as it takes to tell all numbers of the format apart. */
    static String write(BinaryFloat x) {
        String sign = x.negative() ? "-" : "";
        if (!x.isFinite()) {
            return sign + (x.isNaN() ? "NaN" : "Infinity") + suffix(x.format());
        }
        int count = 1 + (int) Math.ceil(x.format().precision() * Math.log10(2));
        BigDecimal rounded = exactly(x.abs()).round(new MathContext(count, RoundingMode.HALF_EVEN));
        String digits = rounded.unscaledValue().toString();
        int exponent = x.isZero() ? 0 : rounded.precision() - rounded.scale();
        return sign + "0." + digits + "0".repeat(count - digits.length()) + "e" + exponent + suffix(x.format());
    }

    static BigDecimal exactly(BinaryFloat x) {
        int power = convertible(x.exponent());
        return x.exponent() >= 0
                ? new BigDecimal(x.inUnitsOf(0))
                : new BigDecimal(
                        x.signedSignificand().multiply(BigInteger.valueOf(5).pow(power)), power);
    }

    private static int convertible(long exponent) {
        if (Math.abs(exponent) > MAX_DECIMAL_EXPONENT) {
            throw new HookLimitException("the float's exponent is too large to convert to or from decimal");
        }
        return (int) Math.abs(exponent);
    }

    private static String suffix(FloatFormat format) {
        if (format.equals(FloatFormat.DOUBLE)) {
            return "";
        }
        return format.equals(FloatFormat.SINGLE) ? "f" : "p" + format.precision() + "x" + format.exponentBits();
    }
}
