package org.matchlock.app.tests;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.matchlock.app.trace.Presentation;
import org.matchlock.app.trace.StateText;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.Options;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Node;
import org.matchlock.solver.Z3Solver;

/** Turns the paths from symbolic states into tests. */
final class Generator implements AutoCloseable {
    private final Theory theory;
    private final Presentation presentation;
    private final Bounds bounds;
    private final Solver solver = new Z3Solver();
    private final Deadline deadline;
    private final Machine machine;
    private final Replay replay;
    private final List<TestCase> tests = new ArrayList<>();
    private final Set<String> gaps = new LinkedHashSet<>();

    Generator(Theory theory, Presentation presentation, Bounds bounds, Function<Pattern, Optional<Pattern>> watcher) {
        this.theory = theory;
        this.presentation = presentation;
        this.bounds = bounds;
        this.deadline = Deadline.after(bounds.time());
        this.machine = quietMachine(theory, deadline);
        this.replay = new Replay(machine, presentation, watcher);
    }

    /** A machine whose programs read nothing and print nowhere. */
    static Machine quietMachine(Theory theory, Deadline deadline) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return Machine.of(
                theory,
                Options.defaults()
                        .withStreams(InputStream.nullInputStream(), nowhere, nowhere)
                        .withDeadline(deadline));
    }

    Machine machine() {
        return machine;
    }

    /** The tests that the filter keeps, from each start in turn. */
    Suite generate(List<Pattern> starts, Predicate<TestCase> filter) {
        String stop = "";
        try {
            for (Pattern start : starts) {
                if (!explore(start, filter)) {
                    stop = "--max-tests";
                    break;
                }
            }
        } catch (Deadline.Expired _) {
            stop = "--timeout";
        }
        tests.sort(Comparator.comparingInt(test -> test.outcome().rules().size()));
        return new Suite(List.copyOf(tests), List.copyOf(gaps), stop);
    }

    /** Whether it got through all the paths. */
    private boolean explore(Pattern start, Predicate<TestCase> filter) {
        Explorer explorer = new Explorer(theory, start, solver, deadline);
        Node root = explorer.start().orElse(null);
        if (root == null) {
            return true;
        }
        StateText text = new StateText(presentation, start);
        PathFinder paths = new PathFinder(explorer, root, bounds);
        while (!paths.isDone() && tests.size() < bounds.tests()) {
            paths.next()
                    .flatMap(leaf -> test(explorer, root, leaf, text))
                    .filter(filter)
                    .ifPresent(tests::add);
        }
        return paths.isDone();
    }

    private Optional<TestCase> test(Explorer explorer, Node root, PathFinder.Leaf leaf, StateText text) {
        List<String> conditions = text.facts(leaf.node().state());
        conditions.removeAll(text.facts(root.state()));
        Optional<Map<Variable, Pattern>> input = explorer.input(leaf.node().state());
        Optional<Replay.Outcome> outcome =
                input.flatMap(values -> replay.along(root, leaf.node(), Substitution.of(values)));
        if (outcome.isEmpty()) {
            String reason = input.isEmpty() ? "no input was found" : "the machine does not follow the path";
            gaps.add(reason + (conditions.isEmpty() ? "" : " where " + String.join(", ", conditions)));
        }
        return outcome.map(run -> new TestCase(input.orElseThrow(), conditions, leaf.isCut(), run));
    }

    @Override
    public void close() {
        machine.close();
    }
}
