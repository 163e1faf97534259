package org.matchlock.app.prove;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.app.reach.Specification;
import org.matchlock.app.reach.Verifier;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.app.report.ClaimReport.Detail;
import org.matchlock.app.report.Evidence;
import org.matchlock.logic.Location;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.reach.ReachProver;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;

/** The claims of a K or Kore specification. */
public final class SpecificationClaims implements Claims {
    /**
     * How to treat the claims.
     *
     * @param sharded whether the claims that are not chosen may still be leaned on, once they are proved too
     */
    public record Policy(
            List<String> excluded, List<String> trusted, Settings settings, boolean checksLemmas, boolean sharded) {}

    private final Specification specification;
    private final Policy policy;
    private final List<Claim> claims;

    public SpecificationClaims(Specification specification, Policy policy) {
        this.specification = specification;
        this.policy = policy;
        this.claims = specification.select(List.of(), policy.excluded, policy.trusted);
    }

    @Override
    public List<Claim> all() {
        return claims.stream().filter(claim -> !ReachProver.isTrusted(claim)).toList();
    }

    @Override
    public List<Claim> stated() {
        Theory theory = ReachProver.assuming(specification.theory(), claims);
        return all().stream().map(claim -> ReachProver.stated(claim, theory)).toList();
    }

    @Override
    public Set<Path> files() {
        return Stream.concat(
                        claims.stream().map(Claim::location),
                        specification.theory().rewriting().rules().stream().map(rule -> rule.location()))
                .map(Location::file)
                .distinct()
                .filter(file -> !file.isEmpty() && !file.startsWith("library:"))
                .map(Path::of)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Outcome> decide(List<Claim> chosen, Proving proving, Consumer<ClaimReport> listener) {
        Settings settings = policy.settings.withTimeout(proving.timeout()).withStop(proving.stop());
        Function<Consumer<Result>, Verifier> verifier =
                heard -> new Verifier(specification, proving.solver(), settings, heard);
        List<Outcome> outcomes = new ArrayList<>();
        Consumer<Result> tell = result -> {
            outcomes.add(result.outcome());
            listener.accept(report(result));
        };
        if (policy.checksLemmas) {
            verifier.apply(_ -> {}).checkLemmas().forEach(tell);
        }
        if (!chosen.isEmpty()) {
            InOrder ordered = new InOrder(chosen, tell);
            List<String> names = Stream.concat(chosen.stream(), claims.stream().filter(ReachProver::isTrusted))
                    .map(Claim::name)
                    .toList();
            Consumer<Result> unlessRetried = result -> {
                if (!policy.sharded || result.verdict() != Verdict.UNKNOWN) {
                    ordered.accept(result);
                }
            };
            verifier.apply(unlessRetried).prove(specification.select(names, policy.excluded, policy.trusted));
            if (!ordered.awaited.isEmpty()) {
                // Claims serve each other as circularities, so one may need a claim of another shard.
                verifier.apply(ordered).prove(claims);
            }
        }
        return outcomes;
    }

    /** Passes on the first result of each chosen claim, in the order of the claims. */
    private static final class InOrder implements Consumer<Result> {
        private final Deque<String> awaited = new ArrayDeque<>();
        private final Map<String, Deque<Result>> early = new HashMap<>();
        private final Consumer<Result> next;

        InOrder(List<Claim> chosen, Consumer<Result> next) {
            chosen.forEach(claim -> awaited.add(identity(claim)));
            this.next = next;
        }

        @Override
        public synchronized void accept(Result result) {
            early.computeIfAbsent(identity(result.claim()), _ -> new ArrayDeque<>())
                    .add(result);
            while (!awaited.isEmpty()
                    && !early.getOrDefault(awaited.getFirst(), new ArrayDeque<>())
                            .isEmpty()) {
                next.accept(requireNonNull(early.get(awaited.removeFirst())).removeFirst());
            }
        }

        private static String identity(Claim claim) {
            return claim.name() + " " + claim.location();
        }
    }

    private ClaimReport report(Result result) {
        List<Detail> details = new ArrayList<>();
        List<String> lines = specification.explain(result).details();
        if (!lines.isEmpty()) {
            details.add(new Detail("explanation", "", String.join("\n", lines)));
        }
        String reason = result.verdict() == Verdict.VACUOUS
                ? "no configuration satisfies its left side"
                : result.outcome().reason();
        return new ClaimReport(
                        result.claim().name(),
                        result.claim().location(),
                        result.verdict(),
                        result.outcome().millis(),
                        reason,
                        details)
                .withEvidence(new Evidence.Executed(result, specification.pretty()::apply));
    }
}
