package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

class SearchTest {
    private final Semantics racing = Languages.racing();

    private SearchResult race(int threads, Search search) {
        return racing.machine(Options.Compilation.ADAPTIVE).search(racing.term(Languages.threads(threads)), search);
    }

    private static List<String> states(SearchResult result) {
        return result.solutions().stream()
                .map(solution -> Semantics.show(solution.state()))
                .toList();
    }

    @Test
    void findsEveryFinalState() {
        SearchResult result = race(3, Search.of(Search.Kind.FINAL));
        assertThat(states(result))
                .containsExactlyInAnyOrder("top(noThreads, 1)", "top(noThreads, 2)", "top(noThreads, 3)");
        assertThat(result.complete()).isTrue();
    }

    @Test
    void boundsMakeTheResultIncomplete() {
        SearchResult shallow = race(3, Search.of(Search.Kind.FINAL).withDepth(1));
        assertThat(shallow.solutions()).hasSize(3);
        assertThat(shallow.complete()).isFalse();
        SearchResult few = race(3, Search.of(Search.Kind.ALL).withBound(2));
        assertThat(few.solutions()).hasSize(2);
        assertThat(few.complete()).isFalse();
    }

    @Test
    void aGoalComesWithAShortestPath() {
        Pattern goal = racing.term("top(T:Threads, N:Int)");
        Search search = Search.of(Search.Kind.ALL)
                .withGoal(goal, racing.condition("lt(1, N)"))
                .withBound(1)
                .withPaths(true);
        Solution solution = race(3, search).solutions().getFirst();
        assertThat(solution.path()).map(step -> step.rule().label()).containsExactly("load", "store", "load", "store");
        assertThat(solution.path().getLast().state()).isEqualTo(solution.state());
        assertThat(solution.matches().getFirst()).containsEntry(new Variable("N", Sort.INT), Value.number(Sort.INT, 2));
    }

    @Test
    void theInitialStateCountsAsReachedOnlyOnACycle() {
        Semantics clock =
                new Semantics().declare("top Int : TopCell cell").transitions("top(I:Int) => top(mod(add(I, 1), 3))");
        Machine machine = clock.machine(Options.Compilation.NEVER);
        assertThat(states(machine.search(clock.term("top(0)"), Search.of(Search.Kind.ONE_OR_MORE_STEPS))))
                .containsExactly("top(1)", "top(2)", "top(0)");
        assertThat(states(machine.search(clock.term("top(5)"), Search.of(Search.Kind.ONE_OR_MORE_STEPS))))
                .containsExactly("top(0)", "top(1)", "top(2)");
        assertThat(states(machine.search(clock.term("top(0)"), Search.of(Search.Kind.ONE_STEP))))
                .containsExactly("top(1)");
    }

    @Test
    void successorsRespectPriorities() {
        Semantics semantics = new Semantics().declare("top Int : TopCell cell").transitions("""
                [up] top(I:Int) => top(add(I, 1)) when lt(I, 1)
                [down] top(I:Int) => top(sub(I, 1)) when lt(I, 1)
                [reset] top(I:Int) => top(0) @200
                """);
        Machine machine = semantics.machine(Options.Compilation.ALWAYS);
        assertThat(machine.successors(semantics.term("top(0)")))
                .map(step -> step.rule().label())
                .containsExactly("up", "down");
        assertThat(machine.successors(semantics.term("top(1)")))
                .map(step -> step.rule().label())
                .containsExactly("reset");
    }

    @Test
    void theResultDependsOnNeitherThreadsNorTiers() {
        Search all = Search.of(Search.Kind.ALL);
        Pattern initial = racing.term(Languages.threads(7));
        Options alone = Options.defaults().withThreads(1).withCompilation(Options.Compilation.NEVER);
        SearchResult expected = Machine.of(racing.theory(), alone).search(initial, all);
        assertThat(expected.states()).isGreaterThan(20_000);
        Options together = alone.withThreads(4).withCompilation(Options.Compilation.ADAPTIVE);
        assertThat(Machine.of(racing.theory(), together).search(initial, all).equals(expected))
                .isTrue();
    }

    @Test
    void effectsHappenOnceAndInOrderEvenWithThreads() {
        Semantics tree = new Semantics().declare("""
                putc Int Int : K hook=IO.putc
                top Int K : TopCell cell
                """).transitions("""
                top(I:Int, dotk) => top(mul(I, 2), dotk) when lt(I, 8192)
                top(I:Int, dotk) => top(add(mul(I, 2), 1), dotk) when lt(I, 8192)
                top(I:Int, dotk) => top(0, 0 ~> putc(1, sub(I, 9000))) when and(lt(8999, I), lt(I, 9100))
                """);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Options options = Options.defaults().withThreads(4).withStreams(InputStream.nullInputStream(), out, out);
        Machine.of(tree.theory(), options).search(tree.term("top(1, dotk)"), Search.of(Search.Kind.FINAL));
        assertThat(out.toByteArray()).hasSize(100).isSorted();
    }
}
