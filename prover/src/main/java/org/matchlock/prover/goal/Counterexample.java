package org.matchlock.prover.goal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.FiniteModel;

/**
 * Values of a claim's free variables, as ground terms, under which it fails.
 *
 * @param model the carriers of the free sorts and the tables of the symbols that nothing defines, if there are any. Over an
 *     infinite carrier, a table holds only the entries that the evaluation looked at.
 * @param unmatched an element that does not match the claim, unless the claim is a predicate
 */
public record Counterexample(
        Map<Variable, Pattern> valuation,
        @Nullable FiniteModel model,
        @Nullable Pattern unmatched) {}
