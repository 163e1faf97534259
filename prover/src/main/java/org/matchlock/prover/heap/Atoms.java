package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** The kinds of atom in a symbolic heap. */
final class Atoms {
    private Atoms() {}

    static boolean isCell(Pattern atom) {
        return Operation.ENTRY.heads(atom);
    }

    static Pattern key(Pattern cell) {
        return cell.children().getFirst();
    }

    /** Whether the atom applies a user's symbol that may stand for many heaps. */
    static boolean isAbstraction(Pattern atom) {
        return atom instanceof Application application
                && application.symbol().operation() == null
                && application.sort().domain().isMap();
    }

    /** Whether the atom is an abstraction, a nested disjunction or {@code ~emp}, and so may have cases. */
    static boolean mayUnfold(Pattern atom) {
        return isAbstraction(atom)
                || isNotEmpty(atom)
                || ((atom instanceof Or || atom instanceof And || atom instanceof Exists)
                        && !Ownership.isCondition(atom));
    }

    static boolean isNotEmpty(Pattern atom) {
        return atom instanceof Not(Pattern operand) && Operation.EMPTY.heads(operand);
    }

    static Symbol symbol(Pattern atom) {
        return ((Application) atom).symbol();
    }

    static boolean sameSymbol(Pattern one, Pattern other) {
        return one instanceof Application left
                && other instanceof Application right
                && left.symbol().equals(right.symbol());
    }

    static boolean hasCell(SymbolicHeap heap) {
        return heap.atoms().stream().anyMatch(Atoms::isCell);
    }

    static boolean isLeaf(SymbolicHeap heap) {
        return heap.atoms().stream().noneMatch(Atoms::mayUnfold);
    }

    static Set<Variable> variables(Collection<? extends Pattern> patterns) {
        Set<Variable> all = new LinkedHashSet<>();
        patterns.forEach(pattern -> all.addAll(Variables.free(pattern)));
        return all;
    }

    static Map<Variable, Pattern> bind(List<? extends Pattern> variables, List<? extends Pattern> terms) {
        Map<Variable, Pattern> bindings = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            bindings.put((Variable) variables.get(i), terms.get(i));
        }
        return bindings;
    }

    static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    static BitSet single(int number) {
        BitSet set = new BitSet();
        set.set(number);
        return set;
    }
}
