package org.matchlock.app.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.disjuncts;
import static org.matchlock.logic.Patterns.equal;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.prover.unify.Unification;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.Source;

class UnificationTest {
    private static final TheoryBlock BLOCK =
            TheoryFile.parse("""
                    theory Terms
                      import Nat, Seq, MultiSet
                      data Tree = tip | fork(Tree, Tree)
                      constructors Stream = more(Nat, Stream)
                      function f : Tree -> Tree
                      var x, y : Tree
                      var s : Stream
                      var m, n : Nat
                      var S : Seq{Nat}
                      var M : MultiSet{Nat}
                    end""").block("Terms").orElseThrow();

    private static List<Pattern> read(String... texts) {
        return BLOCK.notation()
                .terms(Stream.of(texts).map(text -> Source.of("test", text)).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            fork(x, tip);   fork(fork(y, y), y); 1
            fork(x, x);     x;                   0
            fork(x, y);     tip;                 0
            more(0, s);     s;                   1
            f(x);           f(y);                1
            m @ S;          1 @ 2 @ n;           1
            {m} union M;    {1, 2};              2
            """)
    void theUnifiersTogetherEqualTheConjunction(String left, String right, int unifiers) {
        List<Pattern> terms = read(left, right);
        Pattern unified = Unification.unify(BLOCK.theory(), terms.get(0), terms.get(1));
        assertThat(disjuncts(unified)).hasSize(unifiers);
        assertThat(new Oracle(BLOCK.theory(), new Z3Solver(), Deadline.after(Duration.ofSeconds(60)))
                        .isValid(equal(and(terms), unified)))
                .as("%s", unified)
                .isTrue();
    }

    @Test
    void equalDifferencesShareOneVariable() {
        List<Pattern> terms = read("fork(f(tip), tip)", "fork(f(x), x)");
        assertThat(Unification.generalize(terms.get(0), terms.get(1)))
                .isEqualTo(
                        read("exists y . fork(f(y), y) /\\ (y = tip \\/ y = x)").get(0));
    }
}
