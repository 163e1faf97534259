package org.matchlock.logic.hook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class HooksTest {
    @Test
    void divisionRoundsAsItsNameSays() {
        check("""
        INT.tdiv -7 2 = -3
        INT.tmod -7 2 = -1
        INT.ediv -7 2 = -4
        INT.emod -7 2 = 1
        INT.ediv -7 -2 = 4
        INT.emod -7 -2 = 1
        INT.ediv 7 -2 = -3
        INT.tdiv 1 0 = undefined
        INT.tmod 1 0 = undefined
        INT.ediv 1 0 = undefined
        INT.emod 1 0 = undefined
        """);
    }

    @Test
    void powersAndBits() {
        check("""
        INT.pow 0 0 = 1
        INT.pow -2 5 = -32
        INT.pow -1 100000000000000000001 = -1
        INT.pow 2 -1 = undefined
        INT.powmod 3 -1 7 = 5
        INT.powmod 2 -1 4 = undefined
        INT.powmod 2 10 0 = undefined
        INT.log2 1024 = 10
        INT.log2 0 = undefined
        INT.shl 3 2 = 12
        INT.shl 3 -2 = undefined
        INT.shr -5 100000000000000000000 = -1
        INT.bitRange -1 4 8 = 255
        INT.bitRange 180 2 4 = 13
        INT.signExtendBitRange 180 2 4 = -3
        INT.signExtendBitRange 5 0 100000000000000 = 5
        INT.gcd -12 18 = 6
        BOOL.implies true false = false
        BOOL.xor true false = true
        """);
    }

    @Test
    void tooLargeIsNotUndefined() {
        assertThatThrownBy(() -> Hooks.find("INT.pow").apply(BigInteger.TWO, BigInteger.TEN.pow(12)))
                .isInstanceOf(HookLimitException.class);
        assertThatThrownBy(() -> Hooks.find("INT.add").apply2("1", BigInteger.ONE))
                .isInstanceOf(HookLimitException.class);
    }

    @Test
    void stringsCountCodePoints() {
        check("""
        STRING.length "a😀b" = 3
        STRING.substr "a😀b" 1 2 = "😀"
        STRING.substr "abc" 1 9 = "bc"
        STRING.substr "abc" 2 1 = ""
        STRING.find "😀ab😀ab" "ab" 2 = 4
        STRING.find "ab" "" 3 = -1
        STRING.rfind "abab" "ab" 1 = 0
        STRING.findChar "😀xyz" "zy" 0 = 2
        STRING.rfindChar "xyzx" "xy" 2 = 1
        STRING.rfindChar "" "x" 0 = -1
        STRING.lt "\\uffff" "😀" = true
        STRING.ord "😀" = 128512
        STRING.ord "ab" = undefined
        STRING.chr 55296 = undefined
        STRING.category "a" = "Ll"
        STRING.category "+" = "Sm"
        STRING.directionality "1" = "EN"
        STRING.countAllOccurrences "aaaaa" "aa" = 2
        STRING.replace "aXaXa" "a" "bb" 2 = "bbXbbXa"
        STRING.replace "a" "a" "b" -1 = undefined
        STRING.replaceFirst "abab" "b" "" = "aab"
        STRING.string2int "+12" = 12
        STRING.string2int "١٢" = undefined
        STRING.string2int "-" = undefined
        STRING.string2base "-fF" 16 = -255
        STRING.base2string 35 36 = "z"
        STRING.base2string 1 37 = undefined
        STRING.freshToken 3 = "_3"
        """);
    }

    @Test
    void bytes() {
        check("""
        BYTES.int2bytes 3 -2 "littleEndianBytes" = b"\\xfe\\xff\\xff"
        BYTES.int2bytes 1 258 "LblbigEndianBytes" = b"\\x02"
        BYTES.int2shortestBytes 128 "bigEndianBytes" "signedBytes" = b"\\x00\\x80"
        BYTES.int2shortestBytes -128 "bigEndianBytes" "signedBytes" = b"\\x80"
        BYTES.int2shortestBytes 0 "bigEndianBytes" "signedBytes" = b""
        BYTES.int2shortestBytes -1 "bigEndianBytes" "unsignedBytes" = undefined
        BYTES.bytes2int b"\\x01\\xff" "littleEndianBytes" "signedBytes" = -255
        BYTES.bytes2int b"\\x01\\xff" "littleEndianBytes" "unsignedBytes" = 65281
        BYTES.bytes2int b"" "bigEndianBytes" "signedBytes" = 0
        BYTES.get b"ab" 2 = undefined
        BYTES.getMInt b"ab" 1p8 = 98p8
        BYTES.update b"ab" 0 256 = undefined
        BYTES.replaceAt b"abcd" 2 b"xy" = b"abxy"
        BYTES.replaceAt b"abcd" 3 b"xy" = undefined
        BYTES.memset b"abcd" 1 2 -1 = b"a\\xff\\xffd"
        BYTES.substr b"abc" 1 4 = undefined
        BYTES.padLeft b"a" 3 48 = b"00a"
        BYTES.padRightMInt b"a" 3p8 48p8 = b"a00"
        BYTES.bytes2hex b"\\x0aZ" = "0a5a"
        BYTES.encodeBytes "UTF-16BE" "é" = b"\\x00\\xe9"
        BYTES.decodeBytes "UTF-8" b"\\xff" = undefined
        """);
    }

    @Test
    void machineIntegersWrap() {
        check("""
        MINT.add 200p8 100p8 = 44p8
        MINT.sdiv -7p8 2p8 = -3p8
        MINT.udiv -7p8 2p8 = 124p8
        MINT.srem 1p8 0p8 = undefined
        MINT.slt -1p8 0p8 = true
        MINT.ult -1p8 0p8 = false
        MINT.smax -1p8 1p8 = 1p8
        MINT.ashr -128p8 200p8 = -1p8
        MINT.lshr -128p8 7p8 = 1p8
        MINT.pow 3p8 5p8 = 243p8
        MINT.sext -2p4 = 254p8
        MINT.round -2p4 = 14p8
        MINT.svalue 255p8 = -1
        MINT.MInt2bytes 258p16 = b"\\x01\\x02"
        """);
    }

    @Test
    void floatsOfOtherFormats() {
        check("""
        FLOAT.round 3.14159 3 4 = 3.0p3x4
        FLOAT.round 1000.0 3 4 = Infinityp3x4
        FLOAT.maxValue 11 5 = 65504.0p11x5
        FLOAT.minValue 24 8 = 1.4e-45f
        FLOAT.rat2float 1 3 24 8 = 0.33333334f
        FLOAT.float2int 2.5 = 2
        FLOAT.float2int -3.5 = -4
        FLOAT.float2int NaN = undefined
        FLOAT.root -27.0 3 = -3.0
        FLOAT.pow 4.0 0.5 = 2.0
        FLOAT.exp 1.0p100x15 = 2.718281828459045235360287471352662497757p100x15
        FLOAT.acos -1.0p100x15 = 3.141592653589793238462643383279502884197p100x15
        FLOAT.max NaN 1.0 = 1.0
        FLOAT.min 0.0 -0.0 = -0.0
        STRING.float2string 1.5f = "0.150000000e1f"
        STRING.floatFormat 2.5 "%.0Rf%%" = "2%"
        STRING.floatFormat -1234.5 "%012.2Re" = "-0001.23e+03"
        STRING.floatFormat 0.00025 "%Rg" = "0.00025"
        STRING.floatFormat 1.0 "%d" = undefined
        """);
    }

    @Test
    void aBufferIsUnchangedByLaterAppends() {
        Hook append = Hooks.find("BUFFER.concat");
        Object start = append.apply(Hooks.find("BUFFER.empty").apply(), "a");
        assertThat(append.apply(start, "b")).hasToString("ab");
        assertThat(append.apply(start, "c")).hasToString("ac");
        assertThat(start).isEqualTo(Literals.parse("BUFFER.StringBuffer", "a"));
    }

    @Test
    void escapesRoundTrip() {
        String literal = "\"\\\"\\\\\\n\\x00\\xe9\\u20ac\\U0001f600\"";
        assertThat(Escapes.unquote(literal)).isEqualTo("\"\\\n\0é€😀");
        assertThat(Escapes.quote(Escapes.unquote(literal))).isEqualTo(literal);
        for (String malformed :
                new String[] {"\"", "\"\\\"", "\"\\q\"", "\"\\x1\"", "\"\\ud800\"", "\"\\U00110000\"", "\"a\"b\""}) {
            assertThat(Escapes.unquote(malformed)).as(malformed).isNull();
        }
    }

    @Test
    void impureAndUnknownHooksAreAbsent() {
        for (String name : new String[] {"INT.rand", "MAP.lookup", "STRING.uuid", "add", ""}) {
            assertThat(Hooks.find(name)).as(name).isNull();
        }
    }

    /** Each line is a hook, its arguments, `=` and the result. A machine-integer result has 8 bits. */
    private static void check(String table) {
        for (String line : table.lines().toList()) {
            String[] words = line.split(" ", -1);
            Object[] arguments = Arrays.stream(words, 1, words.length - 2)
                    .map(HooksTest::value)
                    .toArray();
            String expected = words[words.length - 1];
            assertThat(Hooks.find(words[0], 8).apply(arguments))
                    .as(line)
                    .isEqualTo(expected.equals("undefined") ? null : value(expected));
        }
    }

    private static Object value(String token) {
        for (String sort : "INT.Int BOOL.Bool STRING.String BYTES.Bytes MINT.MInt FLOAT.Float".split(" ", -1)) {
            Object value = Literals.read(sort, token);
            if (value != null) {
                return value;
            }
        }
        throw new AssertionError("not a literal: " + token);
    }
}
