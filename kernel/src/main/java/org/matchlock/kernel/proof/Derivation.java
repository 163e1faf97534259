package org.matchlock.kernel.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.logic.Pattern;

/** A step of a proof with the steps that it rests on. It is only a claim until the kernel has checked it. */
public final class Derivation {
    private final String rule;
    private final Pattern conclusion;
    private final List<Derivation> premises;
    private final Hint hint;

    public Derivation(String rule, Pattern conclusion, List<Derivation> premises, Hint hint) {
        this.rule = rule;
        this.conclusion = conclusion;
        this.premises = List.copyOf(premises);
        this.hint = hint;
    }

    /** The rule's {@link Rule#label}. */
    public String rule() {
        return rule;
    }

    public Pattern conclusion() {
        return conclusion;
    }

    public List<Derivation> premises() {
        return premises;
    }

    public Hint hint() {
        return hint;
    }

    /** Every step once, each after its premises. */
    public List<Derivation> steps() {
        Set<Derivation> ordered = new LinkedHashSet<>();
        addSteps(ordered);
        return List.copyOf(ordered);
    }

    private void addSteps(Set<Derivation> ordered) {
        if (!ordered.contains(this)) {
            for (Derivation premise : premises) {
                premise.addSteps(ordered);
            }
            ordered.add(this);
        }
    }
}
