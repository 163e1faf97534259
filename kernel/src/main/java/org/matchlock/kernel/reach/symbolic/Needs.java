package org.matchlock.kernel.reach.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * What evaluation leaves beside a term {@code t}: the pattern that was evaluated equals {@code exists chosen . t /\ constraints
 * /\ defined}, and {@code t} is defined wherever those conditions hold.
 */
public final class Needs {
    private final List<Pattern> defined = new ArrayList<>();
    private final List<Pattern> constraints = new ArrayList<>();
    private final List<Variable> chosen = new ArrayList<>();

    /** The conditions under which the partial functions are defined. */
    public List<Pattern> defined() {
        return defined;
    }

    /** What the parts that are no terms say of the variables that stand for them. */
    public List<Pattern> constraints() {
        return constraints;
    }

    public List<Variable> chosen() {
        return chosen;
    }

    void require(Pattern condition) {
        if (!Connectives.isTop(condition)) {
            defined.add(condition);
        }
    }

    void addAll(Needs other) {
        defined.addAll(other.defined);
        constraints.addAll(other.constraints);
        chosen.addAll(other.chosen);
    }

    public Pattern all() {
        return constraints.isEmpty()
                ? Connectives.all(defined)
                : Connectives.all(Connectives.all(constraints), Connectives.all(defined));
    }
}
