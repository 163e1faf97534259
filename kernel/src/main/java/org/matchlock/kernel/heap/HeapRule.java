package org.matchlock.kernel.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;

import java.util.List;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** The rules for finite maps and heaps. {@code docs/heaps.md} says why each is sound. */
public enum HeapRule implements Rule {
    /** From any lemmas, infer an implication between heaps by the script in the hint. See {@link Entailment}. */
    ENTAILMENT {
        @Override
        public void check(Inference step) {
            new Entailment(step).check();
        }
    },
    /** A pattern of entries, merges, wands and connectives that every heap matches. The hint is the empty heap. */
    BOOLEAN_HEAPS {
        @Override
        public void check(Inference step) {
            step.premises(0);
            BooleanHeaps encoding =
                    new BooleanHeaps(step.theory(), step.hint().pattern(0).sort(), step.conclusion());
            BooleanHeaps.Unknown any = encoding.unknown();
            step.requireValid(List.of(), implies(any.guard(), encoding.matches(step.conclusion(), any.view())));
        }
    },
    /** From φ * ψ → χ, infer φ → (ψ -* χ). */
    WAND_INTRODUCTION {
        @Override
        public void check(Inference step) {
            if (!(step.conclusion() instanceof Implies(Pattern left, Pattern right))) {
                throw new Rejection("the conclusion is no implication");
            }
            Separation.Wand wand = wand(right);
            requireEqual(
                    implies(Separation.star(right.sort(), List.of(left, wand.extension())), wand.result()),
                    step.premises(1).getFirst());
        }
    },
    /** (ψ -* χ) * ψ → χ. The hint is the wand. */
    WAND_ELIMINATION {
        @Override
        public void check(Inference step) {
            step.premises(0);
            Pattern whole = step.hint().pattern(0);
            Separation.Wand wand = wand(whole);
            requireEqual(
                    implies(Separation.star(whole.sort(), List.of(whole, wand.extension())), wand.result()),
                    step.conclusion());
        }
    },
    /** ∃x. ⌈H * x ↦ [a, …]⌉, for a variable H and functional values: a finite map leaves room for any block. */
    ROOM {
        @Override
        public void check(Inference step) {
            step.premises(0);
            List<Pattern> variables = step.hint().patterns();
            Rejection.unless(
                    step.hint().pattern(1).sort().domain().isNumber()
                            && variables.stream().allMatch(Variable.class::isInstance),
                    "expected a heap, a number and values, all variables");
            requireEqual(
                    room(
                            (Variable) variables.get(0),
                            (Variable) variables.get(1),
                            variables.subList(2, variables.size())),
                    step.conclusion());
        }
    },
    /**
     * From an implication between heaps in cases φ ∧ e ∈ C[h], infer the one between the patterns C[φ]. The hint is the
     * variables e and h.
     */
    CONTEXT {
        @Override
        public void check(Inference step) {
            if (!(step.premises(1).getFirst() instanceof Implies premise
                    && step.hint().pattern(0) instanceof Variable element
                    && step.hint().pattern(1) instanceof Variable hole
                    && !element.equals(hole)
                    && premise.sort().fits(hole.sort()))) {
                throw new Rejection("expected an implication between heaps, and two variables");
            }
            Pattern raised = premise.map(side -> raised(side, element, hole));
            Rejection.unless(
                    !Variables.isFree(element, raised) && !Variables.isFree(hole, raised),
                    "the variables occur elsewhere in",
                    raised);
            requireEqual(raised, step.conclusion());
        }
    };

    /** The instance of {@link #ROOM} for these variables, which are its hint. */
    public static Pattern room(Variable heap, Variable start, List<Pattern> values) {
        Rejection.unless(heap.sort().domain().isMap(), "this is no map", heap);
        return exists(
                start, ceil(Separation.star(heap.sort(), List.of(heap, Separation.block(heap.sort(), start, values)))));
    }

    /** What {@link #CONTEXT} makes of one side. A case is a membership, a heap, and then predicates. */
    public static Pattern raised(Pattern side, Variable element, Variable hole) {
        if (side instanceof Bottom
                || side instanceof Or
                || (side instanceof Exists(Variable bound, var _) && !bound.equals(element) && !bound.equals(hole))) {
            return side.map(operand -> raised(operand, element, hole));
        }
        if (side instanceof And(List<Pattern> operands)
                && operands.size() >= 2
                && operands.getFirst() instanceof In(Pattern member, Pattern context)
                && member.equals(element)
                && occurrences(hole, context) == 1
                && and(operands.subList(2, operands.size())).isPredicate()) {
            return and(
                    Substitution.of(hole, operands.get(1)).apply(context), and(operands.subList(2, operands.size())));
        }
        throw new Rejection("this is no heap in a context", side);
    }

    /** Under anything but symbols, one occurrence counts as several. */
    private static int occurrences(Variable hole, Pattern context) {
        if (context instanceof Application && !context.isPredicate()) {
            return context.children().stream()
                    .mapToInt(child -> occurrences(hole, child))
                    .sum();
        }
        return context.equals(hole) ? 1 : Variables.isFree(hole, context) ? 2 : 0;
    }

    private static Separation.Wand wand(Pattern pattern) {
        return Separation.asWand(pattern).orElseThrow(() -> new Rejection("this is no wand", pattern));
    }

    private static void requireEqual(Pattern expected, Pattern actual) {
        Rejection.unless(expected.equals(actual), "these differ", expected, actual);
    }
}
