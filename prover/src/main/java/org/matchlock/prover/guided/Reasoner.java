package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.or;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.Move;
import org.matchlock.kernel.reach.symbolic.Connectives;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.Needs;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.pure.PureProver;

/** Questions about one state, and the moves that make it more explicit without taking a step. */
final class Reasoner implements Fitter.Judge {
    private static final Duration GLANCE = Duration.ofMillis(500);

    /** A move with the implication that it rests on, if it needs one. */
    record Justified(Hint move, List<Derivation> premises) {
        static Justified deduction(Derivation implication) {
            return new Justified(Move.DEDUCE.on(implication.conclusion()), List.of(implication));
        }
    }

    final State state;
    /** Whether to go on with addresses that arithmetic alone does not show equal. */
    boolean lenient;
    /** Whether that would have made a difference. */
    boolean wasStrict;

    private final Knowledge knowledge;
    private final Simplifier simplifier;
    private final Effort effort;
    private final Deadline deadline;

    Reasoner(Knowledge knowledge, Simplifier simplifier, Effort effort, Deadline deadline) {
        this.knowledge = knowledge;
        this.simplifier = simplifier;
        this.state = simplifier.state();
        this.effort = effort;
        this.deadline = deadline;
    }

    @Override
    public Pattern simplified(Pattern pattern) {
        return pattern.isPredicate()
                ? simplifier.formula(pattern, Map.of())
                : simplifier.term(pattern, pattern.sort(), Map.of(), new Needs());
    }

    @Override
    public boolean admits(Pattern condition) {
        boolean admitted = lenient || atAGlance(condition).isPresent();
        wasStrict |= !admitted;
        return admitted;
    }

    @Override
    public @Nullable Application description(Pattern part) {
        return part instanceof Variable ? state.facts().description(part) : null;
    }

    Variable fresh(Variable like) {
        return simplifier.names().like(like);
    }

    Optional<Derivation> atAGlance(Pattern goal) {
        return knowledge.pure().byArithmetic(state.facts().all(), goal, deadline.within(GLANCE));
    }

    /** An implication from some of the facts to the goal. */
    Optional<Derivation> prove(Pattern goal) {
        if (goal.equals(TOP)) {
            return Optional.of(CoarseRule.NORMAL_FORM.derive(implies(TOP, TOP)));
        }
        List<Pattern> facts = knowledge.pureFacts(state);
        Optional<Derivation> quick =
                facts.stream().allMatch(PureProver::isArithmetic) ? Optional.empty() : atAGlance(goal);
        PureProver prover =
                effort.searches() ? knowledge.pure() : knowledge.pure().byMatching();
        return quick.or(() -> prover.prove(implies(and(facts), goal), effort.patience(), deadline));
    }

    /** The variables in the heap that abstractions describe. */
    List<Pattern> describedParts() {
        return Parts.of(knowledge.heapOf(state.term())).others().stream()
                .filter(part -> description(part) != null)
                .toList();
    }

    boolean hasEntry(Pattern key) {
        return Parts.of(knowledge.heapOf(state.term())).items().stream()
                .anyMatch(entry -> Parts.key(entry).equals(key));
    }

    private List<Unfolding> unfoldings(Pattern part) {
        Application piece = description(part);
        return piece == null ? List.of() : knowledge.abstractions().unfoldings(piece.symbol());
    }

    /** The cases that the facts do not plainly rule out. */
    private List<Layout> liveCases(Pattern part, Unfolding unfolding) {
        return unfolding.casesOf(Objects.requireNonNull(description(part))).stream()
                .filter(layout -> !simplified(and(layout.conditions())).equals(BOTTOM))
                .toList();
    }

    /** Unfolds an abstraction that can only be empty. */
    Optional<Justified> dropEmpty() {
        for (Pattern part : describedParts()) {
            for (Unfolding unfolding : unfoldings(part)) {
                Optional<Justified> move = liveCases(part, unfolding).stream()
                                .allMatch(layout -> layout.pieces().isEmpty())
                        ? unfold(part, unfolding)
                        : Optional.empty();
                if (move.isPresent()) {
                    return move;
                }
            }
        }
        return Optional.empty();
    }

    /** Unfolds an abstraction whose contents are unnamed though only one case can hold, before a match swallows what that says. */
    Optional<Justified> spellOut() {
        return describedParts().stream()
                .filter(part -> Objects.requireNonNull(description(part)).arguments().stream()
                        .anyMatch(argument -> argument instanceof Variable
                                && !argument.sort().domain().isNumber()))
                .filter(part ->
                        hasOneCase(part) && unfoldings(part).getFirst().cases().size() > 1)
                .flatMap(part -> unfold(part).stream())
                .findFirst();
    }

    boolean hasOneCase(Pattern part) {
        return unfoldings(part).stream()
                .limit(1)
                .anyMatch(definition -> liveCases(part, definition).size() == 1);
    }

    Optional<Justified> unfold(Pattern part) {
        return unfoldings(part).stream().findFirst().flatMap(definition -> unfold(part, definition));
    }

    private Optional<Justified> unfold(Pattern part, Unfolding unfolding) {
        return unfolding
                .of(Objects.requireNonNull(description(part)))
                .map(proof -> new Justified(Move.WEAKEN.on(proof.conclusion(), part), List.of(proof)));
    }

    /** A move that brings the entry at a key nearer: by unfolding what starts there, or by learning another name for the key. */
    Optional<Justified> expose(Pattern key) {
        for (boolean directly : List.of(true, false)) {
            for (Pattern part : describedParts()) {
                for (Unfolding unfolding : unfoldings(part)) {
                    boolean hasKey = unfolding.casesOf(Objects.requireNonNull(description(part))).stream()
                            .flatMap(layout -> layout.pieces().stream())
                            .anyMatch(piece -> (directly
                                            ? Parts.isItem(piece)
                                            : unfolding.equals(unfoldings(part).getFirst()))
                                    && key.equals(Layout.root(piece)));
                    Optional<Justified> move = hasKey ? unfold(part, unfolding) : Optional.empty();
                    if (move.isPresent()) {
                        return move;
                    }
                }
            }
        }
        return alias(key);
    }

    private Optional<Justified> alias(Pattern key) {
        Set<Pattern> roots = new LinkedHashSet<>(List.of(Value.number(key.sort(), 0)));
        for (Pattern part : Parts.operands(knowledge.heapOf(state.term()))) {
            Optional.ofNullable(Layout.root(Objects.requireNonNullElse(description(part), part)))
                    .ifPresent(roots::add);
        }
        return roots.stream()
                .filter(root -> (root instanceof Variable || key instanceof Variable)
                        && !Connectives.isDecided(simplified(equal(key, root))))
                .flatMap(
                        root -> (effort.splits() == 0 ? atAGlance(equal(key, root)) : prove(equal(key, root))).stream())
                .map(Justified::deduction)
                .findFirst();
    }

    /** Two moves that tell an empty sequence from one with a first item. */
    List<Justified> open(Pattern sequence) {
        Sort sort = sequence.sort();
        Variable any = new Variable("#sequence", sort);
        Variable first = new Variable("item", sort.element());
        Variable others =
                new Variable(sequence instanceof Variable variable ? Names.stem(variable) + "'" : "rest", sort);
        Pattern cases = or(
                equal(any, Operation.EMPTY.at(sort)),
                exists(
                        List.of(first, others),
                        equal(any, Operation.CONCAT.of(Operation.SINGLETON.at(sort, first), others))));
        Derivation general = CoarseRule.FIRST_ORDER.derive(implies(TOP, cases));
        return List.of(
                Justified.deduction(Steps.instance(general, Map.of(any, sequence))),
                new Justified(Move.SPLIT.on(equal(sequence, Operation.EMPTY.at(sort))), List.of()));
    }
}
