package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Terms;

/** The goal of a proof by induction on the size of one atom's heap. */
record Hypothesis(Lemma goal, int measured) {
    private static final int STEPS = 300;
    private static final int MOST_MATCHES = 4;

    /** Its instances on smaller heaps in the branch, those that use the most first. */
    List<Match> matches(Branch branch) {
        SymbolicHeap side = goal.left.getFirst();
        List<Integer> cells = branch.live().stream()
                .filter(part -> branch.isMeasured(part) && Atoms.isCell(branch.atom(part)))
                .toList();
        Map<Object, Match> found = new LinkedHashMap<>();
        for (Map<Variable, Pattern> bindings : cells.isEmpty() ? List.<Map<Variable, Pattern>>of() : starts(branch)) {
            new Covering(branch, Covering.Mode.SOME, STEPS)
                    .find(
                            side,
                            0,
                            bindings,
                            place -> place == measured ? Want.Freedom.MEASURED : Want.Freedom.ANY,
                            match -> {
                                found.putIfAbsent(List.of(match.used(), match.bindings()), match);
                                return false;
                            });
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(match -> -match.used().cardinality()))
                .limit(MOST_MATCHES)
                .toList();
    }

    /** A variable that no atom on the left determines keeps its value, except for one number that the guard may fix. */
    private List<Map<Variable, Pattern>> starts(Branch branch) {
        SymbolicHeap side = goal.left.getFirst();
        Set<Variable> determined = Atoms.variables(side.atoms());
        Set<Variable> equated = Atoms.variables(side.conditions().stream()
                .filter(one -> one instanceof Equals
                        && Terms.bound(one) == null
                        && Facts.isRigid(one.children().getFirst()))
                .toList());
        List<Variable> loose = goal.variables.stream()
                .filter(one -> !determined.contains(one) && equated.contains(one))
                .toList();
        List<Map<Variable, Pattern>> starts = new ArrayList<>();
        for (int i = 0; i < Math.max(1, loose.size()); i++) {
            Map<Variable, Pattern> bindings = new LinkedHashMap<>();
            for (Variable variable : goal.variables) {
                boolean varies = determined.contains(variable) || loose.indexOf(variable) == i;
                bindings.put(variable, varies ? branch.library.work.unknown(variable) : branch.facts.resolve(variable));
            }
            starts.add(bindings);
        }
        return starts;
    }

    /** Whether the branch has parts that an earlier use of the hypothesis, or of a lemma, made from measured ones. */
    boolean wasUsed(Branch branch) {
        return branch.live().stream()
                .anyMatch(part -> !branch.isMeasured(part)
                        && branch.owner(part).ancestors().get(measured));
    }

    /** A part that only wraps others, or a measured one of another symbol that unfolds back to the measured one; or -1. */
    int onTheWayBack(Branch branch) {
        Pattern original = goal.left.getFirst().atoms().get(measured);
        for (int part : branch.live()) {
            Pattern atom = branch.atom(part);
            if (branch.owner(part).ancestors().get(measured)
                    && branch.library.unfolding(atom) != null
                    && !branch.library.isRecursive(atom)) {
                return part;
            }
            if (branch.isMeasured(part)
                    && Atoms.isAbstraction(atom)
                    && Atoms.isAbstraction(original)
                    && !Atoms.sameSymbol(atom, original)
                    && branch.library.unfolding(atom) != null
                    && branch.library.reachable(atom).contains(Atoms.symbol(original))) {
                return part;
            }
        }
        return -1;
    }
}
