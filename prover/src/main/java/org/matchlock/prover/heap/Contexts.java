package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Steps;

/** Implications between patterns that hold a heap under other symbols, such as configurations. */
final class Contexts {
    private final Workspace work;
    private final Variable element;
    private final Variable hole;

    Contexts(Workspace work, Sort sort) {
        this.work = work;
        this.element = work.fresh(new Variable("e", sort));
        this.hole = work.fresh(new Variable("h", work.heap));
    }

    /** Moves the heap to the top and the context into a condition, and has the result proved. */
    @Nullable
    Derivation prove(Pattern claim, Function<Pattern, @Nullable Derivation> prover) {
        Sides sides = Sides.of(claim);
        List<Pattern> denied = sides.right().stream()
                .filter(Pattern::isPredicate)
                .map(Patterns::not)
                .toList();
        Implies implication = new Implies(
                and(Atoms.concat(sides.left(), denied)),
                or(sides.right().stream().filter(one -> !one.isPredicate()).toList()));
        Pattern left = lowered(NormalForm.of(implication.premise()), List.of());
        Pattern right = lowered(NormalForm.of(implication.conclusion()), List.of());
        Derivation premise = left == null || right == null ? null : prover.apply(implies(left, right));
        if (premise == null) {
            return null;
        }
        Pattern raised = premise.conclusion().map(side -> HeapRule.raised(side, element, hole));
        Derivation derivation = HeapRule.CONTEXT.derive(raised, Hint.of(element, hole), List.of(premise));
        if (!NormalForm.of(raised).equals(NormalForm.of(implication))) {
            return work.oracle().prove(List.of(derivation), claim).orElse(null);
        }
        return Steps.propositionally(claim, List.of(Steps.restate(derivation, implication)));
    }

    private @Nullable Pattern lowered(Pattern side, List<Pattern> conditions) {
        if (side instanceof Bottom || side instanceof Or || (side instanceof Exists && conditions.isEmpty())) {
            List<Pattern> parts = new ArrayList<>();
            for (Pattern part : side.children()) {
                parts.add(lowered(part, conditions));
            }
            return parts.contains(null) ? null : side.withChildren(parts);
        }
        List<Pattern> terms =
                conjuncts(side).stream().filter(one -> !one.isPredicate()).toList();
        if (side instanceof And && terms.size() == 1) {
            return lowered(
                    terms.getFirst(),
                    Atoms.concat(
                            conditions,
                            conjuncts(side).stream()
                                    .filter(Pattern::isPredicate)
                                    .toList()));
        }
        List<Pattern> heaps = new ArrayList<>();
        gather(side, heaps);
        Pattern heap = heaps.stream()
                .filter(one -> !Patterns.isTerm(one))
                .findFirst()
                .orElse(heaps.isEmpty() ? null : heaps.getFirst());
        return heap == null
                ? null
                : new And(Atoms.concat(List.of(member(element, punched(side, heap)), heap), conditions));
    }

    private void gather(Pattern context, List<Pattern> heaps) {
        for (int i = 0;
                context instanceof Application application
                        && i < context.children().size();
                i++) {
            if (application.symbol().argumentSort(i).equals(work.heap)) {
                heaps.add(application.argument(i));
            } else {
                gather(application.argument(i), heaps);
            }
        }
    }

    /** The context with the hole in place of the first occurrence of the heap. */
    private Pattern punched(Pattern context, Pattern heap) {
        List<Pattern> arguments = new ArrayList<>(context.children());
        for (int i = 0; context instanceof Application application && i < arguments.size(); i++) {
            boolean isHeap = application.symbol().argumentSort(i).equals(work.heap);
            arguments.set(
                    i,
                    !isHeap
                            ? punched(arguments.get(i), heap)
                            : arguments.get(i).equals(heap) ? hole : arguments.get(i));
            if (!arguments.equals(context.children())) {
                return context.withChildren(arguments);
            }
        }
        return context;
    }
}
