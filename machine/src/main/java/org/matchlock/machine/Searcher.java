package org.matchlock.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.explore.BreadthFirst;
import org.matchlock.machine.explore.Successors;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Term;

/** Collects the solutions of one search. */
final class Searcher implements BreadthFirst.Visitor {
    /** A transition between numbered states. */
    private record Arrival(int from, RewriteRule rule, int to) {}

    private final Program program;
    private final Search search;
    private final Sort sort;
    private final long depthBound;
    private final BreadthFirst explorer;
    private final Observation.@Nullable Observer observer;
    private final @Nullable Query goal;
    private final List<Solution> solutions = new ArrayList<>();
    // The first transition into each state but the initial one, if paths are wanted.
    private final List<Arrival> arrivals = new ArrayList<>();
    private @Nullable Arrival returnToStart;
    private boolean cut;

    Searcher(Program program, Successors successors, Search search, Sort sort, Options options) {
        this.program = program;
        this.search = search;
        this.sort = sort;
        this.observer = options.observer();
        this.depthBound = search.kind() == Search.Kind.ONE_STEP && search.depth() != 0 ? 1 : search.depth();
        this.explorer = new BreadthFirst(program, successors, depthBound, options.threads(), options.deadline());
        this.goal = search.goal() == null ? null : new Query(program, search.goal(), search.condition());
    }

    SearchResult from(Term initial) {
        boolean finished = search.bound() != 0
                && explorer.explore(
                        initial, Observation.around(this, explorer, observer, depthBound, program.signature(), sort));
        if (finished && returnToStart != null && needsAStep()) {
            consider(0, returnToStart);
        }
        return new SearchResult(List.copyOf(solutions), explorer.states().size(), finished && !cut);
    }

    private boolean needsAStep() {
        return search.kind() == Search.Kind.ONE_STEP || search.kind() == Search.Kind.ONE_OR_MORE_STEPS;
    }

    @Override
    public void transition(int from, RewriteRule rule, int to) {
        if (to == 0 && returnToStart == null) {
            returnToStart = new Arrival(from, rule, to);
        } else if (to == arrivals.size() + 1 && search.paths()) {
            arrivals.add(new Arrival(from, rule, to));
        }
    }

    private @Nullable Arrival arrivalAt(int number) {
        return number > 0 && search.paths() ? arrivals.get(number - 1) : null;
    }

    @Override
    public boolean visit(int number, long depth, boolean isLast) {
        cut |= depth == search.depth();
        if (search.kind() == Search.Kind.FINAL ? isLast : number > 0 || !needsAStep()) {
            consider(number, arrivalAt(number));
        }
        return solutions.size() != search.bound();
    }

    private void consider(int number, @Nullable Arrival last) {
        Term state = explorer.states().get(number);
        if (goal == null || goal.holdsOf(state)) {
            List<Transition> path = new ArrayList<>();
            for (Arrival step = last; step != null && search.paths(); step = arrivalAt(step.from())) {
                path.add(new Transition(step.rule(), raise(explorer.states().get(step.to()))));
            }
            solutions.add(new Solution(
                    raise(state), goal == null ? List.of(Map.of()) : goal.matches(state), path.reversed()));
        }
    }

    private Pattern raise(Term state) {
        return new Raiser(program.signature()).pattern(state, sort);
    }
}
