package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntaxTest {
    @TempDir
    Path folder;

    private Workbench bench() {
        return new Workbench(folder);
    }

    @Test
    void prioritiesAndAssociativityShapeTheTreeAndThePrintedBrackets() {
        Workbench k = bench().define("""
        syntax E ::= Int | "[" E "]" [bracket]
                   > right: E "^" E
                   > left: E "*" E [group(times)]
        syntax E ::= E "-" E [group(minus)]
        syntax priority times > minus
        syntax left minus
        syntax Int ::= eval(E) [function]
        rule eval(I:Int) => I
        rule eval(A ^ B) => eval(A) ^Int eval(B)
        rule eval(A * B) => eval(A) *Int eval(B)
        rule eval(A - B) => eval(A) -Int eval(B)
        """);
        assertThat(k.value("eval(1000 - 2 ^ 3 ^ 2 - 2 * 3)")).isEqualTo("482");
        assertThat(k.value("[[1 - 2] - [3 - 4]] * [5 ^ 6]")).isEqualTo("[ 1 - 2 - [ 3 - 4 ] ] * 5 ^ 6");
    }

    @Test
    void avoidSettlesTheDanglingElse() {
        Workbench k = bench().define("""
        syntax S ::= "a" | "b" | "when" Int S [symbol(short)] | "when" Int S "else" S [avoid, symbol(long)]
        """);
        assertThat(k.kast("when 1 when 2 a else b").flat()).startsWith("short(").contains("long(");
    }

    @Test
    void applyPriorityBarsLooserTermsBetweenTerminals() {
        Workbench k = bench().define("""
        syntax E ::= Int | pair(E, E) [applyPriority(1)] > E "+" E
        """);
        assertThat(k.value("pair(1, 2 + 3)")).isEqualTo("pair ( 1 , 2 + 3 )");
        assertThat(k.krun("pair(1 + 2, 3)").code()).isEqualTo(113);
    }

    @Test
    void listsHaveNoTerminatorInProgramsAndElementsStandForListsInRules() {
        Workbench k = bench().define("""
        syntax Ints ::= List{Int, ","}
        syntax Some ::= NeList{Ints, ";"}
        syntax KItem ::= sum(Ints) | rows(Some) | "one"
        rule sum(A, B, Rest) => sum(A +Int B, Rest)
        rule one => rows(1)
        """);
        assertThat(k.value("sum(1, 2, 3)")).isEqualTo("sum ( 6 , .Ints )");
        assertThat(k.value("sum()")).isEqualTo("sum ( .Ints )");
        assertThat(k.value("one")).isEqualTo("rows ( 1 , .Ints ; .Some )");
        assertThat(k.value("sum(4)", "--output", "program")).isEqualTo("sum ( 4 )");
    }

    @Test
    void aListIsAnItemOnlyWhereNothingElseFits() {
        Workbench k = bench().define("syntax Ints ::= List{Int, \",\"}");
        assertThat(k.value("1")).isEqualTo("1");
        assertThat(k.value("1, 2")).isEqualTo("1 , 2 , .Ints");
    }

    @Test
    void overloadedListsBecomeResults() {
        Workbench k = bench().define("""
        syntax V ::= Int
        syntax E ::= V | E "+" E [strict]
        syntax Vs ::= List{V, ","} [overload(list)]
        syntax Es ::= List{E, ","} [overload(list), strict]
        syntax Es ::= Vs
        syntax KResult ::= V | Vs
        syntax KItem ::= first(Es) [strict]
        rule A + B => A +Int B
        rule first(X:V, _:Vs) => X
        """);
        assertThat(k.value("first(1 + 2, 3 + 4)")).isEqualTo("3");
    }

    @Test
    void tokensLexicalNamesAndLayoutComeFromTheSyntaxModule() {
        Workbench k = bench();
        k.kompile("t.k", """
        module T-SYNTAX
          syntax lexical Hex = r"[0-9a-f]"
          syntax Colour ::= r"#{Hex}{3}" [token]
          syntax #Layout ::= r"[ \\\\n]" | r";[^\\\\n]*"
        endmodule
        module T imports T-SYNTAX imports STRING
          configuration <k> $PGM:Colour </k>
          syntax String ::= text(Colour) [function, hook(STRING.token2string)]
          rule C:Colour => text(C)
        endmodule
        """);
        assertThat(k.value("; red\n #f00 ; done")).isEqualTo("\"#f00\"");
        assertThat(k.krun("// red\n#f00").code()).isEqualTo(113);
    }

    @Test
    void recordPatternsProjectionsAndCasts() {
        Workbench k = bench().define("""
        syntax P ::= point(x: Int, y: Int)
        syntax KItem ::= up(P) | across(P) | force(KItem) | labelled(Int)
        rule up(point(... y: Y => Y +Int 1) ) requires Y <Int 3
        rule across(P) => x(P) ~> isP(P) ~> isInt(P)
        rule force(X) => {X}:>Int +Int 1
        rule labelled(I) => `_+Int_`(I, #token("2", "Int"))
        """);
        assertThat(k.value("up(point(7, 0))")).isEqualTo("up ( point (... x: 7 , y: 3 ) )");
        assertThat(k.value("across(point(7, 0))")).isEqualTo("7 ~> true ~> false");
        assertThat(k.value("force(1)")).isEqualTo("2");
        assertThat(k.value("labelled(1)")).isEqualTo("3");
        assertThat(k.krun("force(true)").err()).contains("t.k:5:1", "true");
    }

    @Test
    void parametricProductionsAndSynonyms() {
        Workbench k = bench();
        Workbench.Result compiled = k.kompile("t.k", """
        module T imports MINT imports INT imports K-EQUAL imports BOOL
          syntax MInt{8}
          syntax MInt{16}
          syntax Byte = MInt{8}
          syntax {S} S ::= same(S) [function] | "<<" S ">>"
          rule same(X) => X
          syntax KItem ::= wrap(Byte) | pick(Bool) | "echo" | "box"
          rule wrap(B) => roundMInt(B +MInt 1p8)::MInt{16} ~> B *MInt B
          rule pick(B) => 1 +Int #if B #then 1 #else 1 /Int (0 *Int #if B #then 0 #else 1 #fi) #fi
          rule echo => same(1) +Int same(2) ~> same(true)
          rule box => << 1 >>
        endmodule
        """);
        assertThat(compiled.err()).isEmpty();
        assertThat(k.value("wrap(127p8)")).isEqualTo("128p16 ~> 1p8");
        assertThat(k.value("pick(true)")).isEqualTo("2");
        assertThat(k.value("echo")).isEqualTo("3 ~> true");
        assertThat(k.value("box")).isEqualTo("<< 1 >>");
    }

    @Test
    void literateFilesAreReadThroughASelector() {
        Workbench k = bench();
        k.file("lib/base.k", "module BASE imports INT endmodule");
        String text = """
        Prose with rule 1 => 4.
        ```k
        requires "base.k"
        module T imports BASE
        ```
        ```{.k .fast}
        rule 1 => 2
        ```
        ~~~ {.k .slow}
        rule 1 => 3
        ~~~
        ```k
        endmodule
        ```
        """;
        k.kompile("t.md", text, "-I", k.path("lib"), "--md-selector", "k & !(fast | none)");
        assertThat(k.value("1")).isEqualTo("3");
    }

    @Test
    void privateSyntaxIsHiddenFromImporters() {
        Workbench.Result result = bench().kompile("t.k", """
        module A [private] syntax S ::= "hidden" | "shown" [public] endmodule
        module T imports A
          rule shown => .K
          rule hidden => .K
        endmodule
        """);
        assertThat(result.err()).contains("t.k:4:").doesNotContain("t.k:3:");
    }

    @Test
    void programsCanKeepLocationsAndAmbiguities() {
        Workbench k = bench().define("""
        imports K-LOCATIONS imports K-AMBIGUITIES
        syntax N [locations]
        syntax N ::= "here"
        syntax E ::= Int | E "?" E
        rule #location(here, _, Line, Column, _, _) => Line ~> Column
        rule amb(_:E, _:E) => "two"
        """);
        assertThat(k.value("\n  here")).isEqualTo("2 ~> 3");
        assertThat(k.value("1 ? 2 ? 3")).isEqualTo("\"two\"");
    }

    @Test
    void formatsAndSortedCollections() {
        Workbench k = bench().define("""
        syntax B ::= "{" Int "}" [format(%1%i%n%2%%%d%n%3)]
        syntax KItem ::= "keys"
        rule keys => 10 |-> 0 9 |-> 0 100 |-> 0
        """);
        assertThat(k.krun("{ 1 }").out()).isEqualTo("<k>\n  {\n    1%\n  } ~> .K\n</k>\n");
        assertThat(k.value("keys")).isEqualTo("9 |-> 0 10 |-> 0 100 |-> 0");
    }

    @Test
    void longProgramsParseRunAndPrint() {
        Workbench k = bench().define("""
        syntax S ::= "inc;" | S S [left]
        configuration <k> $PGM:S </k> <n> 0 </n>
        rule A:S B:S => A ~> B
        rule <k> inc; => .K ...</k> <n> N => N +Int 1 </n>
        """);
        assertThat(k.state("inc;\n".repeat(5000))).contains("<n> 5000 </n>");
        assertThat(k.value("inc;\n".repeat(5000), "--depth", "0")).hasSize(5000 * 5 - 1);
    }
}
