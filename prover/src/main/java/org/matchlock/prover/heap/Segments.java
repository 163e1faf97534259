package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Conjectures that make a wanted abstraction from one that is there: by joining a segment to its rest, or by converting. */
final class Segments {
    private final Library library;

    Segments(Library library) {
        this.library = library;
    }

    /** The conjectures for an atom that is there and one that is wanted. On the left, the first comes first. */
    List<Conjecture> between(Pattern there, Pattern wanted, boolean converts) {
        Set<Pattern> shared = new HashSet<>(addresses(there));
        shared.retainAll(addresses(wanted));
        if (shared.isEmpty() || !library.isRecursive(there) || !library.isRecursive(wanted)) {
            return List.of();
        }
        return Stream.of(converts ? conversion(there, wanted) : null, join(there, wanted))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The arguments that the atom may allocate. */
    private Set<Variable> addresses(Pattern atom) {
        Summary summary = library.summaries.of(atom);
        return summary == null
                ? Set.of()
                : Atoms.variables(summary.bases().stream()
                        .flatMap(base ->
                                base.instance(Atoms.bind(summary.head().children(), atom.children())).keys().stream())
                        .toList());
    }

    private static List<Pattern> parameters(Pattern atom, String stem) {
        List<Pattern> parameters = new ArrayList<>();
        atom.children().forEach(argument -> parameters.add(new Variable(stem + parameters.size(), argument.sort())));
        return parameters;
    }

    private static int place(Pattern atom, Pattern argument, int preferred) {
        return preferred < atom.children().size()
                        && atom.children().get(preferred).equals(argument)
                ? preferred
                : atom.children().indexOf(argument);
    }

    private @Nullable Conjecture conversion(Pattern there, Pattern wanted) {
        List<Pattern> own = parameters(there, "a");
        List<Pattern> arguments = new ArrayList<>();
        int shift = there.children().size() - wanted.children().size();
        for (Pattern argument : wanted.children()) {
            int place = !Workspace.hasUnknown(argument)
                    ? place(there, argument, arguments.size())
                    : arguments.size() + (arguments.size() == wanted.children().size() - 1 ? shift : 0);
            if (place < 0 || place >= own.size() || !own.get(place).sort().equals(argument.sort())) {
                return null;
            }
            arguments.add(own.get(place));
        }
        return Atoms.sameSymbol(there, wanted)
                ? null
                : conjecture(List.of(there.withChildren(own)), wanted.withChildren(arguments));
    }

    /** The rest of the wanted atom starts where the segment ends, which the segment's empty case tells. */
    private @Nullable Conjecture join(Pattern there, Pattern wanted) {
        Definition definition = library.definition(there);
        SymbolicHeap empty = definition.cases().stream()
                .filter(body -> body.atoms().isEmpty())
                .findFirst()
                .orElse(null);
        if (empty == null) {
            return null;
        }
        List<Pattern> whole = parameters(wanted, "a");
        for (int k = 0; k < whole.size() && library.work.heap.domain() != Domain.HEAP; k++) {
            // In a plain map nothing says that null is unallocated, so it stays in the lemma.
            if (wanted.children().get(k) instanceof Value nil
                    && !library.numbers.places(Atoms.symbol(wanted)).contains(k)) {
                whole.set(k, nil);
            }
        }
        List<Pattern> segment = parameters(there, "b");
        List<Pattern> rest = new ArrayList<>(whole);
        Map<Integer, Integer> ends = ends(definition, empty);
        for (int i = 0; i < segment.size(); i++) {
            int k = Atoms.sameSymbol(there, wanted)
                    ? i
                    : place(wanted, there.children().get(i), i);
            Integer end = ends.get(i);
            if (k < 0 && library.numbers.places(Atoms.symbol(there)).contains(i)) {
                k = library.numbers.places(Atoms.symbol(wanted)).stream()
                        .findFirst()
                        .orElse(-1);
            }
            Sort sort = segment.get(i).sort();
            if (k < 0 && sort.domain().isCollection()) {
                k = whole.stream().map(Pattern::sort).toList().indexOf(sort);
            }
            if (end == null
                    && !ends.containsValue(i)
                    && !definition.carries(i)
                    && (sort.domain() == Domain.FREE || sort.domain().isMap())) {
                return null;
            }
            if (k < 0 || ends.containsValue(i)) {
                continue;
            }
            if (end == null && library.numbers.places(Atoms.symbol(there)).contains(i)) {
                rest.set(k, new Variable("c" + k, whole.get(k).sort()));
            } else if (end == null && sort.domain().isCollection() && !definition.carries(i)) {
                rest.set(k, new Variable("c" + k, whole.get(k).sort()));
                whole.set(
                        k,
                        (sort.domain() == Domain.SEQ ? Operation.CONCAT : Operation.UNION)
                                .of(segment.get(i), rest.get(k)));
            } else {
                rest.set(k, end == null ? rest.get(k) : segment.get(end));
                segment.set(i, whole.get(k));
            }
        }
        return ends.isEmpty()
                ? null
                : conjecture(
                        List.of(there.withChildren(segment), wanted.withChildren(rest)), wanted.withChildren(whole));
    }

    /** For each pair of parameters that the empty case equates, the place of the start and that of the end. */
    private Map<Integer, Integer> ends(Definition definition, SymbolicHeap empty) {
        Map<Integer, Integer> ends = new HashMap<>();
        List<Variable> parameters = definition.parameters();
        for (Pattern condition : empty.conditions()) {
            if (condition instanceof Equals(Variable one, Variable other)
                    && parameters.contains(one)
                    && parameters.contains(other)) {
                int first = Math.min(parameters.indexOf(one), parameters.indexOf(other));
                int second = Math.max(parameters.indexOf(one), parameters.indexOf(other));
                boolean forward = !definition.carries(first)
                        || definition.carries(second)
                        || addresses(definition.head()).equals(Set.of(parameters.get(first)));
                ends.put(forward ? first : second, forward ? second : first);
            }
        }
        return ends;
    }

    private static Conjecture conjecture(List<Pattern> left, Pattern right) {
        List<Variable> variables = List.copyOf(Atoms.variables(Atoms.concat(left, List.of(right))));
        return new Conjecture(left, right, Atoms.bind(variables, variables));
    }

    /** Whether a guard would keep out of the heap an address that the conjecture needs in it. */
    boolean empties(Conjecture conjecture, Pattern guard) {
        Set<Variable> variables = Variables.free(guard);
        return !guard.isPredicate()
                && (addresses(conjecture.left().getFirst()).containsAll(variables)
                        || !Variables.free(conjecture.right()).containsAll(variables));
    }
}
