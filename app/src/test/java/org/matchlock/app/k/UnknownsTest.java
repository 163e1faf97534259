package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Symbolic runs that use substitution, the operations of unification.k, and equations that choose. */
class UnknownsTest {
    private static final String TYPES = """
    requires "unification.k" requires "substitution.md"
    module T imports DOMAINS imports UNIFICATION imports SUBSTITUTION
      syntax Type ::= "num" | "truth" | to(Type, Type) | MetaVariable
      syntax Exp ::= Int | Bool | KVar | Type | all(Set, Type) | arrow(Exp, Exp) [seqstrict]
                   | fn(KVar, Exp) [binder] | ap(Exp, Exp) [seqstrict] | both(Exp, Exp) [seqstrict]
                   | let(KVar, Exp, Exp) [binder, strict(2)] | show(Exp) | "copy" | "test"
      syntax KResult ::= Type
      syntax KItem ::= same(Type, Type) | shown(Exp)
      configuration <k> $PGM:Exp </k> <outer> .K </outer>
      rule _:Int => num
      rule _:Bool => truth
      rule arrow(A:Type, B:Type) => to(A, B)
      rule both(_:Type, B:Type) => B
      rule <k> fn(X, E) => arrow(?A:Type, E[?A / X]) ...</k> <outer> .K => ?A ...</outer>
      rule ap(F:Type, A:Type) => same(F, to(A, ?B)) ~> ?B:Type
      rule same(A, A) => .K
      rule let(X, A:Type, E) => E[all(#metaKVariables(A), #freezeKVariables(A, .K)) / X]
      rule all(Names, A) => #renameMetaKVariables(A, Names)
      rule show(ap(fn(X, E), V)) => shown(E[V / X])
      rule copy => #renameVariables(to(?A, ?A)) ~> ?A
      rule test => ListItem(#unifiable(to(?A, num), to(truth, ?_B))) ListItem(#unifiable(?A, to(?A, num)))
    endmodule
    """;

    @TempDir
    Path folder;

    private Workbench types() {
        Workbench bench = new Workbench(folder);
        assertThat(bench.kompile("t.k", TYPES, "--backend", "haskell").err()).isEmpty();
        return bench;
    }

    @Test
    void aLetBoundNameGetsANewTypeAtEachUse() {
        Workbench bench = types();
        String[] search = {"--search", "--pattern", "<k> A:Type </k>"};
        assertThat(bench.state("let(id, fn(x, x), both(ap(id, 1), ap(id, true)))", search))
                .isEqualTo("{ A:Type #Equals truth }");
        assertThat(bench.state("fn(id, both(ap(id, 1), ap(id, true)))", search)).isEqualTo("#Bottom");
    }

    @Test
    void substitutionAvoidsCaptureAndRespectsShadowing() {
        Workbench bench = types();
        assertThat(bench.value("show(ap(fn(x, fn(y, ap(x, y))), y))")).isEqualTo("shown ( fn ( y0 , ap ( y , y0 ) ) )");
        assertThat(bench.value("show(ap(fn(x, ap(x, fn(x, x))), 1))")).isEqualTo("shown ( ap ( 1 , fn ( x , x ) ) )");
    }

    @Test
    void variablesCanBeCopiedAndTestedWithoutBeingSolved() {
        Workbench bench = types();
        assertThat(bench.value("copy")).isEqualTo("to ( ?A:Type , ?A:Type ) ~> ?A1:Type");
        assertThat(bench.value("test")).isEqualTo("ListItem ( true ) ListItem ( false )");
    }

    @Test
    void anEquationMayChooseItsResult() {
        Workbench bench = new Workbench(folder).define("""
    syntax Int ::= other(Int) [function]
    syntax KItem ::= "go"
    rule other(N) => ?M ensures ?M =/=Int N
    rule go => other(3)
    """, "--backend", "haskell");
        assertThat(bench.state("go")).isEqualTo("#Not ( { ?M:Int #Equals 3 } ) #And <k> ?M:Int ~> .K </k>");
    }

    @Test
    void anUndefinedStepLeavesNoStateButAWarning() {
        Workbench.Result result = new Workbench(folder)
                .define("rule N:Int => SetItem(1 /Int N)", "--backend", "haskell")
                .krun("0");
        assertThat(result.flat()).isEqualTo("#Bottom");
        assertThat(result.err()).contains("t.k:1:", "can be undefined");
    }

    @Test
    void aRunOfASymbolicDefinitionFollowsEveryPath() {
        Workbench bench = new Workbench(folder)
                .define("rule 0 => 1 rule 0 => 2 rule 5 => 6 #Or 7 rule 7 => 8", "--backend", "haskell");
        assertThat(bench.state("0")).isEqualTo("<k> 1 ~> .K </k> #Or <k> 2 ~> .K </k>");
        assertThat(bench.state("5")).isEqualTo("<k> 6 ~> .K </k> #Or <k> 8 ~> .K </k>");
    }

    @Test
    void aSumPrintsWithItsNumberLast() {
        Workbench bench = new Workbench(folder)
                .define("rule 0 => ListItem(1 +Int ?X) ListItem(?X -Int 2)", "--backend", "haskell");
        assertThat(bench.value("0")).isEqualTo("ListItem ( ?X:Int +Int 1 ) ListItem ( ?X:Int +Int -2 )");
    }

    @Test
    void theOnlyFinalStateGivesTheExitCode() {
        Workbench bench = new Workbench(folder).define("""
    configuration <k> $PGM:Int </k> <status exit=""> 0 </status>
    rule <k> N:Int => ?_:Bool </k> <status> _ => N </status>
    """, "--backend", "haskell");
        assertThat(bench.krun("7").code()).isEqualTo(7);
    }
}
