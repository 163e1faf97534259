package org.matchlock.languages.k;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.languages.k.module.Options;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;

class SpecificationTest {
    private static final String DEFINITION = """
      module T imports DOMAINS
        configuration <k> $PGM:K </k> <heap> .Map </heap>
        syntax KItem ::= count(Int)
        syntax Int ::= twice(Int) [function]
        rule count(N => N -Int 1) requires N >Int 0
      endmodule
      """;

    @TempDir
    Path folder;

    private Definition open(String specification) {
        AtomicFile.write(folder.resolve("t.k"), DEFINITION);
        AtomicFile.write(folder.resolve("spec.k"), "requires \"t.k\"\n" + specification);
        return Stacks.call(() -> Definitions.open(
                folder.resolve("t.k"), Options.DEFAULT.withSymbolic(true), folder.resolve("spec.k"), Options.DEFAULT));
    }

    private static String flat(Definition definition, Pattern pattern) {
        return definition.pretty(pattern).replaceAll("\\s+", " ");
    }

    @Test
    void aClaimIsAboutWholeConfigurationsAndItsQuestionMarksAreExistential() {
        Definition definition = open("""
        module SPEC [one-path] imports T
          claim [down]: <k> count(N) => count(?M) </k> requires N >=Int 0 ensures ?M ==Int 0 [trusted]
        endmodule
        """);
        Claim claim = definition.claims().getFirst();
        assertThat(claim.name()).isEqualTo("SPEC.down");
        assertThat(claim.location().line()).isEqualTo(3);
        assertThat(claim.attributes().has("trusted")).isTrue();
        Implies implication = (Implies) claim.pattern();
        assertThat(flat(definition, implication.premise())).contains("<k> count ( N:Int ) ~> .K </k>", "N:Int >=Int 0");
        Eventually target = (Eventually) implication.conclusion();
        assertThat(target.onAllPaths()).isFalse();
        assertThat(Variables.free(target)).extracting(Variable::name).containsExactly("_DotVar0");
    }

    @Test
    void aClaimAboutAFunctionIsAnEquality() {
        Definition definition = open("module SPEC imports T claim twice(X) => X +Int X endmodule");
        assertThat(flat(definition, definition.claims().getFirst().pattern()))
                .endsWith("{ twice ( X:Int ) #Equals X:Int +Int X:Int }");
    }

    @Test
    void lemmasJoinTheTheoryWithTheirPriorityAndBothOrders() {
        Definition definition = open("module SPEC imports T rule X +Int 0 => X [simplification(20), comm] endmodule");
        assertThat(definition.theory().rewriting().rules())
                .filteredOn(rule -> rule.kind() == RewriteRule.Kind.SIMPLIFICATION)
                .allMatch(rule -> rule.priority() == 20)
                .extracting(rule -> flat(definition, rule.left()))
                .containsExactly("X:Int +Int 0", "0 +Int X:Int");
    }

    @Test
    void aSpecificationCannotChangeTheSemantics() {
        assertThatThrownBy(() -> open("module SPEC imports T rule count(0) => .K endmodule"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only claims and [simplification] rules");
        for (String change :
                List.of("syntax KResult ::= Int", "syntax KItem ::= other()", "configuration <more> 0 </more>")) {
            assertThatThrownBy(() -> open("module SPEC imports T " + change + " endmodule"))
                    .hasMessageContaining("move this to the definition");
        }
    }

    @Test
    void aRequiredTheoryDefinesSymbolsOverTheDefinitionsSorts() {
        AtomicFile.write(folder.resolve("lists.mlt"), """
        theory Lists
          inductive chain(x: Int): Map := (emp /\\ x = 0) \\/ exists y: Int . (x |-> y) * chain(y)
          inductive small(x: Int) := x < 10
        end
        """);
        Definition definition = open("""
        requires "lists.mlt"
        module SPEC imports T
          claim <k> count(N => 0) </k> <heap> chain(N) Rest </heap> requires small(N)
        endmodule
        """);
        Pattern premise = ((Implies) definition.claims().getFirst().pattern()).premise();
        assertThat(flat(definition, premise)).contains("chain ( N:Int )", "small ( N:Int )");
        assertThat(definition.theory().inductives())
                .hasSize(2)
                .allMatch(inductive -> Patterns.symbols(premise).contains(inductive.symbol()));
    }
}
