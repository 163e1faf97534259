package org.matchlock.machine.explore;

import java.util.ArrayList;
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
    /** The transitions out of one state. A thread may reuse one buffer for many states. */
    public static final class Buffer implements Sink {
        private final List<RewriteRule> rules = new ArrayList<>();
        private final List<Term> states = new ArrayList<>();

        @Override
        public void accept(RewriteRule rule, Term result) {
            rules.add(rule);
            states.add(result);
        }

        public int size() {
            return states.size();
        }

        public RewriteRule rule(int index) {
            return rules.get(index);
        }

        public Term state(int index) {
            return states.get(index);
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

    /** Replaces the contents of the buffer with the transitions out of the state. */
    public void of(Term state, Buffer buffer) {
        buffer.rules.clear();
        buffer.states.clear();
        for (int i = 0; i < byPriority.length && buffer.size() == 0 && stateTags.get(state.tag); i++) {
            byPriority[i].forEach(state, buffer);
        }
    }
}
