package org.matchlock.prover.guided;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.pure.Fact;
import org.matchlock.prover.pure.Laws;
import org.matchlock.prover.pure.PureProver;

/** What all the searches in one theory share. It serves one thread. */
public record Knowledge(Sort heap, PureProver pure, Abstractions abstractions) {
    /** The heap is the sort of maps that abstractions describe. */
    public static Knowledge of(Theory theory, Sort heap, List<Fact> facts, Solver solver) {
        return new Knowledge(heap, new PureProver(theory, new Laws(facts), solver), new Abstractions(theory, facts));
    }

    boolean isPure(Pattern fact) {
        return !fact.contains(part -> part.sort().equals(heap));
    }

    /** The facts of a state that do not speak of heaps. */
    public List<Pattern> pureFacts(State state) {
        return state.facts().all().stream().filter(this::isPure).toList();
    }

    /** The heap in a term. */
    Pattern heapOf(Pattern term) {
        Deque<Pattern> waiting = new ArrayDeque<>(List.of(term));
        while (!waiting.isEmpty() && !waiting.getFirst().sort().equals(heap)) {
            waiting.addAll(waiting.removeFirst().children());
        }
        return waiting.isEmpty() ? Operation.EMPTY.at(heap) : waiting.getFirst();
    }
}
