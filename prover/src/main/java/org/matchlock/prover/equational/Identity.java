package org.matchlock.prover.equational;

import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;

/** An equation that holds for all values of its unknowns, with the instances of earlier ones from which it follows. */
final class Identity {
    /** An earlier identity under a substitution. */
    record Use(Identity identity, Map<AnyVariable, Pattern> bindings) {}

    final Pattern left;
    final Pattern right;
    final List<Use> uses;
    final Set<Variable> unknowns;
    final boolean isOriented;

    private Identity(Pattern left, Pattern right, List<Use> uses) {
        this.left = left;
        this.right = right;
        this.uses = uses;
        this.unknowns = Terms.unknowns(equation());
        this.isOriented = Terms.isGreater(left, right);
    }

    /** The greater side comes first, and the unknowns are numbered from zero, so that repeats are equal. */
    static Identity of(Pattern one, Pattern other, List<Use> uses) {
        boolean swapped = Terms.isGreater(other, one);
        Pattern equation = swapped ? equal(other, one) : equal(one, other);
        Set<Variable> unknowns = Terms.unknowns(equation);
        uses.forEach(use -> use.bindings.values().forEach(term -> unknowns.addAll(Terms.unknowns(term))));
        Substitution renaming = Substitution.of(numbered(unknowns, 0));
        List<Use> renamed = new ArrayList<>();
        for (Use use : uses) {
            Map<AnyVariable, Pattern> bindings = new HashMap<>(use.bindings);
            bindings.replaceAll((_, term) -> renaming.apply(term));
            renamed.add(new Use(use.identity, bindings));
        }
        return new Identity(
                renaming.apply(equation.children().get(0)),
                renaming.apply(equation.children().get(1)),
                renamed);
    }

    /** An equation that is given, whose unknowns are already numbered from zero. */
    static Identity verbatim(Pattern equation) {
        return new Identity(equation.children().get(0), equation.children().get(1), List.of());
    }

    static Map<AnyVariable, Pattern> numbered(Set<Variable> variables, int first) {
        Map<AnyVariable, Pattern> renaming = new LinkedHashMap<>();
        variables.forEach(variable -> renaming.put(variable, Terms.unknown(first + renaming.size(), variable.sort())));
        return renaming;
    }

    Pattern equation() {
        return equal(left, right);
    }

    /** The directions in which it may rewrite, each as the side to replace and its replacement. */
    List<List<Pattern>> directions() {
        return isOriented ? List.of(List.of(left, right)) : List.of(List.of(left, right), List.of(right, left));
    }

    Use asItIs() {
        return new Use(this, numbered(unknowns, 0));
    }
}
