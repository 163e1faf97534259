package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.kernel.reach.Reachability;
import org.matchlock.kernel.reach.symbolic.Listener;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.machine.Transition;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.ReachProver;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;

/** Compares symbolic execution with the machine on claims generated from a seed. */
class RandomClaimsTest {
    private static final int CLAIMS = Integer.getInteger("claims", 80);
    private static final int RANGE = 3;
    private static final int SAMPLES = 40;
    private static final int GLIMPSE = 4;

    /** An instance of a claim's source, and the computation that the machine ends with, or null if it fails. */
    private record Sample(Map<Variable, Pattern> values, Pattern initial, Pattern end) {}

    private final Random random = new Random(Long.getLong("seed", 5));

    private Specification generate(Path folder) {
        return Edges.read(
                folder,
                IntStream.range(0, CLAIMS)
                        .mapToObj(new RandomClaims(random)::claim)
                        .collect(Collectors.joining()));
    }

    /** Each claim's target is what a few runs agree on, so that it is true or nearly so. */
    @Test
    void noConcreteRunContradictsAProof(@TempDir Path folder) {
        Specification specification = generate(folder);
        Settings settings = Settings.defaults().withStrictDefinedness(true);
        int proved = 0;
        try (Machine machine = Machine.of(specification.theory())) {
            for (Claim claim : specification.claims()) {
                List<Sample> samples = samples(claim, machine);
                Pattern end = samples.size() < GLIMPSE ? null : samples.get(0).end;
                if (end == null || !samples.stream().limit(GLIMPSE).allMatch(sample -> end.equals(sample.end))) {
                    continue;
                }
                Claim guess = Claim.of(claim.name(), claim.theory(), withComputation(claim.pattern(), end));
                Result result = Stacks.call(
                                () -> new ReachProver(specification.theory(), List.of(guess), Edges.SOLVER, settings)
                                        .prove(_ -> {}))
                        .get(0);
                assertThat(result.outcome().reason()).doesNotContain("kernel");
                assertThat(result.verdict()).isNotEqualTo(Verdict.VACUOUS);
                if (result.verdict() == Verdict.PROVED) {
                    proved++;
                    assertThat(samples)
                            .as(specification.brief().apply(guess.pattern()))
                            .allMatch(sample -> passesThrough(sample.initial, end, machine));
                }
            }
        }
        assertThat(proved).isGreaterThan(CLAIMS / 12);
    }

    @Test
    void everyConcreteRunIsAnInstanceOfJustOneSymbolicPath(@TempDir Path folder) {
        Specification specification = generate(folder);
        int compared = 0;
        try (Machine machine = Machine.of(specification.theory())) {
            for (Claim claim : specification.claims()) {
                Pattern source = Reachability.of(claim.pattern()).source();
                List<State> ends = new ArrayList<>();
                Stacks.call(() -> {
                    new Explorer(specification.theory(), source, Edges.SOLVER, Deadline.never())
                            .explore(-1, (node, isEnd) -> !isEnd || ends.add(node.state()));
                    return ends;
                });
                for (Sample sample : samples(claim, machine).stream()
                        .filter(sample -> sample.end != null)
                        .toList()) {
                    compared++;
                    assertThat(ends.stream()
                                    .map(end -> instance(end, sample, specification.theory()))
                                    .filter(Objects::nonNull))
                            .as(() -> specification.brief().apply(source) + " at " + sample.values)
                            .containsExactly(sample.end);
                }
            }
        }
        assertThat(compared).isGreaterThan(CLAIMS);
    }

    /** The computation of a symbolic state at the sample's values, or null if they do not satisfy its facts. */
    private static Pattern instance(State state, Sample sample, Theory theory) {
        List<Pattern> equations = new ArrayList<>();
        state.values().forEach((variable, value) -> equations.add(equal(value, sample.values.get(variable))));
        State part = new Simplifier(Semantics.of(theory), state, Listener.NONE, Deadline.never())
                .where(and(equations), state.term());
        return part == null || !part.facts().all().isEmpty()
                ? null
                : part.term().children().get(0);
    }

    private static boolean passesThrough(Pattern state, Pattern computation, Machine machine) {
        if (state.children().get(0).equals(computation)) {
            return true;
        }
        List<Transition> next = machine.successors(state);
        return !next.isEmpty() && next.stream().allMatch(step -> passesThrough(step.state(), computation, machine));
    }

    private static Pattern withComputation(Pattern pattern, Pattern end) {
        boolean isPlaceholder = pattern instanceof Application cell
                && cell.symbol().name().equals("<k>")
                && cell.toString().contains("idle");
        return isPlaceholder ? end : pattern.map(child -> withComputation(child, end));
    }

    private List<Sample> samples(Claim claim, Machine machine) {
        Reachability parts = Reachability.of(claim.pattern());
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            Map<Variable, Pattern> values = new LinkedHashMap<>();
            parts.variables().forEach(variable -> values.put(variable, value(variable.sort())));
            List<Pattern> source = conjuncts(Substitution.of(values).apply(parts.source()));
            Pattern initial = unlessUndefined(() -> source.stream()
                            .skip(1)
                            .allMatch(condition -> machine.evaluate(
                                            condition.children().get(0))
                                    .equals(Value.TRUE))
                    ? machine.evaluate(source.get(0))
                    : null);
            if (initial != null) {
                samples.add(new Sample(
                        values,
                        initial,
                        unlessUndefined(() ->
                                machine.run(initial, -1).state().children().get(0))));
            }
        }
        return samples;
    }

    private static Pattern unlessUndefined(Supplier<Pattern> work) {
        try {
            return work.get();
        } catch (MachineException undefined) {
            return null;
        }
    }

    private Pattern value(Sort sort) {
        if (sort.equals(Sort.INT)) {
            return Value.number(sort, random.nextInt(-RANGE, RANGE + 1));
        }
        List<Pattern> items = new ArrayList<>();
        Symbol injection = Symbol.injection(Sort.INT, sort.element());
        for (int key = -RANGE; key <= RANGE; key++) {
            if (random.nextInt(4) == 0) {
                Pattern element = apply(injection, Value.number(Sort.INT, key));
                items.add(
                        sort.domain().isMap()
                                ? Operation.ENTRY.at(sort, element, apply(injection, value(Sort.INT)))
                                : Operation.SINGLETON.at(sort, element));
            }
        }
        return Parts.join(sort, items);
    }
}
