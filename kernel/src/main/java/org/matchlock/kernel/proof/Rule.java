package org.matchlock.kernel.proof;

import java.util.List;
import java.util.Locale;
import org.matchlock.logic.Pattern;

/** A rule of inference: if a step passes its check and the premises are valid, then so is the conclusion. */
public interface Rule {
    /** The name of the constant, since rules are enums. */
    String name();

    /** Throws a {@link Rejection} unless the step is an instance of this rule. */
    void check(Inference step);

    /** The rule's name in proofs and certificates. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default Derivation derive(Pattern conclusion, Derivation... premises) {
        return derive(conclusion, Hint.NONE, List.of(premises));
    }

    default Derivation derive(Pattern conclusion, Hint hint, List<Derivation> premises) {
        return new Derivation(label(), conclusion, premises, hint);
    }
}
