package org.matchlock.prover.equational;

import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Substitution;
import org.matchlock.prover.match.Matcher;

/** Unfailing completion (Bachmair, Dershowitz and Plaisted), smallest identity first, until the goal's sides meet. */
final class Saturation {
    private static final int LARGEST_IDENTITY = 45;
    private static final int MOST_WAITING = 100_000;

    // Matching without laws does not backtrack, so it needs no limit.
    private static final Deadline NEVER = Deadline.never();

    private record Waiting(Identity identity, int size, int age) {}

    private final List<Identity> active = new ArrayList<>();
    private final PriorityQueue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingInt(Waiting::size).thenComparingInt(Waiting::age));
    private final Set<Pattern> seen = new HashSet<>();
    private final Pattern left;
    private final Pattern right;

    Saturation(List<Identity> given, Pattern left, Pattern right) {
        this.left = left;
        this.right = right;
        given.forEach(identity -> waiting.add(new Waiting(identity, 0, waiting.size())));
    }

    /** The uses that join the goal's sides, or nothing if none will. After running out of time it can go on. */
    Optional<List<Identity.Use>> run(Deadline deadline) {
        while (!waiting.isEmpty()) {
            deadline.check();
            Identity next = simplified(waiting.remove().identity);
            if (isRedundant(next.left, next.right)) {
                continue;
            }
            List<Identity> reducible = active.stream()
                    .filter(old -> isReducible(old.left, next) || isReducible(old.right, next))
                    .toList();
            active.removeAll(reducible);
            active.add(next);
            reducible.forEach(old -> waiting.add(new Waiting(old, 0, seen.size())));
            List<Identity.Use> uses = new ArrayList<>();
            if (normal(left, uses).equals(normal(right, uses))) {
                return Optional.of(uses);
            }
            for (Identity other : active) {
                overlap(next, other);
                overlap(other, next);
            }
        }
        return Optional.empty();
    }

    private Identity simplified(Identity identity) {
        List<Identity.Use> uses = new ArrayList<>(List.of(identity.asItIs()));
        Pattern one = normal(identity.left, uses);
        Pattern other = normal(identity.right, uses);
        return uses.size() == 1 ? identity : Identity.of(one, other, uses);
    }

    /** Whether the sides are equal, or differ only by an instance of an active identity. */
    private boolean isRedundant(Pattern one, Pattern other) {
        if (one.equals(other)) {
            return true;
        }
        for (Identity known : active) {
            if (!known.isOriented
                    && (match(known, known.equation(), equal(one, other)) != null
                            || match(known, known.equation(), equal(other, one)) != null)) {
                return true;
            }
        }
        return one instanceof Application a
                && other instanceof Application b
                && a.symbol().equals(b.symbol())
                && IntStream.range(0, a.arguments().size()).allMatch(i -> isRedundant(a.argument(i), b.argument(i)));
    }

    private Pattern normal(Pattern term, List<Identity.Use> uses) {
        Pattern inner = term.map(child -> normal(child, uses));
        for (Identity identity : active) {
            Pattern smaller = rewrite(inner, identity, uses);
            if (smaller != null) {
                return normal(smaller, uses);
            }
        }
        return inner;
    }

    private static boolean isReducible(Pattern term, Identity identity) {
        return term.contains(part -> rewrite(part, identity, new ArrayList<>()) != null);
    }

    private static @Nullable Pattern rewrite(Pattern term, Identity identity, List<Identity.Use> uses) {
        for (List<Pattern> direction : identity.directions()) {
            Map<AnyVariable, Pattern> bindings = match(identity, direction.get(0), term);
            Pattern result = bindings == null || bindings.size() < identity.unknowns.size()
                    ? null
                    : Substitution.of(bindings).apply(direction.get(1));
            if (bindings != null && result != null && (identity.isOriented || Terms.isGreater(term, result))) {
                uses.add(new Identity.Use(identity, bindings));
                return result;
            }
        }
        return null;
    }

    private static @Nullable Map<AnyVariable, Pattern> match(Identity identity, Pattern template, Pattern term) {
        boolean clash = template instanceof Application a
                && !(term instanceof Application b && a.symbol().equals(b.symbol()));
        return clash
                ? null
                : Matcher.first(template, term, identity.unknowns, NEVER).orElse(null);
    }

    /** Queues the critical pairs in which the inner identity rewrites part of a side of the outer. */
    private void overlap(Identity outer, Identity inner) {
        Map<AnyVariable, Pattern> apart = Identity.numbered(inner.unknowns, outer.unknowns.size());
        Substitution renaming = Substitution.of(apart);
        for (List<Pattern> from : inner.directions()) {
            Pattern redex = renaming.apply(from.get(0));
            for (List<Pattern> into : outer.directions()) {
                atEachPart(into.get(0), UnaryOperator.identity(), (part, context) -> {
                    Map<AnyVariable, Pattern> unifier = new HashMap<>();
                    if (Terms.unify(part, redex, unifier)) {
                        List<Identity.Use> uses = new ArrayList<>(
                                List.of(use(outer, outer.asItIs().bindings(), unifier), use(inner, apart, unifier)));
                        Pattern one = normal(Terms.resolve(context.apply(renaming.apply(from.get(1))), unifier), uses);
                        queue(one, normal(Terms.resolve(into.get(1), unifier), uses), uses);
                    }
                });
            }
        }
    }

    private static Identity.Use use(
            Identity identity, Map<AnyVariable, Pattern> renaming, Map<AnyVariable, Pattern> unifier) {
        Map<AnyVariable, Pattern> bindings = new HashMap<>(renaming);
        bindings.replaceAll((_, unknown) -> Terms.resolve(unknown, unifier));
        return new Identity.Use(identity, bindings);
    }

    private static void atEachPart(
            Pattern term, UnaryOperator<Pattern> context, BiConsumer<Pattern, UnaryOperator<Pattern>> visitor) {
        if (!Terms.isUnknown(term)) {
            visitor.accept(term, context);
        }
        for (int i = 0; i < term.children().size(); i++) {
            int position = i;
            atEachPart(
                    term.children().get(i),
                    filling -> {
                        List<Pattern> children = new ArrayList<>(term.children());
                        children.set(position, filling);
                        return context.apply(term.withChildren(children));
                    },
                    visitor);
        }
    }

    private void queue(Pattern one, Pattern other, List<Identity.Use> uses) {
        int size = Patterns.size(one) + Patterns.size(other);
        if (!one.equals(other) && size <= LARGEST_IDENTITY && waiting.size() < MOST_WAITING) {
            Identity identity = Identity.of(one, other, uses);
            if (seen.add(identity.equation())) {
                waiting.add(new Waiting(identity, size, seen.size()));
            }
        }
    }
}
