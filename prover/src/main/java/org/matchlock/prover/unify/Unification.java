package org.matchlock.prover.unify;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.FiniteCollections;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;

/**
 * Writes a conjunction of terms as terms with constraints, and a disjunction as one term with constraints. Each result equals
 * its input in every model. Only constructors are taken apart; an equation between other terms stays as a constraint.
 */
public final class Unification {
    private static final int MOST_UNIFIERS = 200;

    private record Unifier(Map<Variable, Pattern> bindings, List<Pattern> residue) {
        Unifier bind(Variable variable, Pattern term) {
            Substitution substitution = Substitution.of(variable, term);
            Map<Variable, Pattern> updated = new LinkedHashMap<>();
            bindings.forEach((other, value) -> updated.put(other, substitution.apply(value)));
            updated.put(variable, term);
            return new Unifier(updated, residue);
        }

        Unifier keep(Pattern constraint) {
            return new Unifier(
                    bindings,
                    Stream.concat(residue.stream(), Stream.of(constraint)).toList());
        }

        Pattern apply(Pattern pattern) {
            return NormalForm.of(Substitution.of(bindings).apply(pattern));
        }
    }

    private final Theory theory;

    private Unification(Theory theory) {
        this.theory = theory;
    }

    /** {@code left /\ right} as a term with the equations of the most general unifier, or {@code bottom}. */
    public static Pattern unify(Theory theory, Pattern left, Pattern right) {
        if (!Patterns.isTerm(left) || !Patterns.isTerm(right)) {
            return NormalForm.of(and(left, right));
        }
        List<Pattern> cases = new ArrayList<>();
        for (Unifier unifier : new Unification(theory).unify(left, right, new Unifier(Map.of(), List.of()))) {
            List<Pattern> parts = new ArrayList<>(List.of(unifier.apply(left)));
            unifier.bindings.forEach((variable, term) -> parts.add(equal(variable, NormalForm.of(term))));
            unifier.residue.forEach(constraint -> parts.add(unifier.apply(constraint)));
            cases.add(parts.contains(BOTTOM) ? BOTTOM : and(parts));
        }
        return or(new LinkedHashSet<>(cases));
    }

    private List<Unifier> unify(Pattern one, Pattern other, Unifier soFar) {
        Pattern left = soFar.apply(one);
        Pattern right = soFar.apply(other);
        if (left.equals(right)) {
            return List.of(soFar);
        }
        if (right instanceof Variable variable) {
            return bind(variable, left, soFar);
        }
        if (left instanceof Variable variable) {
            return bind(variable, right, soFar);
        }
        if (isFree(left) && isFree(right)) {
            boolean sameHead = left instanceof Application a
                    && right instanceof Application b
                    && a.symbol().equals(b.symbol());
            return sameHead ? pairwise(left.children(), right.children(), soFar) : List.of();
        }
        List<Unifier> moduloLaws = collections(left, right, soFar);
        return moduloLaws != null ? moduloLaws : List.of(soFar.keep(equal(left, right)));
    }

    private List<Unifier> pairwise(List<Pattern> lefts, List<Pattern> rights, Unifier soFar) {
        List<Unifier> unifiers = List.of(soFar);
        for (int i = 0; i < lefts.size(); i++) {
            int position = i;
            unifiers = unifiers.stream()
                    .flatMap(unifier -> unify(lefts.get(position), rights.get(position), unifier).stream())
                    .toList();
        }
        return unifiers;
    }

    private List<Unifier> bind(Variable variable, Pattern term, Unifier soFar) {
        if (!Variables.isFree(variable, term) && Patterns.isFunctional(term)) {
            return List.of(soFar.bind(variable, term));
        }
        return isBelowInductiveConstructors(variable, term) ? List.of() : List.of(soFar.keep(equal(variable, term)));
    }

    /** The occurs check holds only in inductive sorts: no junk and no confusion allow cycles. */
    private boolean isBelowInductiveConstructors(Variable variable, Pattern term) {
        return isFree(term)
                && theory.dataType(term.sort()).filter(DataType::inductive).isPresent()
                && term.children().stream()
                        .anyMatch(child -> child.equals(variable) || isBelowInductiveConstructors(variable, child));
    }

    private static boolean isFree(Pattern term) {
        return term instanceof Value
                || (term instanceof Application application
                        && (application.symbol().kind() == Symbol.Kind.CONSTRUCTOR
                                || (isItem(term) && Patterns.isFunctional(term))));
    }

    private static boolean isItem(Pattern term) {
        return Operation.SINGLETON.heads(term) || Operation.ENTRY.heads(term);
    }

    /**
     * Unifies collections modulo associativity, commutativity and unit, or gives null. A symbol that only has these laws may
     * satisfy further equations, so its terms cannot be taken apart without losing instances.
     */
    private @Nullable List<Unifier> collections(Pattern left, Pattern right, Unifier soFar) {
        Sort sort = left.sort();
        if (!sort.domain().isCollection()) {
            return null;
        }
        Symbol join = Symbol.builtIn(FiniteCollections.joiner(sort), List.of(sort, sort), sort);
        List<Pattern> lefts = new ArrayList<>(Patterns.operands(join, left));
        List<Pattern> rights = new ArrayList<>(Patterns.operands(join, right));
        // Cancelling forgets that the parts of the right side were disjoint, but those of the left stay in the result.
        List<Unifier> unifiers =
                sort.domain() == Domain.SEQ ? sequences(join, lefts, rights, soFar) : bags(join, lefts, rights, soFar);
        return unifiers == null || unifiers.size() > MOST_UNIFIERS ? null : unifiers;
    }

    private @Nullable List<Unifier> sequences(Symbol join, List<Pattern> lefts, List<Pattern> rights, Unifier soFar) {
        if (lefts.isEmpty() || rights.isEmpty()) {
            return allEmpty(join, lefts.isEmpty() ? rights : lefts, soFar);
        }
        for (boolean atStart : List.of(true, false)) {
            int i = atStart ? 0 : lefts.size() - 1;
            int j = atStart ? 0 : rights.size() - 1;
            if (lefts.get(i).equals(rights.get(j)) || (isItem(lefts.get(i)) && isItem(rights.get(j)))) {
                return pairedOff(join, lefts, i, rights, j, soFar);
            }
        }
        return null;
    }

    /** Each item on one side is one of those on the other, if that side has nothing but items. */
    private @Nullable List<Unifier> bags(Symbol join, List<Pattern> lefts, List<Pattern> rights, Unifier soFar) {
        if (lefts.isEmpty() || rights.isEmpty()) {
            return allEmpty(join, lefts.isEmpty() ? rights : lefts, soFar);
        }
        boolean rightIsExplicit =
                rights.stream().allMatch(Unification::isItem) && lefts.stream().anyMatch(Unification::isItem);
        if (!rightIsExplicit
                && !(lefts.stream().allMatch(Unification::isItem)
                        && rights.stream().anyMatch(Unification::isItem))) {
            return null;
        }
        List<Pattern> open = rightIsExplicit ? lefts : rights;
        int item = IntStream.range(0, open.size())
                .filter(k -> isItem(open.get(k)))
                .findFirst()
                .orElseThrow();
        List<Unifier> unifiers = new ArrayList<>();
        for (int k = 0; k < (rightIsExplicit ? rights : lefts).size() && unifiers.size() <= MOST_UNIFIERS; k++) {
            unifiers.addAll(
                    pairedOff(join, lefts, rightIsExplicit ? item : k, rights, rightIsExplicit ? k : item, soFar));
        }
        return unifiers;
    }

    private List<Unifier> pairedOff(
            Symbol join, List<Pattern> lefts, int i, List<Pattern> rights, int j, Unifier soFar) {
        List<Pattern> leftRest = new ArrayList<>(lefts);
        List<Pattern> rightRest = new ArrayList<>(rights);
        Pattern one = leftRest.remove(i);
        Pattern other = rightRest.remove(j);
        List<Unifier> heads = one.equals(other) ? List.of(soFar) : pairwise(one.children(), other.children(), soFar);
        return heads.stream()
                .flatMap(unifier ->
                        unify(Patterns.join(join, leftRest), Patterns.join(join, rightRest), unifier).stream())
                .toList();
    }

    private @Nullable List<Unifier> allEmpty(Symbol join, List<Pattern> parts, Unifier soFar) {
        if (parts.stream().anyMatch(Unification::isItem)) {
            return List.of();
        }
        return parts.size() < 2
                ? null
                : pairwise(parts, Collections.nCopies(parts.size(), Patterns.join(join, List.of())), soFar);
    }

    /** {@code left \/ right} as Plotkin's least general generalisation, with the two substitutions as a disjunction. */
    public static Pattern generalize(Pattern left, Pattern right) {
        Map<List<Pattern>, Variable> differences = new LinkedHashMap<>();
        Pattern general = generalize(left, right, differences, FreshNames.avoiding(left, right));
        List<Pattern> asLeft = new ArrayList<>();
        List<Pattern> asRight = new ArrayList<>();
        differences.forEach((pair, variable) -> {
            asLeft.add(Patterns.isTerm(pair.get(0)) ? equal(variable, pair.get(0)) : member(variable, pair.get(0)));
            asRight.add(Patterns.isTerm(pair.get(1)) ? equal(variable, pair.get(1)) : member(variable, pair.get(1)));
        });
        return differences.isEmpty()
                ? general
                : exists(differences.values(), and(general, or(and(asLeft), and(asRight))));
    }

    private static Pattern generalize(
            Pattern left, Pattern right, Map<List<Pattern>, Variable> differences, FreshNames names) {
        if (left.equals(right)) {
            return left;
        }
        if (left instanceof Application one
                && right instanceof Application other
                && one.symbol().equals(other.symbol())
                && one.arguments().size() == other.arguments().size()) {
            return one.withChildren(IntStream.range(0, one.arguments().size())
                    .mapToObj(i -> generalize(one.argument(i), other.argument(i), differences, names))
                    .toList());
        }
        // Two occurrences of a set of elements choose independently, so only terms share a variable.
        boolean shares = Patterns.isTerm(left) && Patterns.isTerm(right);
        List<Pattern> key =
                shares ? List.of(left, right) : List.of(left, right, Value.number(Sort.NAT, differences.size()));
        Sort sort = left.isPredicate() ? right.sort() : left.sort();
        return sort.isAny() ? or(left, right) : differences.computeIfAbsent(key, _ -> names.variable("z", sort));
    }
}
