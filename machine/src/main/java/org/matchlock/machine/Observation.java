package org.matchlock.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.explore.BreadthFirst;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/** Passes a search on to its visitor, and tells an observer of the first states that it expands. */
final class Observation implements BreadthFirst.Visitor {
    /** Who hears of each state with the transitions out of it, until the search has met so many states. */
    record Observer(int mostStates, BiConsumer<Pattern, List<Transition>> listener) {}

    private final BreadthFirst explorer;
    private final BreadthFirst.Visitor visitor;
    private final Observer observer;
    private final Function<Term, Pattern> raise;
    private final long depthBound;
    private final List<Pattern> states = new ArrayList<>();
    private final List<Transition> pending = new ArrayList<>();
    private boolean full;

    private Observation(
            BreadthFirst explorer,
            BreadthFirst.Visitor visitor,
            Observer observer,
            Function<Term, Pattern> raise,
            long depthBound) {
        this.explorer = explorer;
        this.visitor = visitor;
        this.observer = observer;
        this.raise = raise;
        this.depthBound = depthBound;
    }

    /** The visitor itself if nobody observes. */
    static BreadthFirst.Visitor around(
            BreadthFirst.Visitor visitor,
            BreadthFirst explorer,
            @Nullable Observer observer,
            long depthBound,
            Signature signature,
            Sort sort) {
        return observer == null
                ? visitor
                : new Observation(
                        explorer, visitor, observer, state -> new Raiser(signature).pattern(state, sort), depthBound);
    }

    @Override
    public void transition(int from, RewriteRule rule, int to) {
        if (!full) {
            pending.add(new Transition(rule, state(to)));
        }
        visitor.transition(from, rule, to);
    }

    @Override
    public boolean visit(int number, long depth, boolean isLast) {
        if (!full && depth != depthBound) {
            observer.listener.accept(state(number), List.copyOf(pending));
            pending.clear();
            full = states.size() >= observer.mostStates;
        }
        return visitor.visit(number, depth, isLast);
    }

    private Pattern state(int number) {
        while (states.size() <= number) {
            states.add(raise.apply(explorer.states().get(states.size())));
        }
        return states.get(number);
    }
}
