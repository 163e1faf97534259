package org.matchlock.prover.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Theory;
import org.matchlock.logic.translation.PredicateLogic;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.solver.Z3Solver;

/** Both reductions to predicate logic must say of a finite model exactly what the evaluator says. */
class EncodingTest {
    private static final Theory THEORY = RandomLogic.signature().build();
    private static final Oracle ORACLE = new Oracle(THEORY, new Z3Solver(), Deadline.never());

    @Test
    void theWorkingEncodingAgreesWithTheEvaluator() {
        agree(1, UnaryOperator.identity());
    }

    @Test
    void theLiteralEncodingAgreesWithTheEvaluator() {
        agree(2, new PredicateLogic()::translate);
    }

    @Test
    void translatingThereAndBackKeepsValidity() {
        RandomLogic logic = new RandomLogic(3, false);
        for (int i = 0; i < 500; i++) {
            PredicateLogic translation = new PredicateLogic();
            Pattern pattern = logic.pattern(logic.sort(), 3);
            FiniteModel model = logic.model();
            assertThat(RandomLogic.isValid(THEORY, model, translation.back(translation.translate(pattern))))
                    .as("%s", pattern)
                    .isEqualTo(RandomLogic.isValid(THEORY, model, pattern));
        }
    }

    private static void agree(long seed, UnaryOperator<Pattern> translation) {
        RandomLogic logic = new RandomLogic(seed, false);
        Set<Boolean> seen = new HashSet<>();
        for (int i = 0; i < 70; i++) {
            FiniteModel model = logic.model();
            Pattern open = logic.pattern(logic.sort(), 4);
            Pattern closed = forall(Variables.free(open), floor(open));
            boolean holds = RandomLogic.isValid(THEORY, model, closed);
            List<Pattern> description = describe(model, Patterns.symbols(closed)).stream()
                    .map(translation)
                    .toList();
            seen.add(holds);
            assertThat(ORACLE.isValid(description, translation.apply(holds ? closed : not(closed))))
                    .as("%s in %s", closed, model)
                    .isTrue();
            assertThat(ORACLE.isValid(description, translation.apply(holds ? not(closed) : closed)))
                    .as("%s in %s", closed, model)
                    .isFalse();
        }
        assertThat(seen).hasSize(2);
    }

    private static List<Pattern> describe(FiniteModel model, Set<Symbol> symbols) {
        List<Pattern> facts =
                new ArrayList<>(List.of(or(model.carrier(RandomLogic.S)), or(model.carrier(RandomLogic.T))));
        for (Symbol symbol : symbols) {
            model.tables()
                    .get(symbol)
                    .forEach((tuple, results) -> facts.add(
                            equal(new Application(symbol, tuple), results.contains(Value.TRUE) ? TOP : or(results))));
        }
        return facts;
    }
}
