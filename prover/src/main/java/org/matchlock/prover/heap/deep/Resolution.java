package org.matchlock.prover.heap.deep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.prover.heap.pure.Terms;

/** Runs a program depth first. It forgets old choices, since one model is enough. */
public final class Resolution {
    /** Values for the query's variables, and the cells of the heap. */
    public record Model(Map<Variable, Pattern> store, List<Pattern> cells) {}

    @SuppressWarnings("ArrayRecordComponent") // Frames are shared by identity.
    private record Goals(
            Program.Call call,
            Store.Cell[] caller,
            @Nullable Goals rest) {}

    private record Choice(Goals goals, int clause, int mark, int entered) {}

    private static final int MOST_CHOICES = 20_000;
    /** Bounds the memory, as every entered clause is kept for the final check. */
    private static final int MOST_ENTERED = 6_000_000;

    private static final int MOST_CELLS = 1_000_000;

    private final Program program;
    private final Store store = new Store();
    private final List<Choice> choices = new ArrayList<>();
    private final List<Program.Clause> clauses = new ArrayList<>();
    private final List<Store.Cell[]> frames = new ArrayList<>();
    private @Nullable Goals goals;

    private Resolution(Program program) {
        this.program = program;
    }

    /** A model that satisfies every condition of its derivation, or null if none is found within so many steps. */
    public static @Nullable Model run(Program program, long steps, Deadline deadline) {
        return new Resolution(program).search(steps, deadline);
    }

    private @Nullable Model search(long steps, Deadline deadline) {
        boolean alive = enter(program.query(), new Store.Cell[0], null);
        for (long step = 0; step < steps && clauses.size() < MOST_ENTERED; step++) {
            if (step % 4096 == 0) {
                deadline.check();
            }
            Goals next = goals;
            if (alive && next == null) {
                return model();
            }
            if (!alive && choices.isEmpty()) {
                return null;
            }
            alive = alive ? call(Objects.requireNonNull(next), 0) : retry(choices.removeLast());
        }
        return null;
    }

    private boolean retry(Choice choice) {
        store.undo(choice.mark);
        clauses.subList(choice.entered, clauses.size()).clear();
        frames.subList(choice.entered, frames.size()).clear();
        return call(choice.goals, choice.clause);
    }

    private boolean call(Goals first, int from) {
        List<Program.Clause> options = first.call.clauses();
        Store.Cell[] arguments = new Store.Cell[first.call.arguments().length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = first.caller[first.call.arguments()[i]];
        }
        int chosen = plausible(options, from, arguments);
        int alternative = plausible(options, chosen + 1, arguments);
        if (choices.size() > MOST_CHOICES || choices.isEmpty()) {
            choices.clear();
            store.commit();
        }
        if (alternative < options.size()) {
            choices.add(new Choice(first, alternative, store.mark(), clauses.size()));
        }
        return chosen < options.size() && enter(options.get(chosen), arguments, first.rest);
    }

    private static int plausible(List<Program.Clause> options, int from, Store.Cell[] arguments) {
        int index = from;
        while (index < options.size() && isRefuted(options.get(index), arguments)) {
            index++;
        }
        return index;
    }

    private static boolean isRefuted(Program.Clause clause, Store.Cell[] arguments) {
        for (Literal literal : clause.literals()) {
            if (Store.refutes(literal, arguments)) {
                return true;
            }
        }
        return false;
    }

    private boolean enter(Program.Clause clause, Store.Cell[] arguments, @Nullable Goals rest) {
        int size = clause.variables().size();
        Store.Cell[] frame = size == arguments.length ? arguments : Arrays.copyOf(arguments, size);
        for (int i = arguments.length; i < size; i++) {
            frame[i] = new Store.Cell();
        }
        clauses.add(clause);
        frames.add(frame);
        for (Literal literal : clause.literals()) {
            if (!store.assume(literal, frame)) {
                return false;
            }
        }
        goals = rest;
        for (int i = clause.calls().size() - 1; i >= 0; i--) {
            goals = new Goals(clause.calls().get(i), frame, goals);
        }
        return true;
    }

    /** Gives the open variables new addresses, and then evaluates every clause of the derivation afresh. */
    private @Nullable Model model() {
        long address = program.largest();
        List<Pattern> cells = new ArrayList<>();
        Set<Pattern> keys = new HashSet<>();
        for (int i = 0; i < clauses.size(); i++) {
            for (Store.Cell slot : frames.get(i)) {
                Store.Cell root = slot.root();
                if (!root.has(Store.VALUED)) {
                    address += program.stride();
                    root.value = address;
                    root.flags |= Store.VALUED;
                }
            }
            if (!holds(clauses.get(i), frames.get(i)) || !addCells(clauses.get(i), frames.get(i), cells, keys)) {
                return null;
            }
        }
        return new Model(values(clauses.getFirst(), frames.getFirst()), cells);
    }

    private static boolean holds(Program.Clause clause, Store.Cell[] frame) {
        for (Literal literal : clause.literals()) {
            long sum = literal.constant();
            for (int i = 0; i < literal.slots().length; i++) {
                long value = frame[literal.slots()[i]].root().value;
                // Factors are below 2^31, so that within these bounds nothing overflows.
                if (value != (int) value || Math.abs(sum) > 1L << 61) {
                    return false;
                }
                sum += literal.factors()[i] * value;
            }
            if (!literal.accepts(sum)) {
                return false;
            }
        }
        return true;
    }

    private static boolean addCells(Program.Clause clause, Store.Cell[] frame, List<Pattern> cells, Set<Pattern> keys) {
        for (Pattern cell : clause.cells().isEmpty()
                ? List.<Pattern>of()
                : Terms.substitute(clause.cells(), values(clause, frame)::get)) {
            if (StandardModel.element(cell) == null
                    || !keys.add(cell.children().getFirst())
                    || cells.size() > MOST_CELLS) {
                return false;
            }
            cells.add(cell);
        }
        return true;
    }

    private static Map<Variable, Pattern> values(Program.Clause clause, Store.Cell[] frame) {
        Map<Variable, Pattern> values = new HashMap<>();
        for (int i = 0; i < frame.length; i++) {
            values.put(
                    clause.variables().get(i),
                    Value.number(clause.variables().get(i).sort(), frame[i].root().value));
        }
        return values;
    }
}
