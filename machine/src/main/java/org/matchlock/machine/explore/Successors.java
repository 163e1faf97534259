package org.matchlock.machine.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.plan.Sink;
import org.matchlock.machine.term.Term;

/** The transition relation. A rule applies only where no rule of a better priority does. */
public final class Successors {
    /** Transitions, as their rules and the states that they lead to. */
    public static final class Buffer implements Sink {
        private RewriteRule[] rules = new RewriteRule[16];
        private Term[] states = new Term[16];
        private int size;

        @Override
        public void accept(RewriteRule rule, Term result) {
            if (size == states.length) {
                rules = Arrays.copyOf(rules, 4 * size);
                states = Arrays.copyOf(states, 4 * size);
            }
            rules[size] = rule;
            states[size++] = result;
        }

        public int size() {
            return size;
        }

        public RewriteRule rule(int index) {
            return rules[index];
        }

        public Term state(int index) {
            return states[index];
        }
    }

    private final Procedure[] byPriority;
    private final BitSet stateTags;

    public Successors(Program program) {
        Map<Integer, List<RewriteRule>> groups = new LinkedHashMap<>();
        for (RewriteRule rule : program.transitions()) {
            groups.computeIfAbsent(rule.priority(), _ -> new ArrayList<>()).add(rule);
        }
        List<Procedure> procedures = new ArrayList<>();
        for (List<RewriteRule> group : groups.values()) {
            procedures.add(program.over(Procedure.Mode.ALL, group));
        }
        byPriority = procedures.toArray(new Procedure[0]);
        stateTags = program.stateTags();
    }

    /** Adds the transitions out of the state to the buffer. */
    public void addAll(Term state, Buffer buffer) {
        int before = buffer.size();
        for (int i = 0; i < byPriority.length && buffer.size() == before && stateTags.get(state.tag); i++) {
            byPriority[i].forEach(state, buffer);
        }
    }
}
