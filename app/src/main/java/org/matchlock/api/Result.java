package org.matchlock.api;

import java.util.List;

/**
 * The verdict on one claim.
 *
 * @param claim the claim's full name
 * @param explanation the lines that the command line prints under the verdict: a counterexample, what was left to prove,
 *     or what a proof rests on
 */
public record Result(String claim, Verdict verdict, List<String> explanation) {
    public Result {
        explanation = List.copyOf(explanation);
    }
}
