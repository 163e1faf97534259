package org.matchlock.prover.reach;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.Theorem;
import org.matchlock.logic.Location;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;

/**
 * What became of one claim.
 *
 * @param outcome the verdict, about the claim as {@link ReachProver#stated} gives it
 * @param witness the run that refutes the claim, or with {@code unknown} one that ends in an error
 * @param leansOn the other claims that the proof uses, directly or not
 * @param proof the tree that the search built, whether or not it is complete
 */
public record Result(
        Claim claim,
        Outcome outcome,
        @Nullable Failure failure,
        @Nullable Witness witness,
        List<Claim> leansOn,
        @Nullable Node proof) {
    /** Something that a proof rests on without having shown it. */
    public record Assumption(String what, Location location) {}

    public Verdict verdict() {
        return outcome.verdict();
    }

    /** The lemmas, trusted claims and unchecked side conditions that the kernel met in the proof. */
    public List<Assumption> assumptions() {
        Theorem theorem = outcome.theorem();
        Set<Assumption> all = new LinkedHashSet<>();
        if (theorem != null) {
            for (Axiom axiom : theorem.basis().axioms()) {
                if (axiom.trusted()) {
                    all.add(new Assumption(axiom.name(), axiom.location()));
                }
            }
            for (RewriteRule rule : theorem.basis().rules()) {
                if (rule.kind() == RewriteRule.Kind.SIMPLIFICATION
                        || rule.attributes().has("smt-lemma")) {
                    all.add(new Assumption(("the lemma " + rule.label()).strip(), rule.location()));
                }
            }
        }
        return all.stream()
                .sorted(Comparator.comparing((Assumption each) -> each.location.file())
                        .thenComparingInt(each -> each.location.line()))
                .toList();
    }
}
