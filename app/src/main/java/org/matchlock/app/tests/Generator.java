package org.matchlock.app.tests;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchlock.app.trace.StateText;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.Options;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Node;
import org.matchlock.solver.Z3Solver;

/** Turns the paths from symbolic states into tests. */
final class Generator implements AutoCloseable {
    private final Theory theory;
    private final Dialect dialect;
    private final Bounds bounds;
    private final Solver solver = new Z3Solver();
    private final Deadline deadline;
    private final Machine machine;
    private final Replay replay;
    private final List<TestCase> tests = new ArrayList<>();
    private final Set<Object> tested = new HashSet<>();
    private final Set<String> gaps = new LinkedHashSet<>();

    Generator(Theory theory, Dialect dialect, Bounds bounds) {
        this.theory = theory;
        this.dialect = dialect;
        this.bounds = bounds;
        this.deadline = Deadline.after(bounds.time());
        this.machine = quietMachine(theory, deadline);
        this.replay = new Replay(machine, dialect);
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

    /** The tests from each start in turn. */
    Suite generate(List<Pattern> starts) {
        String stop = "";
        try {
            for (Pattern start : starts) {
                if (!explore(start)) {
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
    private boolean explore(Pattern start) {
        Explorer explorer = new Explorer(theory, start, solver, deadline);
        Node root = explorer.start().orElse(null);
        if (root == null) {
            return true;
        }
        StateText text = new StateText(dialect, start);
        PathFinder paths = new PathFinder(explorer, root, bounds);
        while (!paths.isDone() && tests.size() < bounds.tests()) {
            paths.next()
                    .filter(leaf -> !tested.contains(dialect.identity(leaf)))
                    .ifPresent(leaf -> test(explorer, root, leaf, text).ifPresent(test -> {
                        tests.add(test);
                        tested.add(dialect.identity(leaf));
                    }));
        }
        return paths.isDone();
    }

    private Optional<TestCase> test(Explorer explorer, Node root, PathFinder.Leaf leaf, StateText text) {
        List<String> conditions = text.facts(leaf.node().state());
        conditions.removeAll(text.facts(root.state()));
        Optional<Map<Variable, Pattern>> input = explorer.input(leaf.node().state())
                .map(values -> varied(values, leaf.node().state()));
        Optional<Replay.Outcome> outcome =
                input.flatMap(values -> replay.along(root, leaf.node(), Substitution.of(values)));
        if (outcome.isEmpty()) {
            String reason = input.isEmpty() ? "no input was found" : "the machine does not follow the path";
            // A search that was cut short says nothing of the path.
            deadline.check();
            gaps.add((reason + " " + dialect.describe(leaf, conditions)).strip());
        }
        return outcome.map(run -> new TestCase(input.orElseThrow(), conditions, leaf.isCut(), run));
    }

    /** The solver likes zero for everything, and a list of equal items hides most mistakes. So numbers differ where they may. */
    private static Map<Variable, Pattern> varied(Map<Variable, Pattern> input, State state) {
        List<Pattern> demands = new ArrayList<>(state.facts().all());
        state.values().forEach((variable, value) -> demands.add(value.equals(variable) ? TOP : equal(variable, value)));
        Map<Variable, Pattern> values = new LinkedHashMap<>(input);
        for (Variable variable : List.copyOf(input.keySet()).reversed()) {
            Pattern own = Objects.requireNonNull(values.get(variable));
            if (!variable.sort().equals(Sort.INT) || Collections.frequency(values.values(), own) == 1) {
                continue;
            }
            Pattern relevant = and(demands.stream()
                    .filter(demand -> Variables.isFree(variable, demand))
                    .toList());
            values.put(
                    variable,
                    IntStream.iterate(input.size(), number -> number >= -input.size(), number -> number - 1)
                            .<Pattern>mapToObj(number -> Value.number(Sort.INT, number))
                            .filter(number -> !values.containsValue(number))
                            .filter(number -> NormalForm.of(Substitution.of(values)
                                            .apply(Substitution.of(variable, number)
                                                    .apply(relevant)))
                                    .equals(TOP))
                            .findFirst()
                            .orElse(own));
        }
        return values;
    }

    @Override
    public void close() {
        machine.close();
    }
}
