package org.matchlock.logic.hook;

import static org.matchlock.logic.hook.Typed.INT;
import static org.matchlock.logic.hook.Typed.STRING;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The {@code STRING} and {@code BUFFER} families. */
final class StringHooks {
    /** Unicode's abbreviations, in the order of {@link Character#getType}, which skips 17. */
    private static final String CATEGORIES =
            "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

    /** Unicode's abbreviations, in the order of {@link Character#getDirectionality}. */
    private static final String DIRECTIONS =
            "L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI";

    private StringHooks() {}

    static @Nullable Hook find(String name) {
        return switch (name) {
            case "concat" -> binary(StringHooks::concat);
            case "length" -> Typed.of(STRING, s -> BigInteger.valueOf(CodePoints.length(s)));
            case "substr" -> Typed.of(STRING, INT, INT, CodePoints::substring);
            case "eq" -> binary(String::equals);
            case "ne" -> binary((a, b) -> !a.equals(b));
            case "lt" -> binary((a, b) -> CodePoints.compare(a, b) < 0);
            case "le" -> binary((a, b) -> CodePoints.compare(a, b) <= 0);
            case "gt" -> binary((a, b) -> CodePoints.compare(a, b) > 0);
            case "ge" -> binary((a, b) -> CodePoints.compare(a, b) >= 0);
            case "find" -> Typed.of(STRING, STRING, INT, CodePoints::find);
            case "rfind" -> Typed.of(STRING, STRING, INT, CodePoints::findLast);
            case "findChar" -> Typed.of(STRING, STRING, INT, (s, any, from) -> CodePoints.findAny(s, any, from, 1));
            case "rfindChar" -> Typed.of(STRING, STRING, INT, (s, any, from) -> CodePoints.findAny(s, any, from, -1));
            case "countAllOccurrences" -> binary(StringHooks::count);
            case "replace" ->
                Typed.of(STRING, STRING, STRING, INT, (s, old, by, n) -> replace(s, old, by, Sizes.saturated(n)));
            case "replaceFirst" -> Typed.of(STRING, STRING, STRING, (s, old, by) -> replace(s, old, by, 1));
            case "replaceAll" ->
                Typed.of(STRING, STRING, STRING, (s, old, by) -> old.isEmpty() ? s : s.replace(old, by));
            case "chr" ->
                Typed.of(
                        INT,
                        n -> CodePoints.isScalarValue(Sizes.saturated(n)) ? Character.toString(n.intValue()) : null);
            case "ord" -> onCharacter(BigInteger::valueOf);
            case "category" -> onCharacter(c -> word(CATEGORIES, Character.getType(c)));
            case "directionality" -> onCharacter(c -> word(DIRECTIONS, Character.getDirectionality(c)));
            default -> findConversion(name);
        };
    }

    private static @Nullable Hook findConversion(String name) {
        return switch (name) {
            case "bool2string" -> Typed.of(Boolean.class, Object::toString);
            case "string2bool" -> Typed.of(STRING, Literals::parseBool);
            case "int2string" -> Typed.of(INT, Object::toString);
            case "string2int" -> Typed.of(STRING, s -> Literals.parseInt(s, 10));
            case "base2string" -> Typed.of(INT, INT, (n, base) -> isRadix(base) ? n.toString(base.intValue()) : null);
            case "string2base" ->
                Typed.of(STRING, INT, (s, base) -> isRadix(base) ? Literals.parseInt(s, base.intValue()) : null);
            case "float2string" -> Typed.of(BinaryFloat.class, FloatText::write);
            case "floatFormat" -> Typed.of(BinaryFloat.class, STRING, FloatPrintf::format);
            case "string2float" -> Typed.of(STRING, FloatText::parse);
            case "token2string" -> Typed.of(Object.class, Literals::text);
            case "string2token" -> Typed.of(STRING, s -> s);
            case "freshToken" -> Typed.of(INT, n -> "_" + n);
            default -> null;
        };
    }

    static @Nullable Hook findOnBuffers(String name) {
        return switch (name) {
            case "empty" -> Typed.constant(new TextBuffer(""));
            case "concat" -> Typed.of(TextBuffer.class, STRING, TextBuffer::append);
            case "toString" -> Typed.of(TextBuffer.class, TextBuffer::toString);
            default -> null;
        };
    }

    private static Hook binary(Typed.Function2<String, String> function) {
        return Typed.of(STRING, STRING, function);
    }

    private static Hook onCharacter(IntFunction<@Nullable Object> function) {
        return Typed.of(STRING, s -> CodePoints.length(s) == 1 ? function.apply(s.codePointAt(0)) : null);
    }

    private static boolean isRadix(BigInteger base) {
        return Sizes.isBetween(Character.MIN_RADIX, base, Character.MAX_RADIX);
    }

    private static @Nullable String word(String words, int index) {
        return index < 0 ? null : words.split(" ", -1)[index];
    }

    private static String concat(String a, String b) {
        Sizes.affordable((long) a.length() + b.length());
        return a.concat(b);
    }

    private static BigInteger count(String text, String needle) {
        long count = 0;
        for (int at = text.indexOf(needle);
                at >= 0 && !needle.isEmpty();
                at = text.indexOf(needle, at + needle.length())) {
            count++;
        }
        return BigInteger.valueOf(count);
    }

    private static @Nullable String replace(String text, String needle, String replacement, int times) {
        if (times < 0) {
            return null;
        }
        if (needle.isEmpty()) {
            Sizes.affordable((long) times * replacement.length());
            return replacement.repeat(times) + text;
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int left = times, at = text.indexOf(needle);
                left > 0 && at >= 0;
                left--, at = text.indexOf(needle, done)) {
            result.append(text, done, at).append(replacement);
            done = at + needle.length();
        }
        return result.append(text, done, text.length()).toString();
    }
}
