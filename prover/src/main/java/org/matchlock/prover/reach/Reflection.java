package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Connectives;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.kernel.reach.symbolic.Needs;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;

/**
 * Evaluates, in a run, the hooks that treat a state as text: substitution, and the operations on its variables. Their results change
 * when a variable is given a value, so they have no place in a proof.
 */
final class Reflection {
    private final Tableau tableau;
    private final Constructors constructors;
    private final Simplifier simplifier;

    /** A call that was copied before it was evaluated must make its new variables once. */
    private final Map<Pattern, Pattern> results = new HashMap<>();

    private Reflection(Tableau tableau, State state) {
        this.tableau = tableau;
        this.constructors = tableau.semantics.constructors();
        this.simplifier = tableau.simplifier(state);
    }

    static boolean isUsedIn(Theory theory) {
        return theory.symbols().stream().anyMatch(Reflection::reflects);
    }

    private static boolean reflects(Symbol symbol) {
        String hook = Objects.requireNonNullElse(symbol.hook(), "");
        return hook.startsWith("UNIFICATION.")
                || hook.startsWith("SUBSTITUTION.")
                || Skolemization.variable(symbol).isPresent();
    }

    /** The state with those calls evaluated, or null if that empties it. */
    static @Nullable State evaluate(Tableau tableau, State state) {
        State next = new Reflection(tableau, state).once(state);
        return next == null || next.equals(state) ? next : evaluate(tableau, next);
    }

    private @Nullable State once(State state) {
        Pattern term = replaced(state.term());
        List<Pattern> conditions = new ArrayList<>();
        State rest = state;
        for (Pattern fact : state.facts().all()) {
            Pattern changed = replaced(fact);
            if (!changed.equals(fact)) {
                conditions.add(changed);
                rest = tableau.simplifier(rest).without(fact);
            }
        }
        if (conditions.isEmpty() && term.equals(state.term())) {
            return state;
        }
        Simplifier again = tableau.simplifier(rest);
        results.values().forEach(again.names()::avoid);
        Needs needs = new Needs();
        Pattern normal = again.term(term, term.sort(), Map.of(), needs);
        conditions.replaceAll(condition -> again.formula(condition, Map.of()));
        conditions.add(needs.all());
        return again.where(Connectives.all(conditions), normal);
    }

    private Pattern replaced(Pattern pattern) {
        Pattern inside = pattern.map(this::replaced);
        return inside instanceof Application call && reflects(call.symbol())
                ? results.computeIfAbsent(call, _ -> result(call))
                : inside;
    }

    /** The call itself if its arguments are not yet of the right form. */
    private Pattern result(Application call) {
        Optional<String> chosen = Skolemization.variable(call.symbol());
        if (chosen.isPresent()) {
            return simplifier.names().fresh(chosen.get(), call.sort());
        }
        if (call.arguments().isEmpty()) {
            return call;
        }
        Pattern term = call.argument(0);
        Pattern last = call.arguments().getLast();
        Set<Variable> variables = Variables.free(term);
        return switch (Objects.requireNonNull(call.symbol().hook())) {
            case "SUBSTITUTION.substOne" ->
                new Replacement(constructors, Map.of(Constructors.core(last), call.argument(1))).in(term);
            case "SUBSTITUTION.substMany" ->
                Parts.of(last).others().isEmpty() ? new Replacement(constructors, entries(last)).in(term) : call;
            case "UNIFICATION.unifiable" ->
                Value.of(simplifier.where(simplifier.formula(equal(term, last), Map.of()), Value.TRUE) != null);
            case "UNIFICATION.variables" -> setOf(call.sort(), List.copyOf(variables));
            case "UNIFICATION.metaVariables" ->
                setOf(call.sort(), variables.stream().map(this::name).toList());
            case "UNIFICATION.variablesMap" -> byName(variables, call.sort());
            case "UNIFICATION.renameVariables" -> renamed(term, variables);
            case "UNIFICATION.rename" ->
                Parts.of(last).others().isEmpty() ? instance(term, entries(last).keySet()) : call;
            case "UNIFICATION.freezeVariables" -> frozen(term, Variables.free(last));
            default -> call;
        };
    }

    private static Map<Pattern, Pattern> entries(Pattern collection) {
        Map<Pattern, Pattern> entries = new LinkedHashMap<>();
        Parts.of(collection)
                .items()
                .forEach(item -> entries.put(
                        Constructors.core(Parts.key(item)), item.children().getLast()));
        return entries;
    }

    private Pattern setOf(Sort sort, List<Pattern> elements) {
        Pattern set = Operation.EMPTY.at(sort);
        for (Pattern element : elements) {
            set = Operation.UNION.of(set, Operation.SINGLETON.at(sort, constructors.inject(element, sort.element())));
        }
        return set;
    }

    private Pattern byName(Set<Variable> variables, Sort item) {
        Pattern map = Operation.EMPTY.at(sort("Map"));
        for (Variable variable : variables) {
            map = Operation.UPDATE.of(
                    map, constructors.inject(name(variable), item), constructors.inject(variable, item));
        }
        return constructors.inject(map, item);
    }

    private Pattern name(Variable variable) {
        return new Value(sort("MetaVariable"), variable.name());
    }

    private Sort sort(String name) {
        return tableau.semantics.theory().sorts().stream()
                .filter(sort -> sort.name().equals(name))
                .findFirst()
                .orElseGet(() -> Sort.of(name));
    }

    private Pattern renamed(Pattern term, Collection<Variable> variables) {
        Map<Variable, Pattern> copies = new HashMap<>();
        variables.forEach(variable -> copies.put(variable, simplifier.names().like(variable)));
        return Substitution.of(copies).apply(term);
    }

    /** The term with a new variable for each of the names, and for each variable that has one of them. */
    private Pattern instance(Pattern term, Set<Pattern> names) {
        Pattern copy = renamed(
                term,
                Variables.free(term).stream()
                        .filter(variable -> names.contains(name(variable)))
                        .toList());
        return thawed(copy, names, new HashMap<>());
    }

    private Pattern thawed(Pattern term, Set<Pattern> names, Map<Pattern, Variable> made) {
        if (!names.contains(Constructors.core(term))) {
            return term.map(part -> thawed(part, names, made));
        }
        Variable variable = made.computeIfAbsent(
                Constructors.core(term),
                name -> simplifier.names().fresh("?" + sortOfFrozen(name, term).name(), sortOfFrozen(name, term)));
        return constructors.inject(variable, term.sort());
    }

    /** The least sort that includes the names and fits the place. */
    private Sort sortOfFrozen(Pattern name, Pattern place) {
        Sort least = place.sort();
        for (Sort sort : tableau.semantics.theory().sorts()) {
            if (!sort.equals(name.sort())
                    && constructors.isSubsort(name.sort(), sort)
                    && constructors.isSubsort(sort, least)) {
                least = sort;
            }
        }
        return least;
    }

    private Pattern frozen(Pattern term, Set<Variable> kept) {
        Map<Variable, Pattern> names = new HashMap<>();
        for (Variable variable : Variables.free(term)) {
            if (!kept.contains(variable) && constructors.isSubsort(sort("MetaVariable"), variable.sort())) {
                names.put(variable, constructors.inject(name(variable), variable.sort()));
            }
        }
        return Substitution.of(names).apply(term);
    }
}
