package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** The steps that need no guesswork: covering the goal, justifying a cover, splitting, and forced unfolding. */
final class Closing {
    /** What trying to close a branch gave: a script, or else hints at what is missing. */
    record Attempt(
            @Nullable Step script,
            Covering covering,
            @Nullable Pattern doubt) {}

    /** Goes on from a branch. */
    interface Continuation {
        @Nullable
        Step from(Branch branch);
    }

    private static final int FEW = 2;
    private static final int STEPS = 1500;
    private static final int MOST_MATCHES = 12;
    private static final long SMALL = 8 * Numbers.SCALE;

    private final Library library;

    Closing(Library library) {
        this.library = library;
    }

    Attempt attempt(Branch branch, Target target, int round) {
        Covering covering = new Covering(
                branch, Covering.Mode.WHOLE, STEPS * round + 20 * branch.live().size());
        if (branch.facts.isContradictory()) {
            return new Attempt(Step.absurd(), covering, null);
        }
        List<Step> scripts = new ArrayList<>();
        List<Match> failed = new ArrayList<>();
        covering.any(target.cases(), match -> {
            Step script = justified(branch, match, chosen -> target.close(chosen, match));
            if (script == null && failed.add(match) && failed.size() >= MOST_MATCHES * round) {
                covering.stop();
            }
            return script != null && scripts.add(script);
        });
        if (!scripts.isEmpty() || branch.entails(BOTTOM)) {
            return new Attempt(scripts.isEmpty() ? Step.absurd() : scripts.getFirst(), covering, null);
        }
        Pattern doubt = failed.stream()
                .filter(match -> branch.questions().allows(and(match.doubts())))
                .map(match -> doubt(branch, match))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Attempt(null, covering, doubt);
    }

    /** The first obligation that does not follow, if there is one. */
    static @Nullable Pattern doubt(Branch branch, Match match) {
        return match.doubts().stream()
                .filter(one -> !branch.entails(one))
                .findFirst()
                .orElse(null);
    }

    /** Shows that the obligations of a match follow, makes its choice, and goes on. */
    @Nullable
    Step justified(Branch branch, Match match, Continuation next) {
        Pattern obligation = match.obligation();
        boolean calls =
                obligation.contains(Functions::isCall) && !library.pureFacts().isEmpty();
        if (calls ? branch.facts.truth(obligation) == Truth.TRUE : branch.entails(obligation)) {
            return chosen(branch, match, next);
        }
        Pattern pure = and(and(match.doubts()), exists(match.chosen(), match.choice()));
        return branch.entails(and(match.ownership()))
                ? byTheory(branch, pure, noted -> chosen(noted, match, next))
                : null;
    }

    /** Notes a predicate that follows from the branch's pure facts with the help of the theory's axioms and lemmas. */
    @Nullable
    Step byTheory(Branch branch, Pattern predicate, Continuation next) {
        List<Pattern> known = new ArrayList<>(branch.facts.constraints());
        if (library.pureFacts().isEmpty()
                || !and(Atoms.concat(known, List.of(predicate))).contains(Functions::isCall)) {
            return null;
        }
        if (branch.questions().failsInASample(predicate)) {
            return null;
        }
        Derivation derivation = library.provePure(implies(and(known), predicate));
        if (derivation == null) {
            return branch.entails(predicate) ? next.from(branch) : null;
        }
        Step script = next.from(branch.assuming(predicate));
        Derivation fact = Steps.propositionally(not(and(and(known), not(predicate))), List.of(derivation));
        return script == null
                ? null
                : Step.fact(Lemma.of(fact, library.work.heap, false), Map.of()).then(List.of(script));
    }

    private static @Nullable Step chosen(Branch branch, Match match, Continuation next) {
        if (match.chosen().isEmpty()) {
            return next.from(branch);
        }
        Pattern claim = exists(match.chosen(), match.choice());
        List<Step> branches = all(branch.have(claim, match.chosen()), next);
        return branches == null ? null : Step.have(claim, branches);
    }

    /** The scripts for all the branches of a step, or null if one has none. */
    static @Nullable List<Step> all(List<Branch> branches, Continuation next) {
        List<Step> scripts = new ArrayList<>();
        for (Branch branch : branches) {
            Step script = branch.facts.isContradictory() ? Step.absurd() : next.from(branch);
            if (script == null) {
                return null;
            }
            scripts.add(branch.enter(script));
        }
        return scripts;
    }

    static @Nullable Step split(Branch branch, Pattern predicate, Continuation holds, Continuation fails) {
        Pattern claim = new Or(List.of(new And(List.of(not(not(predicate)))), not(predicate)));
        List<Branch> cases = branch.have(claim, List.of());
        List<Step> first = all(cases.subList(0, 1), holds);
        List<Step> second = first == null ? null : all(cases.subList(1, 2), fails);
        return first == null || second == null ? null : Step.have(claim, Atoms.concat(first, second));
    }

    static @Nullable Step use(
            Branch branch, Lemma lemma, Map<Variable, Pattern> bindings, Step cover, BitSet used, Continuation next) {
        List<Step> branches = all(branch.use(lemma, bindings, used, false), next);
        return branches == null
                ? null
                : Step.instance("use", lemma, bindings, cover).then(branches);
    }

    List<Branch> cases(Branch branch, int part) {
        Definition definition = library.definition(branch.atom(part));
        return branch.use(
                Objects.requireNonNull(definition.unfolding()),
                definition.bindings(branch.atom(part)),
                Atoms.single(part),
                branch.isMeasured(part));
    }

    @Nullable
    Step unfold(Branch branch, int part, Continuation next) {
        Definition definition = library.definition(branch.atom(part));
        List<Step> branches = all(cases(branch, part), next);
        return branches == null
                ? null
                : Step.instance(
                                "use",
                                Objects.requireNonNull(definition.unfolding()),
                                definition.bindings(branch.atom(part)),
                                Step.only(part))
                        .then(branches);
    }

    List<Integer> unfoldable(Branch branch) {
        return branch.live().stream()
                .filter(part -> library.unfolding(branch.atom(part)) != null)
                .toList();
    }

    /** Whether some case of the part has a cell at one of the keys. */
    boolean exposes(Branch branch, int part, Set<Pattern> keys) {
        Definition definition = library.definition(branch.atom(part));
        return definition.cases().stream()
                .flatMap(body -> Lemma.instance(
                        body, definition.bindings(branch.atom(part)), library.work.fresh(body.variables()))
                        .atoms()
                        .stream())
                .anyMatch(atom -> Atoms.isCell(atom) && keys.contains(Atoms.key(atom)));
    }

    /** A part that is worth unfolding at once, because it has one case and that cannot go on for ever; or -1. */
    int forced(Branch branch, Set<Pattern> urgent) {
        for (int part : unfoldable(branch)) {
            Pattern atom = branch.atom(part);
            if (!(atom instanceof Application) && unfoldable(branch).size() <= FEW) {
                return part;
            }
            boolean recursive = library.isRecursive(atom);
            if (recursive
                    && !branch.bases(part).isEmpty()
                    && branch.bases(part).stream().anyMatch(base -> base.keys().isEmpty())
                    && branch.bases(part).stream().anyMatch(base -> !base.keys().isEmpty())) {
                continue;
            }
            List<Branch> possible = cases(branch, part).stream()
                    .filter(one -> !one.facts.isContradictory())
                    .toList();
            boolean ends = possible.stream()
                    .allMatch(one -> unfoldable(one).size() < unfoldable(branch).size());
            if (possible.size() <= 1
                    && (!recursive
                            || ends
                            || possible.stream().anyMatch(one -> hasCellAt(one, urgent))
                            || isSmall(branch, atom))) {
                return part;
            }
        }
        return -1;
    }

    private static boolean hasCellAt(Branch branch, Set<Pattern> keys) {
        return keys.stream()
                .map(branch.facts::resolve)
                .anyMatch(key -> branch.atoms(branch.live()).stream()
                        .anyMatch(atom -> Atoms.isCell(atom) && Atoms.key(atom).equals(key)));
    }

    private boolean isSmall(Branch branch, Pattern atom) {
        Linear size = library.numbers.size(List.of(atom));
        BigInteger most = size == null ? null : branch.facts.range(size).high();
        return most != null && most.compareTo(BigInteger.valueOf(SMALL)) <= 0;
    }

    /** A predicate that tells apart the bases of some part, or null. Parts that may clash over a key come first. */
    static @Nullable Pattern undecided(Branch branch, Set<Pattern> keys) {
        Map<Pattern, Integer> claims = new HashMap<>();
        Map<Integer, Set<Pattern>> own = new LinkedHashMap<>();
        keys.forEach(key -> claims.put(key, 1));
        for (int part : branch.live()) {
            own.put(
                    part,
                    branch.bases(part).stream()
                            .flatMap(base -> base.keys().stream())
                            .map(branch.facts::resolve)
                            .collect(Collectors.toSet()));
            Objects.requireNonNull(own.get(part)).forEach(key -> claims.merge(key, 2, Integer::sum));
        }
        return own.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().stream()
                        .mapToInt(key -> claims.getOrDefault(key, 0))
                        .max()
                        .orElse(0)))
                .flatMap(entry -> branch.bases(entry.getKey()).stream())
                .flatMap(base -> base.literals().stream())
                .map(branch.facts::resolve)
                .filter(literal -> literal instanceof Equals
                        && Terms.bound(literal) == null
                        && branch.facts.truth(literal) == Truth.UNKNOWN)
                .findFirst()
                .orElse(null);
    }
}
