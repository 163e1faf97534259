package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchlock.logic.Patterns.apply;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.hook.Hooks;

class HooksTest {
    private final Semantics semantics = new Semantics();

    private String evaluate(Options options, String term) {
        try (Machine machine = Machine.of(semantics.theory(), options)) {
            return Semantics.show(machine.evaluate(semantics.term(term)));
        }
    }

    @Test
    void smallIntegersAgreeWithTheSharedHooks() {
        List<BigInteger> numbers = Stream.of(0L, 1L, 2L, 7L, 62L, 63L, 64L, 3037000500L, Long.MAX_VALUE)
                .map(BigInteger::valueOf)
                .flatMap(n -> Stream.of(n, n.negate(), n.not(), n.add(BigInteger.ONE)))
                .toList();
        for (String name : "add sub mul tdiv tmod ediv emod shl shr and or xor min max lt le gt ge".split(" ", -1)) {
            Sort result = name.matches("[lg][te]") ? Sort.BOOL : Sort.INT;
            Symbol symbol = Symbol.of(name, Symbol.Kind.PARTIAL, List.of(Sort.INT, Sort.INT), result)
                    .withAttributes(Attributes.NONE.with("hook", "INT." + name));
            Machine machine = semantics.machine(Options.Compilation.NEVER);
            for (BigInteger x : numbers) {
                for (BigInteger y : numbers.stream()
                        .filter(n -> !name.equals("shl") || n.bitLength() < 8)
                        .toList()) {
                    Object expected = Hooks.find("INT." + name).apply(x, y);
                    Pattern call = apply(symbol, new Value(Sort.INT, x), new Value(Sort.INT, y));
                    if (expected == null) {
                        assertThatThrownBy(() -> machine.evaluate(call)).isInstanceOf(MachineException.class);
                    } else {
                        assertThat(machine.evaluate(call)).isEqualTo(new Value(result, expected));
                    }
                }
            }
        }
    }

    @Test
    void mapsAndSets() {
        semantics.declare("""
                minus Map Map : Map hook=MAP.difference
                over Map Map : Map hook=MAP.updateAll
                drop Map Set : Map hook=MAP.removeAll
                keys Map : Set hook=MAP.keys
                at Map KItem : KItem hook=MAP.lookup
                both Set Set : Set hook=SET.intersection
                """);
        String map = "map(entry(1, 1), entry(2, 2))";
        assertThat(semantics.evaluate("minus(%s, map(entry(1, 1), entry(2, 3)))".formatted(map)))
                .isEqualTo("entry(2, 2)");
        assertThat(semantics.evaluate("drop(over(%s, entry(2, 5)), member(1))".formatted(map)))
                .isEqualTo("entry(2, 5)");
        assertThat(semantics.evaluate("both(keys(%s), set(member(2), member(3)))".formatted(map)))
                .isEqualTo("member(2)");
        assertThatThrownBy(() -> semantics.evaluate("at(noMap, 1)")).hasMessageContaining("the map lacks the key");
    }

    @Test
    void aFlatApplicationUsesAllItsOperands() {
        semantics.declare("union Set Set : Set hook=SET.union");
        assertThat(semantics.evaluate("union(union(member(1), noSet), union(member(2), member(1)))"))
                .isEqualTo("set(member(1), member(2))");
    }

    @Test
    void aMisplacedHookIsReported() {
        semantics.declare("size Int : Int hook=MAP.size\nsize2 Map Map : Int hook=MAP.size");
        assertThatThrownBy(() -> semantics.evaluate("size(1)")).hasMessageContaining("wrong sort");
        assertThatThrownBy(() -> semantics.evaluate("size2(noMap, noMap)")).hasMessageContaining("not supported");
    }

    @Test
    void lists() {
        semantics.declare("""
                make Int KItem : List hook=LIST.make
                fill List Int Int KItem : List hook=LIST.fill
                range List Int Int : List hook=LIST.range
                get List Int : KItem hook=LIST.get
                """);
        assertThat(semantics.evaluate("range(fill(make(1000000, 0), 5, 2, 9), 4, 999992)"))
                .isEqualTo("list(item(0), item(9), item(9), item(0))");
        assertThat(semantics.evaluate("get(list(item(1), item(2)), -1)")).isEqualTo("2");
        assertThatThrownBy(() -> semantics.evaluate("get(item(1), 1)")).hasMessageContaining("out of range");
    }

    @Test
    void rangeMapsMergeAndSplit() {
        semantics.declare("""
                range KItem KItem : Range
                none : RangeMap hook=RANGEMAP.unit
                over Range KItem : RangeMap hook=RANGEMAP.elementRng
                ranges RangeMap RangeMap : RangeMap hook=RANGEMAP.concat
                minus RangeMap RangeMap : RangeMap hook=RANGEMAP.difference
                """);
        assertThat(semantics.evaluate("ranges(over(range(0, 2), 7), over(range(2, 5), 7))"))
                .isEqualTo("over(range(0, 5), 7)");
        assertThat(semantics.evaluate("minus(over(range(0, 5), 7), over(range(1, 3), 7))"))
                .isEqualTo("ranges(over(range(0, 1), 7), over(range(3, 5), 7))");
        assertThatThrownBy(() -> semantics.evaluate("ranges(over(range(0, 3), 7), over(range(2, 5), 7))"))
                .hasMessageContaining("overlapping");
    }

    @Test
    void substitutionAvoidsCapture() {
        semantics.declare("""
                Id < Exp
                fun Id Exp : Exp binder
                app Exp Exp : Exp
                subst Exp KItem KItem : Exp hook=SUBSTITUTION.substOne
                substAll Exp Map : Exp hook=SUBSTITUTION.substMany
                """);
        assertThat(semantics.evaluate("subst(app('y, fun('y, app('x, 'y))), 'y, 'x)"))
                .isEqualTo("app(y, fun(y0, app(y, y0)))");
        assertThat(semantics.evaluate("subst(fun('x, 'x), 'z, 'x)")).isEqualTo("fun(x, x)");
        assertThat(semantics.evaluate("substAll(app('x, 'y), map(entry('x, 'y), entry('y, 'x)))"))
                .isEqualTo("app(y, x)");
        assertThat(semantics.evaluate("eq(fun('x, app('x, 'z)), fun('y, app('y, 'z)))"))
                .isEqualTo("true");
        assertThat(semantics.evaluate("eq(fun('x, app('x, 'y)), fun('y, app('y, 'y)))"))
                .isEqualTo("false");
    }

    @Test
    void jsonRoundTrips() {
        semantics.declare("""
                JSONs JSON JSONs : JSONs
                .List{"JSONs"} : JSONs
                JSONnull : JSON
                JSONEntry JSONKey JSON : JSON
                JSONObject JSONs : JSON
                JSONList JSONs : JSON
                parse String : JSON hook=JSON.string2json
                print JSON : String hook=JSON.json2string
                """);
        assertThat(semantics.evaluate("print(parse(\"[1, true, null, {}, 1.5, 123456789012345678901234567890]\"))"))
                .isEqualTo("[1,true,null,{},1.5,123456789012345678901234567890]");
        assertThat(semantics.evaluate(
                        "print(parse(print(JSONObject(JSONs(JSONEntry(\"a\", \"b\"), .List{\"JSONs\"})))))"))
                .isEqualTo("{\"a\":\"b\"}");
        assertThatThrownBy(() -> semantics.evaluate("parse(\"[1\")")).hasMessageContaining("not valid JSON");
    }

    private void declareInputOutput() {
        semantics.declare("""
                #EOF : IOError
                #ENOENT : IOError
                #EBADF : IOError
                #systemResult Int String String : KItem
                open String String : KItem hook=IO.open
                getc Int : KItem hook=IO.getc
                read Int Int : KItem hook=IO.read
                write Int String : K hook=IO.write
                seek Int Int : K hook=IO.seek
                close Int : K hook=IO.close
                system String : KItem hook=IO.system
                """);
    }

    @Test
    void streamsAndFiles(@TempDir Path folder) {
        declareInputOutput();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Options options = Options.defaults().withStreams(new ByteArrayInputStream(new byte[] {65}), out, out);
        assertThat(evaluate(options, "getc(0) ~> getc(0) ~> write(1, \"hi\")")).isEqualTo("65 ~> #EOF");
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("hi");
        String session =
                "open(\"%1$s\", \"r\") ~> open(\"%1$s\", \"w+\") ~> write(3, \"hello\") ~> seek(3, 1) ~> read(3, 9) ~> close(3) ~> close(3)"
                        .formatted(folder.resolve("file"));
        assertThat(evaluate(options, session)).isEqualTo("#ENOENT ~> 3 ~> ello ~> #EBADF");
    }

    @Test
    void textIsWrittenAsUtf8EvenIfItWasReadByteByByte() {
        declareInputOutput();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Options options = Options.defaults().withStreams(InputStream.nullInputStream(), out, out);
        evaluate(options, "write(1, \"é\") ~> write(1, \"Ã©\") ~> write(1, \"λ\")");
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("ééλ");
    }

    @Test
    void loggingATermGivesItBack(@TempDir Path folder) {
        semantics.declare("log String KItem : KItem hook=IO.logTerm");
        assertThat(evaluate(Options.defaults(), "log(\"%s\", 7)".formatted(folder.resolve("terms"))))
                .isEqualTo("7");
        assertThat(folder.resolve(ProcessHandle.current().pid() + "_terms")).hasContent("7");
    }

    @Test
    void theShellNeedsPermission() {
        declareInputOutput();
        String call = "system(\"printf out; exit 3\")";
        assertThatThrownBy(() -> evaluate(Options.defaults(), call)).hasMessageContaining("switched off");
        assertThat(evaluate(Options.defaults().withShell(true), call)).isEqualTo("#systemResult(3, out, )");
    }

    @Test
    void bytesAreSharedOnlyWhenMutable() {
        semantics.declare("""
                bytes String : Bytes hook=BYTES.string2bytes
                poke Bytes Int Int : Bytes hook=BYTES.update
                both Bytes : List function
                """).equations("both(B:Bytes) => list(item(B), item(poke(B, 0, 98)))");
        assertThat(evaluate(Options.defaults(), "both(bytes(\"a\"))")).isEqualTo("list(item(a), item(b))");
        assertThat(evaluate(Options.defaults().withMutableBytes(true), "both(bytes(\"a\"))"))
                .isEqualTo("list(item(b), item(b))");
    }

    @Test
    void reflectionAndUnknownHooks() {
        semantics.declare("sortOf K : String hook=KREFLECTION.sort\nforeign : Int hook=FFI.call");
        assertThat(semantics.evaluate("sortOf(noMap)")).isEqualTo("Map");
        assertThatThrownBy(() -> semantics.evaluate("foreign"))
                .hasMessageContaining("the hook FFI.call is not supported");
    }
}
