package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Terms;

/**
 * An entailment that may hold under some guard, generalised from a residual. Its variables have standard names, so that
 * the same conjecture is known again wherever it comes up.
 *
 * @param instance the terms of the branch that the variables stand for
 *
 */
record Conjecture(List<Pattern> left, Pattern right, Map<Variable, Pattern> instance) {
    /** Numeric terms become variables, so that induction can vary them. Stand-ins are variables for other terms. */
    static Conjecture of(
            Library library, List<Pattern> atoms, List<SymbolicHeap> cases, Map<Variable, Pattern> standIns) {
        Map<Pattern, Variable> numbers = new LinkedHashMap<>();
        List<Pattern> wanted =
                cases.stream().flatMap(side -> side.atoms().stream()).toList();
        for (Pattern atom : Atoms.concat(atoms, wanted)) {
            for (int place :
                    Atoms.isAbstraction(atom) ? library.numbers.places(Atoms.symbol(atom)) : Set.<Integer>of()) {
                Pattern term = atom.children().get(place);
                if (!(term instanceof Variable) && !Workspace.hasUnknown(term)) {
                    numbers.computeIfAbsent(term, _ -> library.work.fresh(new Variable("n", term.sort())));
                }
            }
        }
        UnaryOperator<Pattern> general = atom -> generalise(library, atom, numbers);
        Map<Variable, Pattern> names = new LinkedHashMap<>();
        List<Pattern> left = atoms.stream().map(general).toList();
        List<List<Pattern>> right = new ArrayList<>();
        for (SymbolicHeap side : cases) {
            List<Pattern> own = side.atoms().stream().map(general).toList();
            right.add(arrange(own, names).stream().map(own::get).toList());
        }
        List<Integer> order = arrange(left, names);
        List<Pattern> options = new ArrayList<>();
        for (SymbolicHeap side : cases) {
            name(and(side.conditions()), names);
            List<Variable> bound = names.keySet().stream()
                    .filter(side.variables()::contains)
                    .map(names::get)
                    .map(Variable.class::cast)
                    .toList();
            options.add(new SymbolicHeap(
                            bound,
                            Terms.substitute(side.conditions(), names::get),
                            Terms.substitute(right.get(options.size()), names::get))
                    .pattern(library.work.heap));
        }
        Map<Variable, Pattern> meanings = new HashMap<>(standIns);
        numbers.forEach((term, variable) -> meanings.put(variable, term));
        Map<Variable, Pattern> instance = new LinkedHashMap<>();
        names.forEach((variable, name) -> {
            if (!Workspace.isUnknown(variable)) {
                instance.put((Variable) name, meanings.getOrDefault(variable, variable));
            }
        });
        return new Conjecture(
                Terms.substitute(order.stream().map(left::get).toList(), names::get), or(options), instance);
    }

    private static Pattern generalise(Library library, Pattern atom, Map<Pattern, Variable> numbers) {
        if (numbers.isEmpty() || !(atom instanceof Application)) {
            return atom;
        }
        List<Pattern> arguments = new ArrayList<>(atom.children());
        if (Atoms.isCell(atom)) {
            arguments.set(1, inValue(arguments.getLast(), numbers, library.work.heap));
        } else if (Atoms.isAbstraction(atom)) {
            library.numbers
                    .places(Atoms.symbol(atom))
                    .forEach(place -> arguments.set(
                            place,
                            Objects.requireNonNullElse(numbers.get(arguments.get(place)), arguments.get(place))));
        }
        return atom.withChildren(arguments);
    }

    /** A zero that could be an address is more likely the null pointer than a number. */
    private static Pattern inValue(Pattern value, Map<Pattern, Variable> numbers, Sort heap) {
        Variable known = numbers.get(value);
        boolean isNull = heap.domain() == Domain.HEAP && value.equals(Value.number(heap.element(), 0));
        return known != null && !isNull
                ? known
                : value.sort().domain() == Domain.FREE ? value.map(field -> inValue(field, numbers, heap)) : value;
    }

    /** Orders the atoms so that each is the most connected to those before, and names their variables in that order. */
    private static List<Integer> arrange(List<Pattern> atoms, Map<Variable, Pattern> names) {
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, atoms.size()).boxed().toList());
        List<Integer> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Map<Integer, String> keys = new HashMap<>();
            waiting.forEach(place -> keys.put(place, sortKey(atoms.get(place), names)));
            Integer next = Collections.min(waiting, Comparator.comparing(keys::get));
            waiting.removeIf(next::equals);
            order.add(next);
            name(atoms.get(next), names);
        }
        return order;
    }

    private static String sortKey(Pattern atom, Map<Variable, Pattern> names) {
        StringBuilder places = new StringBuilder();
        atom.forEach(part -> {
            if (part instanceof Variable variable) {
                places.append(
                        names.containsKey(variable) ? names.get(variable) : Workspace.isUnknown(variable) ? "~" : "z");
            }
        });
        return (places.indexOf("a") >= 0 ? "0" : "1")
                + places
                + (atom instanceof Application application ? application.symbol() : "");
    }

    private static void name(Pattern pattern, Map<Variable, Pattern> names) {
        Variables.free(pattern).forEach(variable -> names.putIfAbsent(variable, variable.renamed("a" + names.size())));
    }

    /** The entailment under the guard. The empty heap keeps a lone disjunction in one atom. */
    Pattern statement(Workspace work, List<Pattern> guard) {
        Pattern atoms = work.star(
                left.size() == 1 && !(left.getFirst() instanceof Application)
                        ? List.of(left.getFirst(), work.star(List.of()))
                        : left);
        return implies(and(Atoms.concat(guard, List.of(atoms))), right);
    }

    int abstractions() {
        return (int) left.stream().filter(Atoms::mayUnfold).count();
    }
}
