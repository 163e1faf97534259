package org.matchlock.logic.theory;

import java.util.List;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;

/**
 * A line of a written proof, unchecked. The rule is its name as written, such as {@code modus-ponens}. The premises are
 * step numbers. The reference is the name after {@code axiom} or {@code claim}, and is otherwise empty.
 */
public record ProofStep(
        int number, Pattern pattern, String rule, List<Integer> premises, String reference, Location location) {
    public ProofStep {
        premises = List.copyOf(premises);
    }
}
