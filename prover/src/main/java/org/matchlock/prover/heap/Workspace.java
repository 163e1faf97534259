package org.matchlock.prover.heap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.smt.Oracle;

/** What all parts of the search share: the theory, the sort of heaps, the solver, the clock, and a supply of names. */
final class Workspace {
    private static final String UNKNOWN = "\u00bf";
    private static final Duration QUESTION = Duration.ofMillis(400);

    final Theory theory;
    final Sort heap;
    private final Solver solver;
    private Deadline deadline;
    private long names;
    private int patience = 1;

    Workspace(Theory theory, Sort heap, Solver solver, Deadline deadline) {
        this.theory = theory;
        this.heap = heap;
        this.solver = solver;
        this.deadline = deadline;
    }

    Deadline deadline() {
        return deadline;
    }

    void until(Deadline next) {
        deadline = next;
    }

    /** Gives each question to the solver so many times the usual time. */
    void patience(int factor) {
        patience = factor;
    }

    Oracle oracle() {
        deadline.check();
        return new Oracle(theory, solver, deadline.within(QUESTION.multipliedBy(patience)));
    }

    boolean isValid(Pattern predicate) {
        boolean valid = oracle().isValid(predicate);
        // An answer cut short by the clock must not be remembered as a no.
        deadline.check();
        return valid;
    }

    /** An oracle with much more time, for a question that settles much. */
    Oracle patientOracle() {
        return new Oracle(theory, solver, deadline.within(QUESTION.multipliedBy(10L * patience)));
    }

    /** The same with much more time, for a question whose answer is kept and will most likely be yes. */
    boolean isSurelyValid(Pattern predicate) {
        boolean valid = patientOracle().isValid(predicate);
        deadline.check();
        return valid;
    }

    /** Makes sure that no later name is one of the pattern's. */
    void avoid(Pattern pattern) {
        pattern.forEach(part -> {
            if (part instanceof Variable(String name, var _) && name.indexOf('#') >= 0) {
                String suffix = name.substring(name.lastIndexOf('#') + 1);
                names = suffix.matches("[0-9]{1,15}") ? Math.max(names, Long.parseLong(suffix)) : names;
            }
        });
    }

    Variable fresh(Variable like) {
        String name = like.name().replace(UNKNOWN, "");
        int end = name.indexOf('#');
        return like.renamed((end < 0 ? name : name.substring(0, end)) + "#" + ++names);
    }

    List<Variable> fresh(List<Variable> likes) {
        List<Variable> all = new ArrayList<>();
        for (Variable like : likes) {
            all.add(fresh(like));
        }
        return all;
    }

    /** A variable that matching may bind. */
    Variable unknown(Variable like) {
        return like.renamed(UNKNOWN + fresh(like).name());
    }

    static boolean isUnknown(Pattern pattern) {
        return pattern instanceof Variable variable && variable.name().startsWith(UNKNOWN);
    }

    static boolean hasUnknown(Pattern pattern) {
        return !Variables.isGround(pattern) && pattern.contains(Workspace::isUnknown);
    }

    Pattern star(List<? extends Pattern> atoms) {
        return Separation.star(heap, atoms);
    }
}
