package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.and;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** A match of a pattern with a state, as far as it has come. A search copies it before each choice. */
final class Fit {
    /**
     * A piece that the pattern asks for.
     *
     * @param heap the variable for the part of the heap that an abstraction describes
     * @param mustExist whether it has to be a piece of the state as it stands
     * @param depth how many foldings have taken nothing from the heap on the way here
     */
    record Want(Pattern piece, Pattern heap, boolean mustExist, int depth) {}

    /** A use of a folding, with the value of each of its variables. Those of its parts are the heaps of other uses, or of the state. */
    record Use(Folding folding, Map<Variable, Pattern> values) {}

    /** What is left of the state's heap. */
    final List<Pattern> rest;

    final List<Want> wants;
    /** Equations from the pattern to the state that wait for more of their variables. */
    final List<Equals> equations;
    /** Each comes before the uses that make its parts. */
    final List<Use> uses;

    private final Map<Variable, Pattern> bindings;

    Fit() {
        rest = new ArrayList<>();
        wants = new ArrayList<>();
        equations = new ArrayList<>();
        uses = new ArrayList<>();
        bindings = new HashMap<>();
    }

    Fit(Fit other) {
        rest = new ArrayList<>(other.rest);
        wants = new ArrayList<>(other.wants);
        equations = new ArrayList<>(other.equations);
        uses = new ArrayList<>(other.uses);
        bindings = new HashMap<>(other.bindings);
    }

    /** A variable to be found. No state has a name of this form. */
    static Variable unknown(String stem, int number, Sort sort) {
        return new Variable("~" + stem + "~" + number, sort);
    }

    static boolean isUnknown(Pattern pattern) {
        return pattern instanceof Variable variable && variable.name().startsWith("~");
    }

    static boolean isKnown(Pattern resolved) {
        return Variables.isGround(resolved) || !resolved.contains(Fit::isUnknown);
    }

    void bind(Pattern unknown, Pattern value) {
        bindings.put((Variable) unknown, value);
    }

    Pattern resolve(Pattern pattern) {
        if (pattern instanceof Variable variable) {
            Pattern value = bindings.get(variable);
            return value == null ? variable : resolve(value);
        }
        return Variables.isGround(pattern) ? pattern : pattern.map(this::resolve);
    }

    /** What the foldings ask of numbers and data. */
    List<Pattern> conditions() {
        return uses.stream()
                .map(use -> resolve(Substitution.of(use.values).apply(and(use.folding.layout.conditions()))))
                .toList();
    }
}
