package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Part;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;
import org.matchlock.prover.smt.SolverModel;

/** What follows in a branch. The solver is asked only where the quick facts may not see enough. */
final class Questions {
    private static final int TESTS = 6;

    private final Branch branch;
    private final Workspace work;
    private final Map<Pattern, Boolean> answers = new HashMap<>();
    private final List<SolverModel> models = new ArrayList<>();

    Questions(Branch branch) {
        this.branch = branch;
        this.work = branch.library.work;
    }

    /** Whether a resolved predicate follows, asking the solver if it may see more. */
    boolean entails(Pattern predicate) {
        Truth quick = branch.facts.isContradictory() ? Truth.TRUE : branch.facts.truth(predicate);
        if (quick != Truth.UNKNOWN && !(predicate instanceof Bottom && quick == Truth.FALSE)) {
            return quick == Truth.TRUE;
        }
        boolean isSimple = conjuncts(predicate).stream().allMatch(Questions::isSimple);
        if (isSimple && !branch.needsSolver()) {
            return false;
        }
        Boolean answer = answers.get(predicate);
        if (answer == null) {
            Pattern question = question(predicate);
            answer = question.contains(this::isStructured)
                    ? !failsInASample(predicate) && work.isValid(question)
                    : Terms.bound(predicate) == null ? work.isValid(question) : entailsBound(predicate, question);
            answers.put(predicate, answer);
        }
        return answer;
    }

    /** Where the solver needs quantifiers, a sample says no much sooner than it does. */
    boolean failsInASample(Pattern predicate) {
        Pattern plain = and(conjuncts(predicate).stream()
                .filter(one -> !one.contains(Part::isDivider))
                .toList());
        Sampler sampler = new Sampler(branch, List.of(plain));
        Evaluation evaluation = new Evaluation(branch.library);
        for (int i = 0; i < TESTS && !plain.equals(TOP); i++) {
            Sample sample = i % 2 == 0 ? sampler.next() : sampler.small();
            if (sample != null && evaluation.value(sample.at(plain)) instanceof Bottom) {
                return true;
            }
        }
        return false;
    }

    /** Bounds are asked about by the dozen, and one countermodel refutes most of them. */
    private boolean entailsBound(Pattern bound, Pattern question) {
        for (SolverModel model : models) {
            if (Terms.substitute(
                            branch.facts.resolve(bound),
                            variable -> Linear.isWhole(variable.sort()) ? model.valueOf(variable) : null)
                    instanceof Bottom) {
                return false;
            }
        }

        Optional<SolverModel> model = work.oracle().countermodel(List.of(), question);
        model.ifPresent(models::add);
        return model.isEmpty() && work.isValid(question);
    }

    private static boolean isSimple(Pattern literal) {
        Pattern atom = literal instanceof Not(Pattern operand) ? operand : literal;
        return atom instanceof Bottom
                || (atom instanceof Equals
                        && atom.children().stream()
                                .allMatch(side -> side.children().isEmpty()));
    }

    /**
     * Sequences and data bring quantifiers, under which the solver is slow to say no. Equations between plain ones are
     * already solved, so unless something computes with them they are passed as mere propositions.
     */
    private Pattern question(Pattern predicate) {
        Pattern question = implies(branch.facts.resolve(branch.knowledge()), branch.facts.resolve(predicate));
        Pattern plain = propositional(question, new HashMap<>());
        return plain.contains(this::isStructured) ? question : plain;
    }

    private boolean isStructured(Pattern term) {
        return term.sort().domain().isCollection()
                || (work.theory.dataType(term.sort()).isPresent()
                        && !term.sort().equals(work.heap.element()));
    }

    private Pattern propositional(Pattern formula, Map<Set<Pattern>, Pattern> propositions) {
        if (formula instanceof Equals(Pattern left, Pattern right)
                && isStructured(left)
                && Facts.isRigid(left)
                && Facts.isRigid(right)) {
            Truth known = branch.facts.truth(formula);
            return known != Truth.UNKNOWN
                    ? Terms.of(known == Truth.TRUE)
                    : propositions.computeIfAbsent(
                            Set.copyOf(formula.children()),
                            _ -> isTrue(new Variable("#" + propositions.size(), Sort.BOOL)));
        }
        return formula.isPredicate() && !(formula instanceof Binder)
                ? formula.map(part -> propositional(part, propositions))
                : formula;
    }

    /** The solver's values for the unsolved variables. */
    @Nullable
    SolverModel model() {
        return work.oracle().countermodel(List.of(), question(BOTTOM)).orElse(null);
    }

    /** False only if the predicate cannot hold here. The solver is spared what it would be slow to find possible. */
    boolean allows(Pattern predicate) {
        return !branch.assuming(predicate).facts.isContradictory()
                && (question(not(predicate)).contains(this::isStructured) || !entails(not(predicate)));
    }
}
