package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Forall;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** The instances of the schemas for unfolding and induction. Each is valid, or else a {@link Rejection} is thrown. */
public final class Principles {
    private Principles() {}

    /** μX.φ = φ[μX.φ/X], the same for ν, and p(t) = body[t/x]. */
    public static Pattern unfolding(Theory theory, Pattern folded) {
        if (folded instanceof Mu || folded instanceof Nu) {
            return equal(folded, ((Binder) folded).instantiate(folded));
        }
        if (folded instanceof Application call && call.arguments().stream().allMatch(Patterns::isFunctional)) {
            return equal(call, definition(theory, call.symbol()).unfold(call.arguments()));
        }
        throw new Rejection("this is neither a fixpoint nor a symbol on functional arguments", folded);
    }

    /** ⌊φ[ψ/X] → ψ⌋ → (μX.φ → ψ), and ⌊ψ → φ[ψ/X]⌋ → (ψ → νX.φ). */
    public static Pattern fixpointInduction(Pattern fixpoint, Pattern invariant) {
        return switch (fixpoint) {
            case Mu least ->
                implies(floor(implies(least.instantiate(invariant), invariant)), implies(least, invariant));
            case Nu greatest ->
                implies(floor(implies(invariant, greatest.instantiate(invariant))), implies(invariant, greatest));
            default -> throw new Rejection("this is no fixpoint", fixpoint);
        };
    }

    /** If the invariants are closed under the definitions, they contain the symbols. */
    public static Pattern leastSolution(Theory theory, List<Abstraction> invariants) {
        Set<Symbol> symbols = invariants.stream().map(Abstraction::symbol).collect(Collectors.toSet());
        List<Pattern> closed = new ArrayList<>();
        List<Pattern> contained = new ArrayList<>();
        for (Abstraction invariant : invariants) {
            // With fresh parameters, no invariant's other variables are captured.
            FreshNames names = new FreshNames();
            invariants.forEach(other -> names.avoid(other.body()));
            List<Variable> xs = invariant.parameters().stream().map(names::like).toList();
            Pattern bound = Substitution.of(invariant.parameters(), xs).apply(invariant.body());
            Pattern body = definition(theory, invariant.symbol()).unfold(xs);
            Rejection.unless(Polarity.isPositive(symbols, body), "a replaced symbol occurs negatively in", body);
            closed.add(forall(xs, floor(implies(Abstraction.replace(body, invariants), bound))));
            contained.add(forall(xs, floor(implies(new Application(invariant.symbol(), xs), bound))));
        }
        return implies(and(closed), and(contained));
    }

    private static Inductive definition(Theory theory, Symbol symbol) {
        return theory.inductive(symbol).orElseThrow(() -> new Rejection(symbol + " is not inductive"));
    }

    /** If every way to build an element preserves the predicates, each written ∀x. P(x), then they hold. */
    public static Pattern structuralInduction(Theory theory, List<Pattern> goals) {
        Map<Sort, Forall> bySort = new LinkedHashMap<>();
        for (Pattern goal : goals) {
            Rejection.unless(
                    goal instanceof Forall all
                            && all.isPredicate()
                            && bySort.put(all.variable().sort(), all) == null,
                    "induction needs one universal predicate for each sort",
                    goal);
        }
        FreshNames names = FreshNames.avoiding(and(goals));
        List<Pattern> cases = new ArrayList<>();
        for (Forall goal : bySort.values()) {
            for (Pattern shape : shapes(theory, goal.variable(), names)) {
                List<Pattern> hypotheses = new ArrayList<>();
                for (Variable part : Variables.free(shape)) {
                    Forall smaller = bySort.get(part.sort());
                    hypotheses.add(smaller == null ? TOP : smaller.instantiate(part));
                }
                cases.add(forall(Variables.free(shape), implies(and(hypotheses), goal.instantiate(shape))));
            }
        }
        return implies(new And(cases), and(goals));
    }

    /** Terms that between them build every element of the variable's sort from smaller ones. */
    public static List<Pattern> shapes(Theory theory, Variable variable, FreshNames names) {
        Sort sort = variable.sort();
        if (sort.domain() == Domain.NAT) {
            return List.of(Value.number(sort, 0), Operation.ADD.of(names.like(variable), Value.number(sort, 1)));
        }
        if (sort.domain() == Domain.SEQ) {
            Pattern head = Operation.SINGLETON.at(sort, names.variable("e", sort.element()));
            return List.of(Operation.EMPTY.at(sort), Operation.CONCAT.of(head, names.like(variable)));
        }
        DataType data = theory.dataType(sort)
                .filter(DataType::inductive)
                .orElseThrow(() -> new Rejection("the sort " + sort + " is not inductive"));
        List<Pattern> shapes = new ArrayList<>();
        for (Symbol constructor : data.constructors()) {
            shapes.add(new Application(
                    constructor,
                    constructor.argumentSorts().stream()
                            .map(part -> names.variable(variable.name(), part))
                            .toList()));
        }
        return shapes;
    }

    /** (∀x. (∀y. 0 ≤ m(y) < m(x) → P(y)) → P(x)) → ∀x. P(x). */
    public static Pattern measureInduction(Pattern goal, Pattern measure, List<Variable> xs) {
        Domain domain = measure.sort().domain();
        Rejection.unless(goal.isPredicate(), "induction needs a predicate", goal);
        Rejection.unless(
                Patterns.isFunctional(measure) && (domain == Domain.NAT || domain == Domain.INT),
                "a measure must be a functional whole number",
                measure);
        List<Variable> ys = xs.stream()
                .map(FreshNames.avoiding(forall(xs, goal), measure)::like)
                .toList();
        Substitution renaming = Substitution.of(xs, ys);
        Pattern smaller = and(
                isTrue(Operation.LESS_EQUAL.of(Value.number(measure.sort(), 0), renaming.apply(measure))),
                isTrue(Operation.LESS.of(renaming.apply(measure), measure)));
        return implies(forall(xs, implies(forall(ys, implies(smaller, renaming.apply(goal))), goal)), forall(xs, goal));
    }
}
