package org.matchlock.kernel.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;

/**
 * Turns a pattern built from entries, merges, wands and connectives into an equivalent predicate without heaps.
 *
 * <p>Such a pattern cannot tell apart two heaps that agree at the keys that it names and have equally many other entries.
 * So a heap is a {@link View}. Since there are infinitely many keys, every view is some heap's.
 */
public final class BooleanHeaps {
    /** For each named key, whether the heap has it and with what value; and the number of other entries. */
    public record View(List<Pattern> has, List<Pattern> values, Pattern others) {}

    /** Variables that describe any heap, where the guard holds. */
    public record Unknown(List<Variable> variables, Pattern guard, View view) {}

    private static final Pattern NONE = Value.number(Sort.INT, 0);

    private final Sort heap;
    private final FreshNames names;
    private final List<Pattern> keys;

    /** Throws a {@link Rejection}, now or later, if the pattern is outside the fragment. */
    public BooleanHeaps(Theory theory, Sort heap, Pattern pattern) {
        Rejection.unless(heap.domain().isMap() && isInfinite(theory, heap.element()), "the keys may be finitely many");
        this.heap = heap;
        this.names = FreshNames.avoiding(pattern);
        Set<Pattern> named = new LinkedHashSet<>();
        pattern.forEach(part -> {
            if (Operation.ENTRY.heads(part) && part.sort().equals(heap)) {
                named.add(part.children().getFirst());
            }
        });
        this.keys = List.copyOf(named);
        keys.forEach(
                key -> Rejection.unless(Patterns.isFunctional(key) && isPlain(key), "this key is not functional", key));
    }

    private static boolean isInfinite(Theory theory, Sort sort) {
        return sort.domain().isNumber()
                || theory.dataType(sort).stream()
                        .flatMap(data -> data.constructors().stream())
                        .flatMap(constructor -> constructor.argumentSorts().stream())
                        .anyMatch(field -> field.domain().isNumber());
    }

    private boolean isPlain(Pattern pattern) {
        return !pattern.contains(part -> part.sort().equals(heap));
    }

    public List<Pattern> keys() {
        return keys;
    }

    public Unknown unknown() {
        return unknown(null);
    }

    /** Any heap, or any with the values of another. */
    private Unknown unknown(@Nullable View like) {
        List<Variable> variables = new ArrayList<>(List.of(names.variable("others", Sort.INT)));
        View view = new View(new ArrayList<>(), new ArrayList<>(), variables.getFirst());
        List<Pattern> guard = new ArrayList<>(List.of(isTrue(Operation.LESS_EQUAL.of(NONE, view.others))));
        for (int i = 0; i < keys.size(); i++) {
            variables.add(names.variable("has", Sort.BOOL));
            view.has.add(isTrue(variables.getLast()));
            if (like == null) {
                variables.add(names.variable("value", heap.value()));
            }
            view.values.add(like == null ? variables.getLast() : like.values.get(i));
            guard.add(implies(view.has.get(i), Part.isKey(heap, keys.get(i))));
            for (int j = 0; j < i; j++) {
                guard.add(implies(
                        same(i, j),
                        and(
                                iff(view.has.get(i), view.has.get(j)),
                                like == null ? equal(view.values.get(i), view.values.get(j)) : TOP)));
            }
        }
        return new Unknown(variables, and(guard), view);
    }

    private Pattern same(int i, int j) {
        return i == j ? TOP : equal(keys.get(i), keys.get(j));
    }

    /** The predicate that says that the heap matches the pattern. */
    public Pattern matches(Pattern pattern, View view) {
        Rejection.unless(pattern.sort().fits(heap), "this is not about the sort " + heap, pattern);
        Separation.Wand wand = Separation.asWand(pattern).orElse(null);
        if (wand != null) {
            return wand(wand, view);
        }
        if (pattern.isPredicate() && isPlain(pattern)) {
            return pattern;
        }
        if (pattern instanceof Exists || pattern instanceof Forall) {
            AnyVariable bound = ((Binder) pattern).variable();
            // The view's values may be terms of the pattern, which a binder must not capture.
            Variable fresh = names.like((Variable) bound);
            Rejection.unless(
                    keys.stream().noneMatch(key -> Variables.isFree(bound, key)), "a key is quantified in", pattern);
            return ((Binder) pattern).rebind(fresh, matches(((Binder) pattern).instantiate(fresh), view));
        }
        return switch (pattern) {
            case Not _, And _, Or _, Implies _, Iff _ -> pattern.map(operand -> matches(operand, view));
            case Floor(Pattern operand) -> everywhere(operand);
            case Ceil(Pattern operand) -> not(everywhere(not(operand)));
            case Equals(Pattern left, Pattern right) -> everywhere(iff(left, right));
            case Application application
            when application.sort().equals(heap) -> star(Patterns.operands(Separation.merge(heap), pattern), view);
            default -> throw new Rejection("this is outside the Boolean fragment", pattern);
        };
    }

    private Pattern everywhere(Pattern pattern) {
        Unknown any = unknown();
        return forall(any.variables, implies(any.guard, matches(pattern, any.view)));
    }

    /** Entries are taken off first, since that needs no quantifier. */
    private Pattern star(List<Pattern> operands, View whole) {
        List<Pattern> conditions = new ArrayList<>();
        List<Pattern> loose = new ArrayList<>();
        View view = whole;
        for (Pattern operand : operands) {
            List<Pattern> entries = new ArrayList<>();
            List<Pattern> predicates = new ArrayList<>();
            if (!isExact(operand, entries, predicates)) {
                Rejection.unless(
                        !(operand instanceof Application) || operand.isPredicate(),
                        "this is outside the Boolean fragment",
                        operand);
                loose.add(operand);
                continue;
            }
            conditions.addAll(predicates);
            for (Pattern entry : entries) {
                int at = keys.indexOf(entry.children().getFirst());
                conditions.add(and(
                        view.has.get(at),
                        member(view.values.get(at), entry.children().getLast())));
                view = without(view, at);
            }
        }
        conditions.add(divided(loose, view));
        return and(conditions);
    }

    private Pattern divided(List<Pattern> operands, View view) {
        if (operands.isEmpty()) {
            return and(not(or(view.has)), equal(view.others, NONE));
        }
        if (operands.size() == 1) {
            return matches(operands.getFirst(), view);
        }
        Unknown cut = unknown(view);
        View first = new View(each(i -> and(view.has.get(i), cut.view.has.get(i))), view.values, cut.view.others);
        View rest = new View(
                each(i -> and(view.has.get(i), not(cut.view.has.get(i)))),
                view.values,
                Operation.SUBTRACT.of(view.others, first.others));
        return exists(
                cut.variables,
                and(
                        cut.guard,
                        isTrue(Operation.LESS_EQUAL.of(first.others, view.others)),
                        matches(operands.getFirst(), first),
                        divided(operands.subList(1, operands.size()), rest)));
    }

    private Pattern wand(Separation.Wand wand, View view) {
        List<Pattern> entries = new ArrayList<>();
        List<Pattern> conditions = new ArrayList<>();
        if (isExact(wand.extension(), entries, conditions)
                && entries.stream()
                        .allMatch(
                                entry -> Patterns.isFunctional(entry.children().getLast()))) {
            View extended = view;
            for (Pattern entry : entries) {
                int at = keys.indexOf(entry.children().getFirst());
                conditions.add(and(not(extended.has.get(at)), Part.isKey(heap, keys.get(at))));
                extended = with(extended, at, entry.children().getLast());
            }
            return implies(and(conditions), matches(wand.result(), extended));
        }
        Unknown added = unknown();
        View more = added.view;
        View both = new View(
                each(i -> or(view.has.get(i), more.has.get(i))),
                each(i ->
                        Operation.IF.of(more.has.get(i).children().getFirst(), more.values.get(i), view.values.get(i))),
                Operation.ADD.of(view.others, more.others));
        Pattern disjoint = not(or(each(i -> and(view.has.get(i), more.has.get(i)))));
        return forall(
                added.variables,
                implies(and(added.guard, disjoint, matches(wand.extension(), more)), matches(wand.result(), both)));
    }

    /** Whether the pattern is just these entries, under these predicates. */
    private boolean isExact(Pattern pattern, List<Pattern> entries, List<Pattern> predicates) {
        if (Operation.ENTRY.heads(pattern)) {
            return isPlain(pattern.children().getLast()) && entries.add(pattern);
        }
        if (Operation.MERGE.heads(pattern) || Operation.EMPTY.heads(pattern)) {
            return pattern.children().stream().allMatch(operand -> isExact(operand, entries, predicates));
        }
        List<Pattern> spatial = new ArrayList<>();
        for (Pattern conjunct : conjuncts(pattern)) {
            (conjunct.isPredicate() && isPlain(conjunct) ? predicates : spatial).add(conjunct);
        }
        return pattern instanceof And && spatial.size() == 1 && isExact(spatial.getFirst(), entries, predicates);
    }

    private View without(View view, int at) {
        return new View(each(i -> and(view.has.get(i), not(same(i, at)))), view.values, view.others);
    }

    private View with(View view, int at, Pattern value) {
        return new View(
                each(i -> or(view.has.get(i), same(i, at))),
                each(i -> Operation.IF.of(Operation.EQUAL.of(keys.get(i), keys.get(at)), value, view.values.get(i))),
                view.others);
    }

    private List<Pattern> each(IntFunction<Pattern> atKey) {
        return IntStream.range(0, keys.size()).mapToObj(atKey).toList();
    }
}
