package org.matchlock.machine.explore;

import java.util.BitSet;
import org.matchlock.logic.Sort;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/**
 * Says who takes a transition, for fairness. A process is an entry of a map of cells, such as a thread, and takes part
 * in the transitions that change or remove its cell. A transition that touches no process is taken by its rule.
 */
public final class Processes {
    private final Signature signature;
    private final StateTable names = new StateTable();

    public Processes(Signature signature) {
        this.signature = signature;
    }

    /** The numbers of the actors, given some number that identifies the rule. */
    public BitSet actors(Term before, int rule, Term after) {
        BitSet actors = new BitSet();
        addChanged(before, after, actors);
        if (actors.isEmpty()) {
            actors.set(names.add(new SmallInt(rule)));
        }
        return actors;
    }

    private void addChanged(Term before, Term after, BitSet actors) {
        Sort sort = signature.head(before.tag).sort;
        if (before.tag != after.tag || Term.same(before, after)) {
            return;
        }
        if (before instanceof Node cell && signature.isCell(cell)) {
            for (int i = 0; i < cell.arity(); i++) {
                addChanged(cell.argument(i), ((Node) after).argument(i), actors);
            }
        } else if (before instanceof MapTerm cells && sort.domain().isMap() && signature.cell(sort.value()) != null) {
            for (int i = 0; i < cells.size(); i++) {
                Term now = ((MapTerm) after).get(cells.keyAt(i));
                if (now == null || !Term.same(now, cells.valueAt(i))) {
                    actors.set(names.add(cells.keyAt(i)));
                }
            }
        }
    }
}
