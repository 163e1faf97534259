package org.matchlock.logic.hook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats in the style of MPFR's {@code printf}: text around one {@code %Re}, {@code %Rf} or {@code %Rg}. */
final class FloatPrintf {
    private static final Pattern FORMAT = Pattern.compile(
            "((?:[^%]|%%)*+)%([-+ 0]*+)(\\d{0,4})(?:\\.(\\d{1,4}))?R([NZUDY]?)([efgEFG])((?:[^%]|%%)*+)");
    private static final int DEFAULT_DIGITS = 6;

    private FloatPrintf() {}

    static @Nullable String format(BinaryFloat x, String format) {
        Matcher parts = FORMAT.matcher(format);
        if (!parts.matches()) {
            return null;
        }
        char style = parts.group(6).charAt(0);
        int digits = parts.group(4) == null ? DEFAULT_DIGITS : Integer.parseInt(parts.group(4));
        String number = x.isNaN() ? "nan" : "inf";
        if (x.isFinite()) {
            number = magnitude(FloatText.exactly(x), Character.toLowerCase(style), digits, rounding(parts.group(5)));
        }
        number = Character.isUpperCase(style) ? number.toUpperCase(Locale.ROOT) : number;
        int width = parts.group(3).isEmpty() ? 0 : Integer.parseInt(parts.group(3));
        return parts.group(1).replace("%%", "%")
                + padded(x, number, parts.group(2), width)
                + parts.group(7).replace("%%", "%");
    }

    private static RoundingMode rounding(String letter) {
        return switch (letter) {
            case "Z" -> RoundingMode.DOWN;
            case "Y" -> RoundingMode.UP;
            case "U" -> RoundingMode.CEILING;
            case "D" -> RoundingMode.FLOOR;
            default -> RoundingMode.HALF_EVEN;
        };
    }

    private static String magnitude(BigDecimal x, char style, int digits, RoundingMode rounding) {
        if (style == 'f') {
            return x.setScale(digits, rounding).abs().toPlainString();
        }
        int significant = style == 'e' ? digits + 1 : Math.max(digits, 1);
        BigDecimal rounded = x.round(new MathContext(significant, rounding)).abs();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (style == 'g' && -4 <= exponent && exponent < significant) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        BigDecimal leading = rounded.scaleByPowerOfTen(-exponent);
        BigDecimal shown = style == 'g' ? leading.stripTrailingZeros() : leading.setScale(digits, rounding);
        return String.format(Locale.ROOT, "%se%+03d", shown.toPlainString(), exponent);
    }

    private static String padded(BinaryFloat x, String number, String flags, int width) {
        String sign = x.negative() ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        int missing = Math.max(0, width - sign.length() - number.length());
        if (flags.contains("-")) {
            return sign + number + " ".repeat(missing);
        }
        return flags.contains("0") && x.isFinite()
                ? sign + "0".repeat(missing) + number
                : " ".repeat(missing) + sign + number;
    }
}
