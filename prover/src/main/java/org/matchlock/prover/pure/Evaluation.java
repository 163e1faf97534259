package org.matchlock.prover.pure;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/**
 * Computes with the defining equations, as far as the shapes of the arguments allow. It proves nothing: it serves the search
 * for counterexamples, where only an answer of {@code top} or {@code bottom} counts.
 */
public final class Evaluation {
    private static final int MOST_UNFOLDINGS = 100_000;
    private static final int DEEPEST = 5_000;
    private static final TriggerMatcher MATCHER = new TriggerMatcher(List::of);

    private final Laws laws;
    private final Deadline deadline;
    private final Map<Pattern, Pattern> known = new HashMap<>();
    private int unfoldings;
    private int depth;

    public Evaluation(Laws laws, Deadline deadline) {
        this.deadline = deadline;
        this.laws = laws;
    }

    public Pattern of(Pattern pattern) {
        if (pattern.children().isEmpty() && !(pattern instanceof Application)) {
            return pattern;
        }
        Pattern result = known.get(pattern);
        if (result == null) {
            result = computed(pattern);
            known.put(pattern, result);
        }
        return result;
    }

    private Pattern computed(Pattern pattern) {
        if (pattern instanceof Forall(Variable bound, Implies(Equals(Application test, Pattern truth), Pattern body))
                && Operation.MEMBER.heads(test)
                && test.argument(0).equals(bound)
                && truth.equals(Value.TRUE)
                && !Variables.isFree(bound, test.argument(1))) {
            List<Pattern> items = items(of(test.argument(1)));
            if (items != null) {
                return of(and(items.stream()
                        .map(item -> Substitution.of(bound, item).apply(body))
                        .toList()));
            }
        }
        if (Operation.IF.heads(pattern)) {
            return of(pattern.children().get(0)) instanceof Value choice
                    ? of(pattern.children().get(choice.equals(Value.TRUE) ? 1 : 2))
                    : pattern;
        }
        Pattern inside = pattern.map(this::of);
        if (inside instanceof Equals(Pattern left, Pattern right) && !left.isPredicate()) {
            return equality(left, right);
        }
        return inside instanceof Application call ? applied(call) : NormalForm.ofHead(inside);
    }

    private Pattern applied(Application call) {
        if (Law.isDefined(call.symbol())) {
            return unfolded(call);
        }
        List<Pattern> items =
                Operation.SIZE.heads(call) || Operation.REVERSE.heads(call) ? items(call.argument(0)) : null;
        if (items == null || call.argument(0).sort().domain() == Domain.SET) {
            return NormalForm.ofHead(call);
        }
        return Operation.SIZE.heads(call)
                ? Value.number(call.sort(), items.size())
                : Parts.join(call.sort(), Parts.operands(call.argument(0)).reversed());
    }

    private Pattern unfolded(Application call) {
        deadline.check();
        for (Law law : unfoldings++ < MOST_UNFOLDINGS && depth < DEEPEST ? laws.about(call.symbol()) : List.<Law>of()) {
            Pattern statement = law.fact().statement();
            Pattern guard = statement instanceof Implies implication ? implication.premise() : TOP;
            Application head = Objects.requireNonNull(law.trigger());
            Pattern body = body(statement instanceof Implies implication ? implication.conclusion() : statement, head);
            // A recursion that takes nothing apart would not end on unknown arguments.
            if (body == null || !law.fact().isAxiom() || (law.cost() > 1 && !Variables.isGround(call))) {
                continue;
            }
            for (Map<Variable, Pattern> match : MATCHER.arguments(head.arguments(), call.arguments(), Map.of())) {
                Substitution values = Substitution.of(match);
                depth++;
                Pattern result = values.apply(head).map(this::of).equals(call)
                                && of(values.apply(guard)).equals(TOP)
                        ? of(values.apply(body))
                        : null;
                depth--;
                if (result != null) {
                    return result;
                }
            }
        }
        return call;
    }

    private static @Nullable Pattern body(Pattern equation, Application head) {
        if ((equation instanceof Equals || equation instanceof Iff)
                && equation.children().getFirst().equals(head)) {
            return equation.children().getLast();
        }
        return equation.equals(head) ? TOP : equation.equals(not(head)) ? BOTTOM : null;
    }

    private Pattern equality(Pattern left, Pattern right) {
        if (Operation.MEMBER.heads(left) && right.equals(Value.TRUE)) {
            List<Pattern> items = items(left.children().getLast());
            if (items != null) {
                return of(or(items.stream()
                        .map(item -> equal(left.children().getFirst(), item))
                        .toList()));
            }
        }
        if (left instanceof Application one
                && right instanceof Application other
                && one.symbol().kind() == Symbol.Kind.CONSTRUCTOR
                && other.symbol().kind() == Symbol.Kind.CONSTRUCTOR) {
            return one.symbol().equals(other.symbol()) ? pairwise(one.arguments(), other.arguments()) : BOTTOM;
        }
        List<Pattern> first = left.sort().domain() == Domain.SEQ ? items(left) : null;
        List<Pattern> second = first == null ? null : items(right);
        return first != null && second != null ? pairwise(first, second) : NormalForm.ofHead(equal(left, right));
    }

    private Pattern pairwise(List<Pattern> left, List<Pattern> right) {
        return left.size() != right.size()
                ? BOTTOM
                : of(and(IntStream.range(0, left.size())
                        .mapToObj(i -> equal(left.get(i), right.get(i)))
                        .toList()));
    }

    /** The elements of a sequence, a set or a multiset that lists them all. */
    private static @Nullable List<Pattern> items(Pattern collection) {
        List<Pattern> items = new ArrayList<>();
        boolean joined = Operation.CONCAT.heads(collection) || Operation.UNION.heads(collection);
        for (Pattern part : joined ? collection.children() : List.of(collection)) {
            if (Operation.SINGLETON.heads(part)) {
                items.add(part.children().getFirst());
            } else if (!Operation.EMPTY.heads(part)) {
                return null;
            }
        }
        return items;
    }
}
