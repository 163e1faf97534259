package org.matchlock.app.prove;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.app.report.ClaimReport.Detail;
import org.matchlock.app.report.Evidence;
import org.matchlock.languages.theory.Notation;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.goal.Counterexample;

/** The claims of a {@code .mlt} file. */
public final class TheoryClaims implements Claims {
    private final TheoryFile file;
    private final Map<Theory, Notation> notations = new HashMap<>();

    public TheoryClaims(TheoryFile file) {
        this.file = file;
        for (TheoryBlock block : file.blocks()) {
            notations.put(block.theory(), block.notation());
        }
    }

    @Override
    public List<Claim> all() {
        return file.claims();
    }

    @Override
    public Set<Path> files() {
        return file.blocks().stream()
                .map(block -> Path.of(block.location().file()))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Outcome> decide(List<Claim> chosen, Proving proving, Consumer<ClaimReport> listener) {
        return proving.prover().prove(chosen, proving.timeout(), outcome -> listener.accept(report(outcome)));
    }

    private ClaimReport report(Outcome outcome) {
        Notation notation = requireNonNull(notations.get(outcome.claim().theory()));
        List<Detail> details = new ArrayList<>();
        String reason = outcome.reason();
        if (outcome.counterexample() != null) {
            addCounterexample(outcome.counterexample(), notation, details);
        }
        if (!outcome.left().isEmpty()) {
            String heading = outcome.claim().proof().isEmpty() ? "left to prove:" : "at issue:";
            details.add(new Detail(
                    "left",
                    heading,
                    outcome.left().stream().map(notation::print).collect(Collectors.joining("\n"))));
        }
        if (outcome.theorem() != null) {
            if (!outcome.lemmas().isEmpty()) {
                details.add(new Detail("lemmas", "using", String.join(", ", outcome.lemmas())));
            }
            boolean vacuous = outcome.verdict() == Verdict.VACUOUS;
            List<String> axioms = outcome.theorem().basis().axioms().stream()
                    .filter(axiom -> vacuous || axiom.trusted())
                    .map(axiom -> axiom.name() + " (line " + axiom.location().line() + ")")
                    .sorted()
                    .toList();
            reason = vacuous && reason.isEmpty() ? "the axioms are inconsistent, so the theory has no model" : reason;
            if (!axioms.isEmpty()) {
                details.add(new Detail(
                        vacuous ? "axioms" : "trusted",
                        vacuous ? "the contradiction uses:" : "assumes the trusted:",
                        String.join(", ", axioms)));
            }
        }
        return new ClaimReport(
                        outcome.claim().name(),
                        outcome.location(),
                        outcome.verdict(),
                        outcome.millis(),
                        reason,
                        details)
                .withEvidence(new Evidence.Logical(outcome, notation::display));
    }

    private static void addCounterexample(Counterexample counterexample, Notation notation, List<Detail> details) {
        if (!counterexample.valuation().isEmpty()) {
            String values = counterexample.valuation().entrySet().stream()
                    .map(entry -> entry.getKey().name() + " = " + notation.display(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", "));
            details.add(new Detail("valuation", "it fails for", values));
        }
        if (counterexample.unmatched() != null) {
            details.add(new Detail("unmatched", "it is not matched by", notation.display(counterexample.unmatched())));
        }
        FiniteModel model = counterexample.model();
        if (model != null && !(model.carriers().isEmpty() && model.tables().isEmpty())) {
            details.add(new Detail("countermodel", "", notation.print(model)));
        }
    }
}
