package org.matchlock.machine.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Verdicts on small random systems, against evaluating the formula directly on their lassos. */
class ProductTest {
    private record Edge(int from, int to, int actor) {}

    private static final int LONGEST = 7;

    private final List<Edge> edges = new ArrayList<>();
    private final List<BitSet> atoms = new ArrayList<>();

    private static Formula formula(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(9)) {
            case 0 -> Formula.atom(random.nextInt(2));
            case 1 -> formula(random, depth).negated();
            case 2 -> formula(random, depth - 1).conjoin(formula(random, depth - 1));
            case 3 -> formula(random, depth - 1).entail(formula(random, depth - 1));
            case 4 -> formula(random, depth - 1).next();
            case 5 -> formula(random, depth - 1).until(formula(random, depth - 1));
            case 6 -> formula(random, depth - 1).eventually();
            default -> formula(random, depth - 1).always();
        };
    }

    @Property(tries = 1500, seed = "5")
    void agreesWithDirectEvaluation(@ForAll long seed, @ForAll boolean fair) {
        Random random = new Random(seed);
        Formula formula = formula(random, 3);
        Graph graph = new Graph(actor -> BitSet.valueOf(new long[] {fair ? 1L << actor : 0}));
        Product product = new Product(graph, formula);
        Lasso found = null;
        int size = 1 + random.nextInt(4);
        for (int state = 0; state < size; state++) {
            addState(random, graph, size);
            found = found != null ? found : product.findViolation();
        }
        if (found == null) {
            assertThat(product.isComplete()).isTrue();
            forEachLasso(
                    List.of(),
                    (run, loop) -> assertThat((fair && !isFair(run, loop)) || holds(formula, run, loop, 0))
                            .isTrue());
            return;
        }
        List<Edge> run = Stream.concat(found.prefix().stream(), found.cycle().stream())
                .map(edges::get)
                .toList();
        for (int i = 0; i < run.size(); i++) {
            assertThat(run.get(i).from()).isEqualTo(i == 0 ? 0 : run.get(i - 1).to());
        }
        int loop = found.prefix().size();
        if (found.cycle().isEmpty()) {
            forEachLasso(
                    run,
                    (longer, start) ->
                            assertThat(holds(formula, longer, start, 0)).isFalse());
        } else {
            assertThat(run.getLast().to()).isEqualTo(run.get(loop).from());
            assertThat(holds(formula, run, loop, 0)).isFalse();
            assertThat(!fair || isFair(run, loop)).isTrue();
        }
    }

    @net.jqwik.api.lifecycle.BeforeTry
    void clear() {
        edges.clear();
        atoms.clear();
    }

    private void addState(Random random, Graph graph, int size) {
        int state = atoms.size();
        int count = random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(2);
        for (int i = 0; i < count; i++) {
            edges.add(new Edge(state, random.nextInt(size), random.nextInt(2)));
            graph.addEdge(edges.getLast().to(), edges.getLast().actor());
        }
        if (count == 0) {
            edges.add(new Edge(state, state, 2));
        }
        atoms.add(BitSet.valueOf(new long[] {random.nextInt(4)}));
        graph.complete(atoms.getLast());
    }

    /** Every short run that extends the given one, with each position to which its end can loop back. */
    private void forEachLasso(List<Edge> run, BiConsumer<List<Edge>, Integer> visitor) {
        for (Edge edge : edges) {
            if (edge.from() == (run.isEmpty() ? 0 : run.getLast().to()) && run.size() < LONGEST) {
                List<Edge> longer = Stream.concat(run.stream(), Stream.of(edge)).toList();
                IntStream.range(0, longer.size())
                        .filter(i -> longer.get(i).from() == edge.to())
                        .forEach(i -> visitor.accept(longer, i));
                forEachLasso(longer, visitor);
            }
        }
    }

    private boolean isFair(List<Edge> run, int loop) {
        return IntStream.range(0, 2)
                .allMatch(actor -> run.subList(loop, run.size()).stream()
                        .anyMatch(step -> step.actor() == actor
                                || edges.stream()
                                        .noneMatch(edge -> edge.from() == step.from() && edge.actor() == actor)));
    }

    private boolean holds(Formula formula, List<Edge> run, int loop, int at) {
        List<Formula> parts = formula.operands();
        return switch (formula.kind()) {
            case TRUE -> true;
            case FALSE -> false;
            case ATOM -> atoms.get(run.get(at).from()).get(formula.atom());
            case NOT_ATOM -> !atoms.get(run.get(at).from()).get(formula.atom());
            case AND -> holds(parts.get(0), run, loop, at) && holds(parts.get(1), run, loop, at);
            case OR -> holds(parts.get(0), run, loop, at) || holds(parts.get(1), run, loop, at);
            case NEXT -> holds(parts.get(0), run, loop, at + 1 < run.size() ? at + 1 : loop);
            case UNTIL, RELEASE -> {
                boolean until = formula.kind() == Formula.Kind.UNTIL;
                for (int i = 0, now = at; i < run.size(); i++, now = now + 1 < run.size() ? now + 1 : loop) {
                    if (holds(parts.get(1), run, loop, now) == until) {
                        yield until;
                    }
                    if (holds(parts.get(0), run, loop, now) != until) {
                        yield !until;
                    }
                }
                yield !until;
            }
        };
    }
}
