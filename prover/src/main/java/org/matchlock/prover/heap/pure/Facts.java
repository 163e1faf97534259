package org.matchlock.prover.heap.pure;

import static org.matchlock.logic.Patterns.disjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/**
 * What is known about terms: solved equations, disequalities, bounds on sums, and which parts of the heap have which keys.
 * All that it holds is in terms of the unsolved variables.
 */
public final class Facts {
    private final Sort heap;
    private final Map<Variable, Pattern> solved;
    private final Map<Linear, Range> bounds;
    /** Disequalities, both ways round, and whatever else was assumed. */
    private final Set<Pattern> literals;

    private final Map<Pattern, List<Owner>> owners;
    private boolean contradictory;
    private int changes;

    public Facts(Sort heap) {
        this.heap = heap;
        solved = new LinkedHashMap<>();
        bounds = new LinkedHashMap<>();
        literals = new LinkedHashSet<>();
        owners = new LinkedHashMap<>();
    }

    public Facts(Facts other) {
        heap = other.heap;
        solved = new LinkedHashMap<>(other.solved);
        bounds = new LinkedHashMap<>(other.bounds);
        literals = new LinkedHashSet<>(other.literals);
        owners = new LinkedHashMap<>(other.owners);
        contradictory = other.contradictory;
    }

    public boolean isContradictory() {
        return contradictory;
    }

    /** A count that grows whenever something new is learnt. */
    public int changes() {
        return changes;
    }

    public Pattern resolve(Pattern pattern) {
        return solved.isEmpty() ? pattern : Terms.substitute(pattern, solved::get);
    }

    public Map<Variable, Pattern> solved() {
        return Collections.unmodifiableMap(solved);
    }

    public Set<Pattern> keys() {
        return Collections.unmodifiableSet(owners.keySet());
    }

    /** The bounds and literals, as predicates. */
    public List<Pattern> constraints() {
        List<Pattern> all = new ArrayList<>();
        bounds.forEach((sum, range) -> all.addAll(within(sum, range)));
        all.addAll(literals);
        return all;
    }

    private static List<Pattern> within(Linear sum, Range range) {
        List<Pattern> both = new ArrayList<>();
        if (range.low() != null) {
            both.add(sum.minus(new Linear(Map.of(), range.low())).isNotNegative());
        }
        if (range.high() != null) {
            both.add(new Linear(Map.of(), range.high()).minus(sum).isNotNegative());
        }
        return both;
    }

    /** Whether more may follow than {@link #truth} can see. */
    public boolean needsSolver() {
        return !bounds.isEmpty() || !literals.stream().allMatch(Facts::isDisequality);
    }

    private static boolean isDisequality(Pattern literal) {
        return literal instanceof Not(Equals equation)
                && equation.children().stream().allMatch(Facts::isRigid);
    }

    /** Whether a term is built without defined functions, so that its form shows what it equals. */
    public static boolean isRigid(Pattern term) {
        if (!(term instanceof Application application)) {
            return term instanceof Variable || term instanceof Value;
        }
        Symbol symbol = application.symbol();
        boolean builds = switch (symbol.operation()) {
            case null -> symbol.kind() == Symbol.Kind.CONSTRUCTOR || symbol.kind() == Symbol.Kind.INJECTION;
            case ADD, WIDEN, CONCAT, SINGLETON, EMPTY -> true;
            case SUBTRACT -> symbol.kind().isFunctional();
            default -> false;
        };
        return builds && application.arguments().stream().allMatch(Facts::isRigid);
    }

    /** Whether the variable is under a constraint that is more than a disequality. */
    public boolean constrains(Variable variable) {
        for (Linear sum : bounds.keySet()) {
            if (mentions(sum, variable)) {
                return true;
            }
        }
        for (Pattern literal : literals) {
            if (Variables.isFree(variable, literal) && !isDisequality(literal)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mentions(Linear sum, Variable variable) {
        for (Pattern term : sum.terms().keySet()) {
            if (Variables.isFree(variable, term)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a resolved predicate follows, or its negation does. */
    public Truth truth(Pattern predicate) {
        return Truth.of(predicate, this::atom);
    }

    private Truth atom(Pattern atom) {
        Linear bound = Terms.bound(atom);
        if (bound != null) {
            return range(bound).isNotNegative();
        }
        if (atom instanceof Equals(Pattern left, Pattern right)) {
            List<Equals> parts = new ArrayList<>();
            if (!Equations.split(left, right, parts)) {
                return Truth.FALSE;
            }
            Truth all = Truth.TRUE;
            for (Equals part : parts) {
                all = all.both(differ(part) ? Truth.FALSE : listed(part));
            }
            return all == Truth.UNKNOWN && parts.size() > 1 ? listed(atom) : all;
        }
        return listed(atom);
    }

    private Truth listed(Pattern atom) {
        return literals.isEmpty()
                ? Truth.UNKNOWN
                : literals.contains(not(atom)) ? Truth.FALSE : literals.contains(atom) ? Truth.TRUE : Truth.UNKNOWN;
    }

    private boolean differ(Equals equation) {
        Pattern left = equation.left();
        Pattern right = equation.right();
        List<Owner> one = ownersOf(left);
        List<Owner> other = ownersOf(right);
        if ((isNoKey(right) && anyApart(one, Owner.OUTSIDE))
                || (isNoKey(left) && anyApart(other, Owner.OUTSIDE))
                || one.stream().anyMatch(owner -> anyApart(other, owner))) {
            return true;
        }
        boolean mayBeBounded = !bounds.isEmpty() || left.sort().domain() == Domain.NAT;
        return mayBeBounded
                && Linear.isWhole(left.sort())
                && Patterns.isFunctional(left)
                && Patterns.isFunctional(right)
                && range(Linear.of(left).minus(Linear.of(right))).excludesZero();
    }

    /** A key may wrap its address in a constructor or an injection. */
    private List<Owner> ownersOf(Pattern address) {
        if (address.sort().equals(heap.element()) || heap.element().domain() != Domain.FREE) {
            return owners.getOrDefault(address, List.of());
        }
        for (Map.Entry<Pattern, List<Owner>> entry : owners.entrySet()) {
            if (entry.getKey().children().equals(List.of(address)) && isRigid(entry.getKey())) {
                return entry.getKey() instanceof Application key
                                && wrapper(address.sort()).equals(key.symbol())
                        ? entry.getValue()
                        : List.of();
            }
        }
        return List.of();
    }

    /** The first symbol that makes a key of this sort. Only keys with the same wrapper tell addresses apart. */
    private Symbol wrapper(Sort address) {
        for (Pattern key : owners.keySet()) {
            if (key instanceof Application wrapped
                    && wrapped.symbol().argumentSorts().equals(List.of(address))) {
                return wrapped.symbol();
            }
        }
        throw new IllegalStateException("no key wraps " + address);
    }

    private static boolean anyApart(List<Owner> some, Owner owner) {
        for (Owner other : some) {
            if (other.isApartFrom(owner)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNoKey(Pattern term) {
        return heap.domain() == Domain.HEAP && term instanceof Value && term.equals(Value.number(heap.element(), 0));
    }

    /** Whether the parts together have a resolved key. */
    public Truth has(List<Owner> parts, Pattern key) {
        List<Owner> known = owners.getOrDefault(key, List.of());
        if (isNoKey(key)
                || parts.isEmpty()
                || known.stream().anyMatch(owner -> parts.stream().allMatch(owner::isApartFrom))) {
            return Truth.FALSE;
        }
        return Collections.disjoint(known, parts) ? Truth.UNKNOWN : Truth.TRUE;
    }

    public Range range(Linear sum) {
        Range parts = Range.at(sum.constant());
        for (Map.Entry<Pattern, BigInteger> entry : sum.terms().entrySet()) {
            Pattern term = entry.getKey();
            Range own = bounds.getOrDefault(new Linear(Map.of(term, BigInteger.ONE), BigInteger.ZERO), Range.ALL);
            parts = parts.plus((term.sort().domain() == Domain.NAT ? own.meet(new Range(BigInteger.ZERO, null)) : own)
                    .times(entry.getValue()));
        }
        Range whole = sum.terms().size() < 2 ? null : bounds.get(sum.direction());
        return whole == null ? parts : parts.meet(whole.times(sum.scale()).plus(Range.at(sum.constant())));
    }

    /** Adds a normal predicate. */
    public void assume(Pattern predicate) {
        if (contradictory) {
            return;
        }
        Pattern fact = resolve(predicate);
        if (fact instanceof And || fact instanceof Not(Or _)) {
            (fact instanceof And
                            ? fact.children()
                            : fact.children().getFirst().children().stream()
                                    .map(Terms::negation)
                                    .toList())
                    .forEach(this::assume);
            return;
        }
        Truth known = truth(fact);
        if (known != Truth.UNKNOWN) {
            contradictory = known == Truth.FALSE;
            return;
        }
        changes++;
        Linear bound = Terms.bound(fact);
        if (bound != null) {
            assumeNotNegative(bound);
        } else if (fact instanceof Equals(Pattern left, Pattern right)) {
            assumeEqual(left, right);
        } else if (fact instanceof Not(Equals equation)) {
            assumeDifferent(equation);
        } else {
            List<Pattern> open = disjuncts(fact).stream()
                    .filter(option -> truth(option) != Truth.FALSE)
                    .toList();
            if (fact instanceof Or && open.size() == 1) {
                assume(open.getFirst());
            } else {
                literals.add(fact);
            }
        }
    }

    private void assumeDifferent(Equals equation) {
        List<Equals> parts = new ArrayList<>();
        Equals simplest = Equations.split(equation.left(), equation.right(), parts) && parts.size() == 1
                ? parts.getFirst()
                : equation;
        literals.add(not(simplest));
        literals.add(not(equal(simplest.right(), simplest.left())));
    }

    private void assumeEqual(Pattern left, Pattern right) {
        List<Equals> parts = new ArrayList<>();
        Equations.split(left, right, parts);
        if (parts.size() != 1) {
            parts.forEach(this::assume);
            return;
        }
        Equals equation = parts.getFirst();
        Equations.Solution best = null;
        for (Equations.Solution solution :
                Equations.solutions(equation, variable -> !variable.sort().equals(heap))) {
            if (Patterns.isFunctional(solution.value())
                    && (best == null || isNewer(solution.variable(), best.variable()))) {
                best = solution;
            }
        }
        if (best != null) {
            bind(best.variable(), best.value());
        } else {
            literals.add(equation);
        }
    }

    /** Generated names are the longer ones, and count upward. */
    private static boolean isNewer(Variable one, Variable other) {
        String first = one.name().substring(Math.max(0, one.name().indexOf('#')));
        String second = other.name().substring(Math.max(0, other.name().indexOf('#')));
        if (first.startsWith("#") != second.startsWith("#")) {
            return first.startsWith("#");
        }
        return first.length() != second.length() ? first.length() > second.length() : first.compareTo(second) > 0;
    }

    private void assumeNotNegative(Linear sum) {
        BigInteger scale = sum.scale();
        BigInteger floor =
                sum.constant().subtract(sum.constant().mod(scale.abs())).divide(scale.abs());
        Linear direction = sum.direction();
        Range range =
                range(direction).meet(scale.signum() > 0 ? new Range(floor.negate(), null) : new Range(null, floor));
        bounds.put(direction, range);
        contradictory = range.isEmpty();
        if (range.low() != null && range.low().equals(range.high())) {
            Pattern term = direction.term();
            assumeEqual(term, Value.number(term.sort(), range.low()));
        }
    }

    /** Adds that a part has a key. */
    public void own(Pattern key, Owner owner) {
        Pattern resolved = resolve(key);
        List<Owner> known = owners.getOrDefault(resolved, List.of());
        if (!known.contains(owner)) {
            changes++;
            contradictory |= resolved instanceof Bottom
                    || (isNoKey(resolved) && owner.isApartFrom(Owner.OUTSIDE))
                    || anyApart(known, owner);
            List<Owner> more = new ArrayList<>(known);
            more.add(owner);
            owners.put(resolved, more);
        }
    }

    private void bind(Variable variable, Pattern value) {
        solved.replaceAll((_, term) -> Variables.isFree(variable, term)
                ? Terms.substitute(term, one -> one.equals(variable) ? value : null)
                : term);
        solved.put(variable, value);
        List<Pattern> stale = new ArrayList<>();
        bounds.entrySet()
                .removeIf(entry ->
                        mentions(entry.getKey(), variable) && stale.addAll(within(entry.getKey(), entry.getValue())));
        literals.removeIf(literal -> Variables.isFree(variable, literal) && stale.add(literal));
        for (Pattern key : owners.keySet().stream()
                .filter(key -> Variables.isFree(variable, key))
                .toList()) {
            Objects.requireNonNull(owners.remove(key)).forEach(owner -> own(key, owner));
        }
        stale.forEach(this::assume);
    }
}
