package org.matchlock.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.explore.BreadthFirst;
import org.matchlock.machine.explore.Processes;
import org.matchlock.machine.explore.Successors;
import org.matchlock.machine.ltl.Graph;
import org.matchlock.machine.ltl.Lasso;
import org.matchlock.machine.ltl.Product;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/**
 * Checks a requirement while the state space is explored breadth first. Each time the explored part has doubled, it is
 * searched for a violation, so one is found even in an infinite space, and at a small cost in a finite one.
 */
final class ModelChecker implements BreadthFirst.Visitor {
    /** What an edge stands for. */
    private record Action(RewriteRule rule, BitSet actors) {}

    private final Signature signature;
    private final Requirement requirement;
    private final Sort sort;
    private final BreadthFirst explorer;
    private final Observation.@Nullable Observer observer;
    private final List<@Nullable Query> atoms = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final IdentityHashMap<RewriteRule, Integer> byRule = new IdentityHashMap<>();
    private final Map<List<Object>, Integer> byRuleAndActors = new HashMap<>();
    private final Graph graph = new Graph(label -> actions.get(label).actors());
    private final Product product;
    private final Processes processes;
    private long nextSearch = 1;
    private @Nullable Lasso violation;

    ModelChecker(Program program, Successors successors, Requirement requirement, Sort sort, Options options) {
        this.signature = program.signature();
        this.requirement = requirement;
        this.sort = sort;
        this.observer = options.observer();
        this.explorer = new BreadthFirst(program, successors, -1, options.threads(), options.deadline());
        this.product = new Product(graph, requirement.formula());
        this.processes = new Processes(signature);
        for (Requirement.Atom atom : requirement.atoms()) {
            atoms.add(
                    atom instanceof Requirement.Matches match
                            ? new Query(program, match.pattern(), match.condition())
                            : null);
        }
    }

    CheckResult from(Term initial) {
        explorer.explore(initial, Observation.around(this, explorer, observer, -1, signature, sort));
        violation = violation != null ? violation : product.findViolation();
        if (violation != null) {
            return new CheckResult(CheckResult.Verdict.VIOLATED, graph.size(), describe(violation));
        }
        CheckResult.Verdict verdict = product.isComplete() ? CheckResult.Verdict.HOLDS : CheckResult.Verdict.UNKNOWN;
        return new CheckResult(verdict, graph.size(), null);
    }

    @Override
    public void transition(int from, RewriteRule rule, int to) {
        Integer label = byRule.get(rule);
        if (label == null) {
            label = addAction(rule, new BitSet());
            byRule.put(rule, label);
        }
        if (requirement.fair() && product.needsCycles()) {
            BitSet actors = processes.actors(
                    explorer.states().get(from), label, explorer.states().get(to));
            label = byRuleAndActors.computeIfAbsent(List.of(label, actors), _ -> addAction(rule, actors));
        }
        graph.addEdge(to, label);
    }

    private int addAction(RewriteRule rule, BitSet actors) {
        actions.add(new Action(rule, actors));
        return actions.size() - 1;
    }

    @Override
    public boolean visit(int number, long depth, boolean isLast) {
        if (number == requirement.states() || (requirement.depth() >= 0 && depth > requirement.depth())) {
            return false;
        }
        BitSet holding = new BitSet();
        for (int i = 0; i < atoms.size(); i++) {
            Query atom = atoms.get(i);
            holding.set(
                    i, atom == null ? isLast : atom.holdsOf(explorer.states().get(number)));
        }
        graph.complete(holding);
        if (graph.size() < nextSearch) {
            return true;
        }
        nextSearch *= 2;
        violation = product.findViolation();
        return violation == null && !product.isComplete();
    }

    private CheckResult.Violation describe(Lasso lasso) {
        List<Transition> cycle = transitions(lasso.cycle());
        CheckResult.Ending ending = !cycle.isEmpty()
                ? CheckResult.Ending.CYCLE
                : lasso.cycle().isEmpty() && !endsStuck(lasso.prefix())
                        ? CheckResult.Ending.ANY
                        : CheckResult.Ending.STUCK;
        return new CheckResult.Violation(state(0), transitions(lasso.prefix()), ending, cycle);
    }

    private boolean endsStuck(List<Integer> edges) {
        return graph.isFinal(edges.isEmpty() ? 0 : graph.target(edges.getLast()));
    }

    private List<Transition> transitions(List<Integer> edges) {
        return edges.stream()
                .filter(edge -> graph.label(edge) != Graph.STUTTER)
                .map(edge -> new Transition(actions.get(graph.label(edge)).rule(), state(graph.target(edge))))
                .toList();
    }

    private Pattern state(int number) {
        return new Raiser(signature).pattern(explorer.states().get(number), sort);
    }
}
