package org.matchlock.kernel.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** A claim {@code source -> Eventually(exists existentials . target)}, taken apart. The variables are its free ones. */
public record Reachability(
        Pattern source,
        boolean onAllPaths,
        Sort sort,
        List<Variable> existentials,
        Pattern target,
        Set<Variable> variables) {
    /** Null if the pattern is no such claim. */
    public static @Nullable Reachability of(Pattern claim) {
        if (!(claim instanceof Implies(Pattern source, Eventually(boolean onAllPaths, Sort sort, Pattern target)))) {
            return null;
        }
        List<Variable> existentials = new ArrayList<>();
        while (target instanceof Exists(Variable variable, Pattern body)) {
            existentials.add(variable);
            target = body;
        }
        return new Reachability(source, onAllPaths, sort, existentials, target, Variables.free(claim));
    }
}
