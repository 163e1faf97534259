package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** What a partial cover leaves to be proved: some parts entail one of the cases, whose variables are unknowns. */
record Residual(List<Integer> parts, List<SymbolicHeap> cases) {
    static SymbolicHeap closed(List<Pattern> conditions, List<Pattern> atoms) {
        List<Variable> unknowns = Atoms.variables(Atoms.concat(atoms, conditions)).stream()
                .filter(Workspace::isUnknown)
                .toList();
        return new SymbolicHeap(unknowns, conditions, atoms);
    }

    /** The whole goal, with nothing matched. */
    static Residual whole(Branch branch, List<SymbolicHeap> goal) {
        List<SymbolicHeap> cases = new ArrayList<>();
        for (SymbolicHeap side : goal) {
            SymbolicHeap body = Lemma.instance(
                    side,
                    Map.of(),
                    side.variables().stream().map(branch.library.work::unknown).toList());
            List<Pattern> conditions = body.conditions().stream()
                    .map(branch.facts::resolve)
                    .filter(one -> !one.isPredicate() || branch.facts.truth(one) != Truth.TRUE)
                    .toList();
            cases.add(closed(
                    conditions, body.atoms().stream().map(branch.facts::resolve).toList()));
        }
        return new Residual(branch.live(), cases);
    }

    /** This residual, which has one case, with values for some of its unknowns. */
    Residual with(Map<Variable, Pattern> values) {
        SymbolicHeap side = cases.getFirst();
        return new Residual(
                parts,
                List.of(closed(
                        Terms.substitute(side.conditions(), values::get),
                        Terms.substitute(side.atoms(), values::get))));
    }

    int size() {
        return parts.size()
                + cases.stream().mapToInt(side -> side.atoms().size()).sum();
    }

    /** Independent residuals that together prove this one: they share no variable. */
    List<Residual> components(Branch branch) {
        if (cases.size() != 1) {
            return List.of(this);
        }
        SymbolicHeap side = cases.getFirst();
        List<Pattern> items = Atoms.concat(Atoms.concat(branch.atoms(parts), side.atoms()), side.conditions());
        List<Residual> components = new ArrayList<>();
        BitSet done = new BitSet();
        for (int start = 0; start < items.size(); start = done.nextClearBit(start)) {
            List<Integer> own = new ArrayList<>();
            List<Pattern> atoms = new ArrayList<>();
            List<Pattern> conditions = new ArrayList<>();
            for (int item : Branch.numbers(connected(items, start, done))) {
                if (item < parts.size()) {
                    own.add(parts.get(item));
                } else {
                    (item < parts.size() + side.atoms().size() ? atoms : conditions).add(items.get(item));
                }
            }
            components.add(new Residual(own, List.of(closed(conditions, atoms))));
        }
        return components;
    }

    private static BitSet connected(List<Pattern> items, int start, BitSet done) {
        BitSet found = Atoms.single(start);
        Set<Variable> variables = Variables.free(items.get(start));
        done.set(start);
        for (int i = done.nextClearBit(0); i < items.size(); i = done.nextClearBit(i + 1)) {
            Set<Variable> own = Variables.free(items.get(i));
            if (!Collections.disjoint(own, variables)) {
                variables.addAll(own);
                found.set(i);
                done.set(i);
                i = -1;
            }
        }
        return found;
    }
}
