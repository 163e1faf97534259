package org.matchlock.app.html;

import static org.matchlock.logic.Patterns.TOP;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matchlock.app.trace.Presentation;
import org.matchlock.app.trace.StateText;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.CheckResult;
import org.matchlock.machine.Options;
import org.matchlock.machine.Search;
import org.matchlock.machine.SearchResult;
import org.matchlock.machine.Solution;
import org.matchlock.machine.Transition;
import org.matchlock.prover.reach.Node;

/** The page for a search or a model check. It watches the machine, so the graph is the very one that was explored. */
public final class StateReport {
    private static final int MOST_STATES = 12_000;
    private static final int MOST_FURTHER_SOLUTIONS = 20;

    private record Step(int from, int rule, int to) {}

    private final Path file;
    private final String title;
    private final Presentation presentation;
    private final PageBuilder page = new PageBuilder();
    private final GraphBuilder graph;
    private final Map<Pattern, Integer> numbers = new HashMap<>();
    private final Map<Step, Integer> steps = new HashMap<>();
    private final Set<Integer> expanded = new HashSet<>();
    private final Set<Integer> ends = new HashSet<>();

    /** The inputs are the files of the command, none of which the page may replace. */
    public StateReport(String file, List<String> inputs, Presentation presentation) {
        List<Path> paths = inputs.stream().map(Path::of).toList();
        this.file = ReportFile.checked(Path.of(file), paths);
        this.title = ReportFile.title(paths);
        this.presentation = presentation;
        this.graph = new GraphBuilder(page, new StateText(presentation, TOP));
    }

    /** The options for the machine that does the exploring. */
    public Options watching(Options options) {
        return options.withObserver(MOST_STATES, (state, transitions) -> {
            int from = root(state);
            transitions.forEach(transition -> follow(from, transition));
            expanded.add(from);
            if (transitions.isEmpty()) {
                ends.add(from);
            }
        });
    }

    /** The search, with paths unless every state is a solution. */
    public static Search prepare(Search search) {
        return search.kind() == Search.Kind.FINAL || search.goal() != null ? search.withPaths(true) : search;
    }

    /** The initial state is as the machine evaluated it. */
    public void write(Pattern initial, Search search, SearchResult result) {
        root(initial);
        List<Integer> found = new ArrayList<>();
        int further = 0;
        for (Solution solution : result.solutions()) {
            if (!numbers.containsKey(solution.state()) && further++ < MOST_FURTHER_SOLUTIONS) {
                follow(initial, solution.path());
            }
            Optional.ofNullable(numbers.get(solution.state())).ifPresent(found::add);
        }
        markEnds();
        boolean isSelective = search.kind() == Search.Kind.FINAL || search.goal() != null;
        for (int i = 0; isSelective && i < found.size(); i++) {
            graph.mark(found.get(i), "solution " + (i + 1), Page.Tone.GOOD);
        }
        int count = result.solutions().size();
        List<Integer> route = isSelective && !found.isEmpty() ? graph.routeTo(found.getFirst()) : List.of();
        String reason = result.complete() ? "" : "A bound ended the search, so there may be more solutions.";
        write("Search", count + (count == 1 ? " solution" : " solutions"), reason, "", result.states(), route, -1);
    }

    /** The demands are the formulas as the user wrote them. */
    public void write(List<String> demands, CheckResult result) {
        CheckResult.Violation violation = result.violation();
        List<Integer> route = new ArrayList<>();
        int loop = -1;
        String reason = result.verdict() == CheckResult.Verdict.UNKNOWN
                ? "A bound ended the search before it found a violation."
                : "";
        if (violation != null) {
            Pattern reached = violation.prefix().isEmpty()
                    ? violation.initial()
                    : violation.prefix().getLast().state();
            route.addAll(follow(violation.initial(), violation.prefix()));
            loop = violation.cycle().isEmpty() ? -1 : route.size();
            route.addAll(follow(reached, violation.cycle()));
            markEnds();
            graph.mark(
                    root(reached),
                    switch (violation.ending()) {
                        case ANY -> "violation";
                        case STUCK -> "stuck";
                        case CYCLE -> "cycle starts";
                    },
                    Page.Tone.BAD);
            reason = switch (violation.ending()) {
                case ANY -> "The marked run violates the formula, whatever follows it.";
                case STUCK -> "The marked run ends in a state to which no rule applies, and stays there forever.";
                case CYCLE -> "The marked run ends in a cycle, which repeats forever.";
            };
        } else {
            markEnds();
        }
        write(
                "Model check",
                result.verdict().name().toLowerCase(Locale.ROOT),
                reason,
                String.join("\n", demands),
                result.states(),
                route,
                loop);
    }

    /** For a search that had to be symbolic, given the root of what it explored. */
    public void write(Optional<Node> root, long solutions) {
        List<Page.Graph> graphs = root.map(node -> ExecutionTree.ofSearch(node, page, presentation)).stream()
                .toList();
        String verdict = solutions + (solutions == 1 ? " solution" : " solutions");
        page.write(
                file,
                title,
                List.of(new Page.Item(
                        "Symbolic search", verdict, "", "", "", List.of(), List.of(), List.of(), graphs)));
    }

    private void write(
            String name, String verdict, String reason, String statement, long states, List<Integer> route, int loop) {
        String note = states > graph.size()
                ? String.format(
                        Locale.ROOT,
                        "Only %,d of the states are drawn: those nearest to the start, and the marked runs.",
                        graph.size())
                : "";
        note += expanded.size() < graph.size() ? " The steps out of a dashed state are not all known." : "";
        String subtitle = String.format(Locale.ROOT, "%,d state%s explored", states, states == 1 ? "" : "s");
        List<Page.Graph> graphs = graph.size() == 0
                ? List.of()
                : List.of(graph.build("State graph", Page.Shape.GRAPH, note.strip(), route, loop));
        page.write(
                file,
                title,
                List.of(new Page.Item(
                        name, verdict, subtitle, reason, statement, List.of(), List.of(), List.of(), graphs)));
    }

    private void markEnds() {
        for (int state = 0; state < graph.size(); state++) {
            if (ends.contains(state)) {
                graph.mark(state, "final", Page.Tone.PLAIN);
            } else if (!expanded.contains(state)) {
                graph.mark(state, "", Page.Tone.OPEN);
            }
        }
    }

    /** The number of a state. Only the initial one can be new. */
    private int root(Pattern state) {
        return numbers.computeIfAbsent(state, _ -> graph.addRoot(graph.of(state)));
    }

    private List<Integer> follow(Pattern start, List<Transition> path) {
        List<Integer> route = new ArrayList<>();
        int from = root(start);
        for (Transition transition : path) {
            route.add(follow(from, transition));
            from = root(transition.state());
        }
        return route;
    }

    private int follow(int from, Transition transition) {
        int rule = page.rule(transition.rule());
        int to = numbers.computeIfAbsent(transition.state(), state -> {
            int added = graph.addChild(from, rule, "", graph.of(state));
            steps.put(new Step(from, rule, added), graph.arrival(added));
            return added;
        });
        return steps.computeIfAbsent(new Step(from, rule, to), _ -> graph.addStep(from, to, rule, ""));
    }
}
