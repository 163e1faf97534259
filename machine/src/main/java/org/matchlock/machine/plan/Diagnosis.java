package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Term;

/** How far a clause gets on a term that it does not match. */
public final class Diagnosis {
    private final Clause clause;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Term[] frame;
    private Term[] furthestFrame;
    private int furthest = -1;

    private Diagnosis(Clause clause, Term[] frame) {
        this.clause = clause;
        this.frame = frame;
        this.furthestFrame = frame;
        addTestsUnder(null);
        for (Instruction.Pick pick : clause.picks) {
            instructions.add(pick);
            addTestsUnder(pick);
        }
        instructions.addAll(clause.body().residual());
    }

    /** The diagnosis of a clause of the procedure, or null if the clause does match. */
    public static @Nullable Diagnosis of(Procedure procedure, Clause clause, Term subject) {
        Diagnosis diagnosis = new Diagnosis(clause, Arrays.copyOf(new Term[] {subject}, procedure.frameSize()));
        return diagnosis.matchesFrom(0) ? null : diagnosis;
    }

    private void addTestsUnder(Instruction.@Nullable Pick owner) {
        for (Instruction.Test test : clause.tests) {
            Expr root = root(test.place());
            Instruction.Pick enclosing = clause.picks.stream()
                    .filter(pick -> pick.key() == root || pick.value() == root)
                    .findFirst()
                    .orElse(null);
            if (Objects.equals(enclosing, owner)) {
                instructions.add(test);
            }
        }
    }

    private static Expr root(Expr place) {
        return place instanceof Expr.Field field ? root(field.parent) : place;
    }

    private boolean matchesFrom(int index) {
        if (index == instructions.size()) {
            return true;
        }
        if (index > furthest) {
            furthest = index;
            furthestFrame = frame.clone();
        }
        if (!(instructions.get(index) instanceof Instruction.Pick pick)) {
            return Clause.passes(instructions.get(index), frame) && matchesFrom(index + 1);
        }
        Keyed entries = (Keyed) pick.collection().evaluate(frame);
        for (int entry = 0; entry < entries.size(); entry++) {
            Clause.select(pick, entries, entry, frame);
            if (matchesFrom(index + 1)) {
                return true;
            }
        }
        return false;
    }

    public Instruction failed() {
        return instructions.get(furthest);
    }

    /**
     * How much of the rule matched. A constructor counts most, a sort a little, and the spine of a computation not at
     * all, since nearly every rule matches that.
     */
    public int closeness() {
        int closeness = 0;
        for (Instruction instruction : instructions.subList(0, furthest)) {
            if (instruction instanceof Instruction.Test test
                    && !test.tags().get(Term.KSEQ_TAG)
                    && !isCall(test.source())) {
                closeness += test.source() instanceof Variable ? 1 : 10;
            }
        }
        // A rule that asks for another sort in its condition is not meant for this term.
        return failed() instanceof Instruction.Test && isCondition() ? closeness / 2 : closeness;
    }

    /** Whether the constructors of the left side all matched, so that only a lookup or a condition failed. */
    public boolean hasRightShape() {
        return failed() instanceof Instruction.Lookup
                || (failed() instanceof Instruction.Guard guard && guard.subject() == null);
    }

    private static boolean isCall(Pattern pattern) {
        return pattern instanceof Application application && Labels.isFunction(application.symbol());
    }

    /** Whether what failed is a side condition. */
    public boolean isCondition() {
        return failed() instanceof Instruction.Guard guard
                ? guard.subject() == null
                : failed() instanceof Instruction.Test test
                        && isCall(test.source())
                        && test.source().sort().equals(Sort.BOOL);
    }

    /** The term that the failed instruction looked at. */
    public @Nullable Term found() {
        Expr place = switch (failed()) {
            case Instruction.Test test -> test.place();
            case Instruction.Guard guard -> guard.subject();
            case Instruction.Lookup lookup -> lookup.collection();
            case Instruction.Pick pick -> pick.collection();
            case Instruction.Bind _ -> null;
        };
        return place == null ? null : place.evaluate(furthestFrame);
    }

    /** The values of those variables of the failed part that matching had reached. */
    public Map<Variable, Term> bindings() {
        Map<Variable, Term> bindings = new LinkedHashMap<>();
        for (Variable variable : Variables.free(failed().source())) {
            Expr place = clause.scope.variables().get(variable);
            if (place != null && isReached(place)) {
                bindings.put(variable, place.evaluate(furthestFrame));
            }
        }
        return bindings;
    }

    private boolean isReached(Expr place) {
        for (Instruction pending : instructions.subList(furthest, instructions.size())) {
            boolean decides = switch (pending) {
                case Instruction.Test test -> test.place() == place && !isCall(test.source());
                case Instruction.Guard _ -> false;
                case Instruction.Bind bind -> bind.slot() == place;
                case Instruction.Lookup lookup -> lookup.slot() == place;
                case Instruction.Pick pick -> pick.key() == place || pick.value() == place;
            };
            if (decides) {
                return false;
            }
        }
        if (place instanceof Expr.Field field) {
            return isReached(field.parent);
        }
        return place instanceof Expr.Slot || isCondition();
    }
}
