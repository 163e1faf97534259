package org.matchlock.logic.hook;

import static org.matchlock.logic.hook.Sizes.isBetween;
import static org.matchlock.logic.hook.Typed.INT;
import static org.matchlock.logic.hook.Typed.STRING;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code BYTES} family. Endianness and signedness arrive as the labels of their constants. */
final class BytesHooks {
    private static final Class<Bytes> BYTES = Bytes.class;
    private static final String MACHINE_SUFFIX = "MInt";
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE");

    private BytesHooks() {}

    static @Nullable Hook find(String name, int resultWidth) {
        if (!name.endsWith(MACHINE_SUFFIX)) {
            return find(name);
        }
        Hook unbounded = find(name.substring(0, name.length() - MACHINE_SUFFIX.length()));
        return unbounded == null ? null : onMachineInts(unbounded, resultWidth);
    }

    private static @Nullable Hook find(String name) {
        return switch (name) {
            case "empty" -> Typed.constant(new Bytes(new byte[0]));
            case "length" -> Typed.of(BYTES, a -> BigInteger.valueOf(a.length()));
            case "concat" -> Typed.of(BYTES, BYTES, (a, b) -> a.with(a.length(), b));
            case "reverse" -> Typed.of(BYTES, Bytes::reversed);
            case "get" -> Typed.of(BYTES, INT, BytesHooks::get);
            case "update" -> Typed.of(BYTES, INT, INT, (a, at, v) -> isByte(v) ? replace(a, at, repeat(v, 1)) : null);
            case "replaceAt" -> Typed.of(BYTES, INT, BYTES, BytesHooks::replace);
            case "memset" -> Typed.of(BYTES, INT, INT, INT, BytesHooks::fill);
            case "substr" -> Typed.of(BYTES, INT, INT, BytesHooks::slice);
            case "padLeft" -> Typed.of(BYTES, INT, INT, (a, length, v) -> pad(a, length, v, true));
            case "padRight" -> Typed.of(BYTES, INT, INT, (a, length, v) -> pad(a, length, v, false));
            case "int2bytes" ->
                Typed.of(
                        INT,
                        INT,
                        STRING,
                        (length, n, order) -> ordered(Bytes.bigEndian(n, Sizes.affordable(length)), order));
            case "int2shortestBytes" -> Typed.of(INT, STRING, STRING, BytesHooks::shortest);
            case "bytes2int" ->
                Typed.of(
                        BYTES,
                        STRING,
                        STRING,
                        (a, order, sign) -> ordered(a, order).toInteger(isSigned(sign)));
            case "bytes2string" -> Typed.of(BYTES, Bytes::toString);
            case "bytes2hex" -> Typed.of(BYTES, a -> HexFormat.of().formatHex(a.toArray()));
            case "string2bytes" -> Typed.of(STRING, BytesHooks::fromString);
            case "encodeBytes" ->
                Typed.of(
                        STRING,
                        STRING,
                        (how, s) -> ENCODINGS.contains(how) ? new Bytes(s.getBytes(Charset.forName(how))) : null);
            case "decodeBytes" -> Typed.of(STRING, BYTES, BytesHooks::decode);
            default -> null;
        };
    }

    private static Hook onMachineInts(Hook unbounded, int resultWidth) {
        List<Class<?>> parameters = unbounded.parameters().stream()
                .<Class<?>>map(type -> type == INT ? MachineInt.class : type)
                .toList();
        return new Typed.General(parameters, arguments -> {
            Object[] unsigned = arguments.clone();
            for (int i = 0; i < unsigned.length; i++) {
                if (unsigned[i] instanceof MachineInt number) {
                    unsigned[i] = number.value();
                }
            }
            Object result = unbounded.apply(unsigned);
            return result instanceof BigInteger number ? new MachineInt(resultWidth, number) : result;
        });
    }

    private static boolean isByte(BigInteger value) {
        return isBetween(0, value, 0xff);
    }

    private static Bytes repeat(BigInteger value, int count) {
        byte[] result = new byte[count];
        Arrays.fill(result, value.byteValue());
        return new Bytes(result);
    }

    private static @Nullable BigInteger get(Bytes a, BigInteger index) {
        return isBetween(0, index, a.length() - 1) ? BigInteger.valueOf(a.get(index.intValue())) : null;
    }

    private static @Nullable Bytes replace(Bytes a, BigInteger index, Bytes part) {
        return isBetween(0, index, a.length() - part.length()) ? a.with(index.intValue(), part) : null;
    }

    private static @Nullable Bytes fill(Bytes a, BigInteger index, BigInteger count, BigInteger value) {
        boolean inRange = isBetween(0, count, a.length()) && isBetween(Byte.MIN_VALUE, value, Byte.MAX_VALUE);
        return inRange ? replace(a, index, repeat(value, count.intValue())) : null;
    }

    private static @Nullable Bytes slice(Bytes a, BigInteger from, BigInteger to) {
        boolean inRange = isBetween(0, to, a.length()) && isBetween(0, from, to.intValue());
        return inRange ? a.slice(from.intValue(), to.intValue()) : null;
    }

    private static @Nullable Bytes pad(Bytes a, BigInteger length, BigInteger value, boolean onTheLeft) {
        if (length.signum() < 0 || !isByte(value)) {
            return null;
        }
        int missing = Sizes.affordable(length) - a.length();
        if (missing <= 0) {
            return a;
        }
        return onTheLeft ? repeat(value, missing).with(missing, a) : a.with(a.length(), repeat(value, missing));
    }

    private static @Nullable Bytes shortest(BigInteger number, String order, String sign) {
        boolean signed = isSigned(sign);
        if (number.signum() < 0 && !signed) {
            return null;
        }
        int bits = number.signum() == 0 ? 0 : number.bitLength() + (signed ? 1 : 0);
        return ordered(Bytes.bigEndian(number, Math.ceilDiv(bits, Byte.SIZE)), order);
    }

    private static Bytes ordered(Bytes bytes, String endianness) {
        return isFirstOf(endianness, "bigEndianBytes", "littleEndianBytes") ? bytes : bytes.reversed();
    }

    private static boolean isSigned(String signedness) {
        return !isFirstOf(signedness, "unsignedBytes", "signedBytes");
    }

    /** Tells two constants apart by the end of the label, since Kore puts a prefix on it. */
    private static boolean isFirstOf(String label, String first, String second) {
        if (!label.endsWith(first) && !label.endsWith(second)) {
            throw new HookLimitException("expected " + first + " or " + second + ", not " + label);
        }
        return label.endsWith(first);
    }

    /** The function is declared total, so a character that is not a byte becomes its UTF-8 sequence. */
    private static Bytes fromString(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
        for (int c : text.codePoints().toArray()) {
            if (c <= 0xff) {
                out.write(c);
            } else {
                out.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
            }
        }
        return new Bytes(out.toByteArray());
    }

    private static @Nullable String decode(String encoding, Bytes bytes) {
        if (!ENCODINGS.contains(encoding)) {
            return null;
        }
        try {
            return Charset.forName(encoding)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes.toArray()))
                    .toString();
        } catch (CharacterCodingException _) {
            return null;
        }
    }
}
