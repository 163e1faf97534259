package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Exists;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;

/** One case of a pattern over heaps: some entries and abstractions side by side, under conditions, for some values of the locals. */
record Layout(List<Variable> locals, List<Pattern> pieces, List<Pattern> conditions) {
    private static final Layout EMPTY = new Layout(List.of(), List.of(), List.of());

    /** The cases of the pattern, or null if it has some other form. The locals are fresh. */
    static @Nullable List<Layout> cases(Pattern pattern, FreshNames names) {
        if (pattern instanceof Exists some) {
            Variable local = names.like(some.variable());
            return product(
                    List.of(new Layout(List.of(local), List.of(), List.of())), cases(some.instantiate(local), names));
        }
        if (pattern instanceof Or(List<Pattern> operands)) {
            List<Layout> all = new ArrayList<>();
            for (Pattern operand : operands) {
                List<Layout> some = cases(operand, names);
                if (some == null) {
                    return null;
                }
                all.addAll(some);
            }
            return all;
        }
        if (pattern instanceof And) {
            List<Pattern> spatial = conjuncts(pattern).stream()
                    .filter(part -> !part.isPredicate())
                    .toList();
            Layout conditions = new Layout(
                    List.of(),
                    List.of(),
                    conjuncts(pattern).stream().filter(Pattern::isPredicate).toList());
            return spatial.size() == 1 ? product(List.of(conditions), cases(spatial.getFirst(), names)) : null;
        }
        if (Operation.MERGE.heads(pattern) || Operation.EMPTY.heads(pattern)) {
            List<Layout> all = List.of(EMPTY);
            for (Pattern operand : pattern.children()) {
                all = all == null ? null : product(all, cases(operand, names));
            }
            return all;
        }
        return Parts.isItem(pattern) || isAbstraction(pattern)
                ? List.of(new Layout(List.of(), List.of(pattern), List.of()))
                : null;
    }

    static boolean isAbstraction(Pattern pattern) {
        return pattern instanceof Application call
                && call.symbol().kind() == Symbol.Kind.RELATION
                && call.sort().domain() == Domain.MAP;
    }

    /** The address at which a piece starts: its key, or by custom its first argument. */
    static @Nullable Pattern root(Pattern piece) {
        return !piece.children().isEmpty()
                        && piece.children()
                                .getFirst()
                                .sort()
                                .equals(piece.sort().element())
                ? piece.children().getFirst()
                : null;
    }

    private static @Nullable List<Layout> product(List<Layout> left, @Nullable List<Layout> right) {
        return right == null
                ? null
                : left.stream()
                        .flatMap(one -> right.stream()
                                .map(other -> new Layout(
                                        both(one.locals, other.locals),
                                        both(one.pieces, other.pieces),
                                        both(one.conditions, other.conditions))))
                        .toList();
    }

    static <T> List<T> both(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    Layout substituted(Substitution substitution) {
        return new Layout(
                locals,
                pieces.stream().map(substitution::apply).toList(),
                conditions.stream().map(substitution::apply).toList());
    }
}
