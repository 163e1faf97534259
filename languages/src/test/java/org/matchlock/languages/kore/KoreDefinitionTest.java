package org.matchlock.languages.kore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

class KoreDefinitionTest {
    private static final String COUNTER = """
            []
            module BASE
              hooked-sort SortInt{} [hook{}("INT.Int"), hasDomainValues{}()]
              hooked-sort SortBool{} [hook{}("BOOL.Bool")]
              hooked-sort SortList{} [hook{}("LIST.List")]
              sort SortExp{} [hasDomainValues{}()]  sort SortKItem{} []  /* a comment [ with a bracket */
              symbol inj{From, To}(From) : To [sortInjection{}()]
              symbol Lblstate{}(SortInt{}) : SortKItem{} [constructor{}(), functional{}()]
              symbol Lblsign{}(SortInt{}) : SortInt{} [function{}()]
              symbol pick{S}(S, S) : S [function{}()]
              hooked-symbol Lbl'Unds-GT-'Int'Unds'{}(SortInt{}, SortInt{}) : SortBool{} [function{}(), hook{}("INT.gt")]
              hooked-symbol Lbl'Unds'List'Unds'{}(SortList{}, SortList{}) : SortList{} [function{}(), hook{}("LIST.concat")]
              hooked-symbol LblListItem{}(SortInt{}) : SortList{} [function{}(), hook{}("LIST.element")]
              alias weakAlwaysFinally{A}(A) : A where weakAlwaysFinally{A}(@X:A) := @X:A []
              axiom{R} \\top{R}() [subsort{SortInt{}, SortExp{}}()]
              axiom{R} \\top{R}() [subsort{SortExp{}, SortKItem{}}()]
            endmodule []
            module COUNTER
              import BASE []
              alias positive{}(SortInt{}) : SortKItem{} where positive{}(VarN:SortInt{}) := \\and{SortKItem{}}(
                \\equals{SortBool{}, SortKItem{}}(
                  Lbl'Unds-GT-'Int'Unds'{}(VarN:SortInt{}, \\dv{SortInt{}}("0")), \\dv{SortBool{}}("true")),
                Lblstate{}(VarN:SortInt{})) []
              axiom{} \\rewrites{SortKItem{}}(positive{}(VarM:SortInt{}), // [not attributes]
                Lblstate{}(pick{SortInt{}}(VarM:SortInt{}, Var'Ques'X:SortInt{}))) [label{}("step"), priority{}("40")]
              axiom{R} \\implies{R}(
                \\and{R}(\\top{R}(), \\in{SortInt{}, R}(X0:SortInt{}, \\dv{SortInt{}}("0"))),
                \\equals{SortInt{}, R}(Lblsign{}(X0:SortInt{}), \\and{SortInt{}}(\\dv{SortInt{}}("0"), \\top{SortInt{}}()))) []
              axiom{R} \\implies{R}(
                \\and{R}(\\not{R}(\\or{R}(\\bottom{R}(), \\bottom{R}())), \\in{SortInt{}, R}(X0:SortInt{}, VarN:SortInt{})),
                \\equals{SortInt{}, R}(Lblsign{}(X0:SortInt{}), \\dv{SortInt{}}("+1"))) [owise{}()]
              axiom{S, R} \\equals{S, R}(pick{S}(VarA:S, VarB:S), VarA:S) []
            endmodule []
            """;

    private final KoreDefinition counter = read(COUNTER);

    @Test
    void findsRulesInTheShapesThatKWrites() {
        assertThat(rules(counter.theory()))
                .containsExactly(
                        "TRANSITION 40 state(M) => state(pick(M, ?X)) if (_>Int_(M, 0) = true) some [?X]",
                        "EQUATION 50 sign(0) => 0 if top some []",
                        "EQUATION 200 sign(N) => 1 if top some []",
                        "EQUATION 50 pick(A, B) => A if top some []");
        assertThat(counter.theory().axioms()).isEmpty();
    }

    @Test
    void closesSubsortsAndJoinsInjections() {
        assertThat(counter.theory().rewriting().subsorts())
                .contains(new RewriteSystem.Subsort(Sort.INT, Sort.of("KItem")));
        assertThat(pattern("inj{SortExp{}, SortKItem{}}(inj{SortInt{}, SortExp{}}(\\dv{SortInt{}}(\"7\")))"))
                .isEqualTo(apply(Symbol.injection(Sort.INT, Sort.of("KItem")), Value.number(Sort.INT, 7)));
    }

    @Test
    void printsWhatItRead() {
        String item = "LblListItem{}(X:SortInt{})";
        for (String text : List.of(
                "\\left-assoc{}(Lbl'Unds'List'Unds'{}(" + item + ", " + item + ", Var'Unds'Rest:SortList{}))",
                "\\mu{}(@VarS:SortKItem{}, \\or{SortKItem{}}(@VarS:SortKItem{}, Lblstate{}(\\top{SortInt{}}())))",
                "pick{SortExp{}}(\\dv{SortExp{}}(\"a\\n\\xe9\"), \\ceil{SortInt{}, SortExp{}}(VarX:SortInt{}))")) {
            assertThat(new KorePrinter(counter.theory()).print(pattern(text))).isEqualTo(text);
        }
    }

    @Test
    void rulesSurviveAnExport() {
        Theory again = read(KoreExport.write(counter.theory(), List.of())).theory();
        assertThat(rules(again)).isEqualTo(rules(counter.theory()));
        assertThat(again.symbols()).containsAll(counter.theory().symbols());
        assertThat(again.rewriting().subsorts())
                .containsExactlyInAnyOrderElementsOf(
                        counter.theory().rewriting().subsorts());
    }

    @Test
    void aTheoryOfTheLogicSurvivesAnExport() {
        Sort tree = Sort.of("Tree");
        Symbol leaf = Symbol.of("leaf", Symbol.Kind.CONSTRUCTOR, List.of(Sort.NAT), tree);
        Symbol small = Symbol.predicate("is small?", List.of(Sort.seq(tree)));
        Variable trees = new Variable("ts", Sort.seq(tree));
        Inductive definition = new Inductive(
                small, List.of(trees), isTrue(Operation.LESS.of(Operation.SIZE.of(trees), Value.number(Sort.NAT, 2))));
        Pattern half =
                isTrue(Operation.LESS.of(new Value(Sort.REAL, Rational.parse("1/2")), Value.number(Sort.REAL, 1)));
        Symbol none = Symbol.of("none", Symbol.Kind.FUNCTION, List.of(), tree);
        Symbol join = Symbol.of("_&_", Symbol.Kind.PARTIAL, List.of(tree, tree), tree)
                .withLaws(new Symbol.Laws(true, true, none));
        Theory theory = Theory.builder("Trees")
                .symbol(join)
                .dataType(new DataType(tree, List.of(leaf), true))
                .inductive(definition)
                .axiom(Axiom.of("half", half))
                .build();
        Pattern goal = exists(trees, definition.head());

        KoreDefinition again = read(KoreExport.write(theory, List.of(Claim.of("Trees.some", theory, goal))));

        assertThat(again.theory().inductives()).containsExactly(definition);
        assertThat(again.theory().symbols()).contains(leaf, join);
        assertThat(again.theory().axioms()).extracting(Axiom::name).containsExactly("Tree-no-junk", "half");
        assertThat(again.theory().axioms().getLast().pattern()).isEqualTo(half);
        assertThat(again.claims()).extracting(Claim::pattern).containsExactly(goal);
    }

    @Test
    void aSpecificationAddsReachabilityClaims() {
        String state = "Lblstate{}(VarN:SortInt{})";
        String text =
                "[] module SPEC import COUNTER []\n claim{} \\implies{SortKItem{}}(%s, weakAlwaysFinally{SortKItem{}}(%s)) [] endmodule []"
                        .formatted(state, state);
        Claim claim = counter.extendedBy(Source.of("spec.kore", text)).claims().getFirst();
        assertThat(claim.name()).isEqualTo("SPEC.2");
        assertThat(claim.pattern())
                .isEqualTo(implies(pattern(state), new Eventually(true, Sort.of("KItem"), pattern(state))));
    }

    @Test
    void aHookThatIsUndefinedSomewhereIsNotTakenAsTotal() {
        Theory theory = read("""
                [] module M sort S{} []
                  hooked-symbol f{}(S{}) : S{} [function{}(), functional{}(), total{}(), hook{}("FLOAT.float2int")]
                endmodule []
                """).theory();
        assertThat(theory.symbols()).extracting(Symbol::kind).containsExactly(Symbol.Kind.PARTIAL);
    }

    @Test
    void labelsAreMangledAsInK() {
        assertThat(Mangling.encode("_|->_")).isEqualTo("'UndsPipe'-'-GT-Unds'");
        assertThat(Mangling.encode("sort")).isEqualTo("sort'Kywd'");
        for (String label : List.of("#if_#then_", "λx", "a'b", "sort", "<k>")) {
            assertThat(Mangling.decode("Lbl", "Lbl" + Mangling.encode(label))).isEqualTo(label);
        }
        assertThat(Mangling.decode("Lbl", "Lbla'b")).isNull();
    }

    @Test
    void malformedInputIsLocated() {
        Map.of(
                        "Lblstate{}(\\dv{SortInt{}}(\"x\"))", "1:27: this is not a value of sort Int",
                        "Lblstate{}(X:SortBool{})", "1:12: this has sort Bool, but Int is expected",
                        "Lblstate{}()", "1:1: Lblstate takes 1 arguments, not 0",
                        "Lblother{}()", "1:1: the symbol Lblother is not declared",
                        "Lblstate{}(X:SortInt{}", "1:23: expected `,` or `)`, but the file ends",
                        "X:SortInt{} Y", "1:13: expected the end of the file",
                        "\\exists{SortInt{}}(@X:SortInt{}, X:SortInt{})", "1:20: \\exists binds an element variable")
                .forEach((text, message) -> assertThatThrownBy(() -> pattern(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
        assertThatThrownBy(
                        () -> read(
                                "[] module M sort S{} [] alias a{}() : S{} where a{}() := a{}() [] axiom{} a{}() [] endmodule []"))
                .hasMessageContaining("defined in terms of itself");
        assertThatThrownBy(() -> read("[] module M hooked–sort S{} [] endmodule []"))
                .hasMessageContaining("1:19:")
                .hasMessageContaining("dash");
    }

    @Test
    void aDamagedFileNeverCrashes() {
        Random random = new Random(5);
        for (int i = 0; i < 600; i++) {
            int at = random.nextInt(COUNTER.length() - 12);
            String damaged =
                    COUNTER.substring(0, at) + (i % 8 == 0 ? "" : COUNTER.substring(at + 1 + random.nextInt(10)));
            try {
                assertThat(read(damaged).theory().sorts()).isNotNull();
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("test.kore:");
            }
        }
    }

    private static KoreDefinition read(String text) {
        return KoreDefinition.read(Source.of("test.kore", text));
    }

    private Pattern pattern(String text) {
        return counter.readPattern(Source.of("term.kore", text));
    }

    private static List<String> rules(Theory theory) {
        return theory.rewriting().rules().stream()
                .map(rule -> "%s %d %s => %s if %s some %s"
                        .formatted(
                                rule.kind(),
                                rule.priority(),
                                rule.left(),
                                rule.right(),
                                rule.requires(),
                                rule.existentials()))
                .toList();
    }
}
