package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled library, used as a definition would use it. */
class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void integersAndBooleans() {
        check("", """
                2 +Int 3 *Int 4 ^Int 2 -Int 1 ==> 49
                1 <<Int 3 |Int 6 &Int 3 ==> 10
                -7 /Int 2 *Int 10 +Int -7 modInt 2 ==> -29
                3 dividesInt 12 andBool notBool 5 dividesInt 12 ==> true
                #if 1 <Int 2 #then "a" #else "b" #fi ==> "a"
                !_:Id ==> _0
                """);
    }

    @Test
    void strings() {
        check("imports STRING-BUFFER", """
                replaceAll("a-b-c", "-", "\\t") +String Int2String(lengthString("\\U0001f600")) ==> "a\\tb\\tc1"
                Id2String(String2Id("x y")) ==> "x y"
                String2Bool(Bool2String(false)) ==> false
                StringBuffer2String(.StringBuffer +String "a" +String "b") ==> "ab"
                """);
    }

    @Test
    void collections() {
        check("imports COLLECTIONS imports ARRAY imports RANGEMAP", """
                updateMap(1 |-> 2 3 |-> 4, 3 |-> 5) ==> 1 |-> 2 3 |-> 5
                (1 |-> 2):Map [ 7 ] orDefault 0 ==> 0
                size(List2Set(makeList(3, 1)) |Set SetItem(2)) ==> 2
                range(pushList(0, ListItem(1) ListItem(2)), 1, 1) ==> ListItem ( 1 )
                fillArray(makeArray(5, 0), 1, 2, 9) ==> arr ( ListItem ( 0 ) ListItem ( 9 ) ListItem ( 9 ) , 5 , 0 )
                makeArray(5, 0) [ 1 <- 7 ] [ 1 <- undef ] [ 1 ] ==> 0
                makeArray(5, 3) [ 4 ] ==> 3
                5 in_keys(makeArray(5, 0)) ==> false
                size([ 0, 2 ) r|-> 1 [ 2, 4 ) r|-> 1) ==> 1
                """);
    }

    @Test
    void bytesAndMachineIntegers() {
        check("imports BYTES imports MINT syntax MInt{8} syntax MInt{16}", """
                Int2Bytes(2, 258, LE) +Bytes b"a" ==> b"\\x02\\x01a"
                Bytes2Int(Int2Bytes(-129, BE, Signed), BE, Signed) ==> -129
                MInt2Signed(100p8 +MInt 100p8) ==> -56
                signExtendMInt(-1p8)::MInt{16} ==> 65535p16
                b"abc" [ 1p8 ] ==> 98p8
                sminMInt(8) +Int smaxMInt(8) +Int umaxMInt(4) ==> 14
                soverflowMInt(8, 128) andBool notBool soverflowMInt(8, -128) ==> true
                """);
    }

    @Test
    void floatsAndRationals() {
        check("imports FLOAT imports RAT", """
                Float2String(sqrtFloat(2.0) *Float 2.0, "%.3Rf") ==> "2.828"
                0.1f +Float 0.2f ==> 0.300000012e0f
                NaN =/=Float NaN andBool isInfinite(1.0 /Float 0.0) ==> true
                1 /Rat 6 +Rat 1 /Rat 3 ==> 1 /Rat 2
                (2 /Rat -3) ^Rat -2 ==> 9 /Rat 4
                4 /Rat 6 *Rat 3 ==> 2
                minRat(-1 /Rat 2, -1 /Rat 3) ==> -1 /Rat 2
                Rat2Float(1 /Rat 4, 53, 11) ==Float 0.25 ==> true
                """);
    }

    @Test
    void rationalArithmeticOnUnknownIntegersIsIntegerArithmetic() {
        Workbench bench = new Workbench(folder);
        bench.kompile("t.k", definition("imports RAT rule true => ?X:Int +Rat 1"), "--backend", "haskell");
        assertThat(bench.value("true")).isEqualTo("?X:Int +Int 1");
    }

    @Test
    void json() {
        check("imports JSON", "JSON2String(String2JSON(\"{ \\\"a\\\": [1, null] }\")) ==> \"{\\\"a\\\":[1,null]}\"");
    }

    @Test
    void aBufferIsItsTextInProofs() {
        Workbench bench = new Workbench(folder)
                .define(
                        "imports STRING-BUFFER rule 0 => StringBuffer2String(.StringBuffer +String \"a\")",
                        "--backend",
                        "haskell");
        assertThat(bench.value("0")).isEqualTo("\"a\"");
    }

    @Test
    void theLastNumberOfTheInputNeedsNoLineEnd() {
        Workbench bench = new Workbench(folder).define("""
                configuration <k> $PGM:Int </k> <in stream="stdin"> .List </in> <sum> 0 </sum>
                rule <k> N => N -Int 1 </k> <in> ListItem(I:Int) => .List ... </in> <sum> S => S +Int I </sum> requires N >Int 0
                """);
        assertThat(bench.typing("  20\n\n22").state("2")).contains("<sum> 42 </sum>");
    }

    @Test
    void everyModuleCompilesWithoutAWarning() {
        String imports =
                "ARRAY BYTES COLLECTIONS FLOAT JSON K-REFLECTION MAP-SYMBOLIC MINT RANGEMAP RAT SET-SYMBOLIC STRING-BUFFER SUBSTITUTION TIMER";
        Workbench bench = new Workbench(folder);
        String file = bench.file("t.k", definition(" imports " + imports.replace(" ", " imports ")));
        for (String backend : List.of("llvm", "haskell")) {
            List<String> arguments =
                    List.of(file, "-o", bench.path("t-kompiled"), "--syntax-module", "T", "--backend", backend);
            assertThat(bench.call(new Kompile(), arguments, "-w", "all", "-w2e"))
                    .isEqualTo(new Workbench.Result(0, "", ""));
        }
    }

    /** Each line is a term, {@code ==>} and its value as printed. */
    private void check(String declarations, String table) {
        List<String[]> rows = table.lines().map(line -> line.split(" ==> ", -1)).toList();
        StringBuilder rules = new StringBuilder(declarations + " syntax KItem ::= row(Int)\n");
        for (int i = 0; i < rows.size(); i++) {
            rules.append("rule row(%d) => %s\n".formatted(i, rows.get(i)[0]));
        }
        Workbench bench = new Workbench(folder);
        assertThat(bench.kompile("t.k", definition(rules.toString())).err()).isEmpty();
        for (int i = 0; i < rows.size(); i++) {
            assertThat(bench.value("row(" + i + ")")).as(rows.get(i)[0]).isEqualTo(rows.get(i)[1]);
        }
    }

    private static String definition(String sentences) {
        return """
                requires "json.md" requires "rat.md" requires "substitution.md" requires "timer.md"
                module T imports DOMAINS %s endmodule
                """.formatted(sentences);
    }
}
