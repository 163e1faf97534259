package org.matchlock.prover.refute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.Undecidable;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Counterexample;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Tactic;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.prover.smt.SolverModel;

/**
 * Asks the solver for countermodels. It resumes where it stopped, so an instance serves one goal.
 */
public final class ModelSearch implements Tactic {
    private static final int MOST_TIME_OUTS = 2;
    private static final int MOST_SIZE_VECTORS = 60;
    private static final int MOST_SORTS_VARIED = 4;

    private final Supplier<Definitions> definitions;
    private final List<Map<Sort, Integer>> sizes;

    private ModelSearch(Supplier<Definitions> definitions, List<Map<Sort, Integer>> sizes) {
        this.definitions = definitions;
        this.sizes = new ArrayList<>(sizes);
    }

    /** Tries carriers of each small size in turn, smallest first. */
    public static ModelSearch bySize(Theory theory, Supplier<Definitions> definitions) {
        return new ModelSearch(definitions, sizeVectors(theory));
    }

    /** Whether models of the theory may differ in their carriers. */
    public static boolean hasOpenSorts(Theory theory) {
        return theory.sorts().stream().anyMatch(sort -> Candidate.isOpen(theory, sort));
    }

    /** Leaves the sizes to the solver. */
    public static ModelSearch unbounded(Supplier<Definitions> definitions) {
        return new ModelSearch(definitions, List.of(Map.of()));
    }

    @Override
    public Optional<Finding> attempt(Goal goal) {

        int timeOuts = 0;
        for (Map<Sort, Integer> size : List.copyOf(sizes)) {
            // Ruling out one size can be far harder than finding a model of the next.
            Goal share = goal.until(goal.deadline().share(sizes.size() == 1 ? 1 : 0.6));
            try {
                Optional<Counterexample> found = withSizes(share, size, goal);
                if (found.isPresent()) {
                    return found.map(Finding.Refutation::new);
                }
            } catch (Undecidable e) {
                // This size gives nothing that can be confirmed.
            }
            if (!share.deadline().hasPassed()) {
                sizes.remove(size);
            } else if (++timeOuts == MOST_TIME_OUTS) {
                break;
            }
        }
        return sizes.isEmpty() ? Optional.empty() : Optional.of(new Finding.Unfinished());
    }

    /** Sizes for the open sorts, by growing total.  */
    private static List<Map<Sort, Integer>> sizeVectors(Theory theory) {
        List<Sort> open = theory.sorts().stream()
                .filter(sort -> Candidate.isOpen(theory, sort))
                .toList();
        Set<Map<Sort, Integer>> vectors = new LinkedHashSet<>();
        Deque<Map<Sort, Integer>> waiting =
                new ArrayDeque<>(List.of(open.stream().collect(Collectors.toMap(sort -> sort, _ -> 1))));
        while (!open.isEmpty() && vectors.size() < MOST_SIZE_VECTORS) {
            Map<Sort, Integer> next = waiting.remove();
            if (vectors.add(next)) {
                for (List<Sort> grown : open.size() > MOST_SORTS_VARIED
                        ? List.of(open)
                        : open.stream().map(List::of).toList()) {
                    Map<Sort, Integer> larger = new HashMap<>(next);
                    grown.forEach(sort -> larger.merge(sort, 1, Integer::sum));
                    waiting.add(larger);
                }
            }
        }
        return List.copyOf(vectors);
    }

    private Optional<Counterexample> withSizes(Goal share, Map<Sort, Integer> sizes, Goal goal) {
        Pattern claim = CoarseRule.opened(goal.pattern());
        Bounded bounded = new Bounded(goal.theory(), sizes);
        Oracle oracle = new Oracle(bounded.theory(), goal.solver(), share.deadline());
        SolverModel model = oracle.countermodel(
                        bounded.assumptions(goal.theory(), definitions.get(), claim),
                        bounded.claim(goal.theory(), claim))
                .orElse(null);
        if (model == null) {
            return Optional.empty();
        }
        Confirmation confirmation = new Confirmation(goal, definitions.get(), new FromSolver(model));
        Map<Variable, Pattern> valuation = new LinkedHashMap<>();
        for (Variable variable : Variables.free(claim)) {
            Pattern value = model.valueOf(variable);
            valuation.put(
                    variable,
                    value != null
                            ? value
                            : confirmation
                                    .candidate()
                                    .smallElements()
                                    .first(variable.sort(), 1)
                                    .get(0));
        }
        try {
            return confirmation.byEvaluation(claim, valuation);
        } catch (Undecidable e) {
            return confirmation.bySolver(claim, valuation);
        }
    }

    private record FromSolver(SolverModel model) implements Candidate.Source {
        @Override
        public List<Pattern> carrier(Sort sort) {
            return model.carrier(sort);
        }

        @Override
        public @Nullable Pattern result(Symbol symbol, List<Pattern> elements, List<Pattern> someResults) {
            return model.result(Lawless.of(symbol), elements);
        }

        @Override
        public boolean relates(Symbol symbol, List<Pattern> elements) {
            return model.relates(Lawless.of(symbol), elements);
        }
    }
}
