package org.matchlock.app.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.app.heap.Texts.heap;
import static org.matchlock.app.heap.Texts.number;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.or;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.heap.Cases;
import org.matchlock.prover.heap.Heaps;
import org.matchlock.prover.smt.Oracle;

/** What symbolic execution asks of the heap prover. Every answer must pass the kernel. */
class HeapsTest {
    private final Deadline deadline = Deadline.after(Texts.PATIENCE);
    private final Heaps heaps = new Heaps(Goal.of(Texts.THEORY, TOP, Texts.SOLVER, deadline), Sort.HEAP);

    private static List<Cases.Case> checked(Pattern heap, Optional<Cases> answer) {
        List<Cases.Case> cases = answer.orElseThrow().cases();
        assertThat(Texts.check(answer.orElseThrow().derivation()).derivation().conclusion())
                .isEqualTo(
                        implies(heap, or(cases.stream().map(Cases.Case::pattern).toList())));
        return cases;
    }

    @Test
    void provesAnEntailmentAndNotItsConverse() {
        Pattern cell = heap("x |-> y * path(y, 0)");
        Pattern path = heap("path(x, 0)");
        assertThat(Texts.check(heaps.entail(cell, path, deadline).orElseThrow())
                        .derivation()
                        .conclusion())
                .isEqualTo(implies(cell, path));
        assertThat(heaps.entail(path, cell, deadline)).isEmpty();
    }

    @Test
    void findsTheFrameAndTheWitness() {
        Pattern heap = heap("x |-> y * y |-> z * z |-> 7 * ls(u, w)");
        List<Cases.Case> cases =
                checked(heap, heaps.frame(heap, List.of(number("a")), heap("path(x, z) * z |-> a"), deadline));
        assertThat(cases).singleElement().satisfies(only -> {
            assertThat(only.frame()).containsExactly(heap("ls(u, w)"));
            assertThat(only.witnesses()).containsEntry(number("a"), Value.number(Sort.NAT, 7));
        });
    }

    @Test
    void joinsSegmentsWithoutLosingTheFrame() {
        Pattern heap = heap("path(x, y) * path(y, z) * H");
        assertThat(checked(heap, heaps.frame(heap, List.of(), heap("back(x, z)"), deadline)))
                .isNotEmpty()
                .allSatisfy(one -> assertThat(one.frame()).contains(new Variable("H", Sort.HEAP)));
    }

    @Test
    void exposesACellAndKeepsTheCaseThatHasNone() {
        Pattern heap = heap("u = x /\\ ls(x, y)");
        List<Cases.Case> cases = checked(heap, heaps.expose(heap, number("u"), deadline));
        assertThat(cases).hasSize(2);
        assertThat(cases.getFirst().matched()).isEmpty();
        assertThat(cases.getLast().matched())
                .singleElement()
                .satisfies(cell -> assertThat(cell.children().getFirst()).isEqualTo(number("u")));
    }

    @Test
    void aContradictoryHeapHasNoCase() {
        Pattern heap = heap("x != y /\\ ls(x, y) * x |-> a");
        assertThat(checked(heap, heaps.consequences(heap, deadline))).isEmpty();
    }

    @Test
    void statesWhatAllocationImplies() {
        Pattern heap = heap("ls(x, y) * x |-> a * z |-> b");
        Pattern constraint =
                checked(heap, heaps.consequences(heap, deadline)).getFirst().constraint();
        Pattern expected = Texts.pattern("x = y /\\ x != z /\\ z != 0");
        assertThat(new Oracle(Texts.THEORY, Texts.SOLVER, deadline).isValid(implies(constraint, expected)))
                .isTrue();
    }
}
