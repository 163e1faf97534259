package org.matchlock.app.prove;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certified;
import org.matchlock.app.report.BasisReport;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.theory.Claim;

/** Replays the entries of certificates in the kernel, each within a time limit. */
public record Checking(Solver solver, Duration timeout, Deadline stop) {
    /** How a claim fared. */
    public enum Status {
        CHECKED,
        VACUOUS,
        REJECTED,
        MISSING,
        UNKNOWN
    }

    /** A claim's status, with what it rests on or why it failed. */
    public record Finding(String name, Status status, List<String> lines) {}

    /** Checks each entry against the claims of its name in the source, or with no source, against its own statement. */
    public void check(List<Certified> entries, @Nullable List<Claim> source, Consumer<Finding> listener) {
        Map<String, List<Claim>> uncovered = Objects.requireNonNullElse(source, List.<Claim>of()).stream()
                .collect(Collectors.groupingBy(Claim::name, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<Claim>> byName = Map.copyOf(uncovered);
        for (Certified entry : entries) {
            String name = entry.claim().name();
            List<Claim> targets = source == null ? List.of(entry.claim()) : byName.getOrDefault(name, List.of());
            uncovered.remove(name);
            if (targets.isEmpty()) {
                listener.accept(new Finding(name, Status.REJECTED, List.of("the source has no claim of this name")));
            }
            targets.forEach(target -> listener.accept(check(entry, target)));
        }
        for (String name : uncovered.keySet()) {
            listener.accept(new Finding(name, Status.MISSING, List.of("no certificate has this claim of the source")));
        }
    }

    private Finding check(Certified entry, Claim claim) {
        BasisReport report = new BasisReport(claim.theory());
        try {
            Theorem theorem = entry.checkAgainst(claim, solver, stop.within(timeout));
            return new Finding(
                    claim.name(),
                    entry.vacuous() ? Status.VACUOUS : Status.CHECKED,
                    report.of(claim.pattern(), theorem.basis()));
        } catch (Rejection e) {
            return new Finding(claim.name(), Status.REJECTED, report.of(e));
        } catch (Deadline.Expired e) {
            return new Finding(claim.name(), Status.UNKNOWN, List.of(String.valueOf(e.getMessage())));
        }
    }
}
