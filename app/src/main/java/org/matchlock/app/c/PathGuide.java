package org.matchlock.app.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.CProgram;
import org.matchlock.languages.c.annotation.Assertion;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.guided.Guide;

/**
 * Tells the search where a C program's annotations apply, and what each step needs.
 *
 * @param contracts the claim of each function that has a contract, by its number
 * @param names the variable for each {@code !} name that has been matched, by call
 * @param loops the invariants that the path has passed since it came to their loops
 */
record PathGuide(
        CProgram program,
        Map<Integer, Pattern> contracts,
        Map<InCall, Variable> names,
        Set<InCall> loops,
        int named,
        @Nullable Trail trail)
        implements Guide {
    /** Something that each active call has for itself. */
    record InCall(int depth, Object what) {}

    static PathGuide start(CProgram program, Map<Integer, Pattern> contracts) {
        return new PathGuide(program, contracts, Map.of(), Set.of(), 0, null);
    }

    @Override
    public Advice advise(Pattern term, Map<Variable, Pattern> values) {
        Configuration state = new Configuration(term);
        Pattern first = state.item(0);
        if (state.isFinal()) {
            return new Finish();
        }
        return switch (Terms.head(first)) {
            case "enter" -> entering(Terms.index(first.children().getFirst()), state.depth());
            case "mark" -> marked(Terms.index(first.children().getFirst()), state, values);
            case "read" -> new Read(state.get(Configuration.Cell.IN), this);
            case "val" -> passing(first.children().getFirst(), state.item(1));
            default -> new Step(this);
        };
    }

    private Advice entering(int function, int depth) {
        Pattern contract = contracts.get(function);
        if (contract != null && depth > 0) {
            return new Call(contract, this);
        }
        Map<InCall, Variable> outer = new HashMap<>(names);
        outer.keySet().removeIf(name -> name.depth > depth);
        return new Step(new PathGuide(program, contracts, outer, loops, named, trail));
    }

    private Advice passing(Pattern value, Pattern to) {
        return switch (Terms.head(to)) {
            case "loading" -> new Access(value, this);
            case "storing" -> new Access(to.children().getFirst(), this);
            case "freeing" ->
                value.equals(Terms.number(0)) ? new Step(this) : new Access(value, after(to, value, true));
            case "choosing" -> branching(value, to);
            case "testing" -> branching(value, to.children().getFirst());
            default -> new Step(this);
        };
    }

    /** A test of a bare value is decided only by the step, so the outcome is read off the next state. */
    private Advice branching(Pattern value, Pattern test) {
        if (value instanceof Value) {
            return new Step(after(test, value, false));
        }
        return new Step(new Deciding(this, test));
    }

    /** The guide for the one state after a test. */
    record Deciding(PathGuide before, Pattern test) implements Guide {
        @Override
        public Advice advise(Pattern term, Map<Variable, Pattern> values) {
            Pattern next = new Configuration(term).item(0);
            Pattern site = test.children().getLast();
            boolean taken = Terms.head(test).equals("loop")
                    ? Terms.head(next).equals("do")
                            && next.children().getFirst().children().getLast().equals(site)
                    : Terms.head(next).equals(Terms.head(test.children().getFirst()))
                            && (next.equals(test.children().getFirst())
                                    || !next.equals(test.children().get(1)));
            return before.after(test, Terms.number(taken ? 1 : 0), false).advise(term, values);
        }
    }

    /** What the path of a search's guide has passed. */
    static List<Trail> trailOf(Guide guide) {
        return guide instanceof PathGuide path
                ? Trail.inOrder(path.trail)
                : guide instanceof Deciding deciding ? trailOf(deciding.before) : List.of();
    }

    private PathGuide after(Pattern construct, Pattern value, boolean frees) {
        return new PathGuide(
                program,
                contracts,
                names,
                loops,
                named,
                new Trail(construct.children().getLast(), value, frees, trail));
    }

    private Advice marked(int mark, Configuration state, Map<Variable, Pattern> values) {
        Assertion assertion = program.assertion(mark);
        InCall loop = new InCall(state.depth(), mark < 0 ? -mark - 1 : mark);
        if (assertion != null) {
            return loops.contains(loop) ? new Repeat(loop) : cut(assertion, loop, state, values);
        }
        Set<InCall> others = new HashSet<>(loops);
        others.remove(loop);
        return new Step(new PathGuide(program, contracts, names, others, named, trail));
    }

    private Advice cut(Assertion assertion, InCall place, Configuration state, Map<Variable, Pattern> values) {
        Map<InCall, Variable> more = new HashMap<>(names);
        Map<Variable, Pattern> meanings = new HashMap<>();
        Set<Variable> fresh = new LinkedHashSet<>();
        for (Variable variable : assertion.description().variables()) {
            if (Assertion.isRemembered(variable)) {
                Variable kept = more.computeIfAbsent(
                        new InCall(place.depth, variable), _ -> variable.renamed(variable.name() + "#" + named));
                meanings.put(variable, values.getOrDefault(kept, kept));
                if (!values.containsKey(kept)) {
                    fresh.add(kept);
                }
            }
        }
        Checkpoint point = new Checkpoint(assertion, state, values, meanings, assertion.isInvariant());
        point.unknowns.addAll(fresh);
        Set<InCall> passed = new HashSet<>(loops);
        if (assertion.isInvariant()) {
            passed.add(place);
        }
        return new Cut(
                place,
                point.pattern,
                point.unknowns,
                fresh,
                point.varying,
                assertion.isInvariant(),
                new PathGuide(program, contracts, more, passed, named + 1, trail));
    }
}
