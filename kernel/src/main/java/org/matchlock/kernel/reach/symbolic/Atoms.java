package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.kernel.reach.symbolic.Connectives.*;
import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/**
 * Equality and truth of defined terms in normal form, as predicates. Every comparison of numbers becomes {@code <=} or its
 * negation, so that opposite conditions are seen to be so.
 */
final class Atoms {
    private final Simplifier context;

    Atoms(Simplifier context) {
        this.context = context;
    }

    /** That a Boolean term is true. */
    Pattern holds(Pattern term) {
        if (term instanceof Value(Sort _, Boolean truth)) {
            return truth ? TOP : BOTTOM;
        }
        Choice choice = cases(term);
        if (choice != null) {
            return context.known(ifThenElse(holds(choice.condition()), holds(choice.yes()), holds(choice.no())));
        }
        Operation operation = term instanceof Application call ? call.symbol().operation() : null;
        if (operation == null) {
            return opaque(term, Value.TRUE);
        }
        Pattern first = term.children().getFirst();
        Pattern last = term.children().getLast();
        return switch (operation) {
            case NOT -> negate(holds(first));
            case AND -> context.known(all(holds(first), holds(last)));
            case OR -> context.known(any(holds(first), holds(last)));
            case IMPLIES -> any(negate(holds(first)), holds(last));
            case EQUAL -> same(first, last);
            case UNEQUAL, XOR -> negate(same(first, last));
            case LESS_EQUAL -> atMost(first, last);
            case GREATER_EQUAL -> atMost(last, first);
            case LESS -> negate(atMost(last, first));
            case GREATER -> negate(atMost(first, last));
            case MEMBER ->
                Parts.isKeyed(last.sort()) || last.sort().domain() == Domain.SEQ
                        ? context.keyed.has(first, last)
                        : opaque(term, Value.TRUE);
            case SUBSET -> Parts.isKeyed(last.sort()) ? context.keyed.includes(last, first) : opaque(term, Value.TRUE);
            default -> opaque(term, Value.TRUE);
        };
    }

    private static @Nullable Choice cases(Pattern term) {
        return Operation.IF.heads(term)
                ? new Choice(
                        term.children().get(0),
                        term.children().get(1),
                        term.children().get(2))
                : Choice.in(term);
    }

    Pattern atMost(Pattern left, Pattern right) {
        BigInteger difference =
                left.sort().equals(Sort.INT) ? Linear.difference(left, right).value() : null;
        if (difference != null) {
            return difference.signum() <= 0 ? TOP : BOTTOM;
        }
        return context.known(isTrue(Operation.LESS_EQUAL.of(left, right)));
    }

    /** That a call to a partial function is defined. */
    Pattern defined(Application call) {
        Pattern atom = context.known(ceil(call));
        Pattern byLemma = isDecided(atom) ? null : context.equations.predicate(call);
        return byLemma != null ? byLemma : atom;
    }

    Pattern same(Pattern left, Pattern right) {
        if (left.equals(right)) {
            return TOP;
        }
        Sort sort = left.sort();
        if (sort.equals(Sort.BOOL)
                && (left instanceof Value
                        || right instanceof Value
                        || !(left instanceof Variable || right instanceof Variable))) {
            return Formulas.equivalent(holds(left), holds(right));
        }
        boolean solves = left instanceof Variable || right instanceof Variable;
        Choice choice = solves || sort.domain().isNumber() ? null : cases(left);
        if (choice != null) {
            return ifThenElse(holds(choice.condition()), same(choice.yes(), right), same(choice.no(), right));
        }
        if (!solves && !sort.domain().isNumber() && cases(right) != null) {
            return same(right, left);
        }
        if (sort.equals(Sort.INT)) {
            return sameNumber(left, right);
        }
        if (Parts.isKeyed(sort) || sort.domain() == Domain.SEQ) {
            return new CollectionEquality(context).same(left, right);
        }
        return sameStructure(left, right);
    }

    private Pattern sameNumber(Pattern left, Pattern right) {
        Linear difference = Linear.difference(left, right);
        BigInteger value = difference.value();
        if (value != null) {
            return value.signum() == 0 ? TOP : BOTTOM;
        }
        Pattern part = difference.onlyPart();
        Pattern solution = part instanceof Variable ? difference.solve(part) : null;
        return part != null && solution != null ? opaque(part, solution) : opaque(left, right);
    }

    private Pattern sameStructure(Pattern left, Pattern right) {
        List<Pair> parts = context.constructors.decompose(left, right, false);
        if (parts == null) {
            return BOTTOM;
        }
        if (!Constructors.isUnknown(parts)) {
            List<Pattern> conditions = new ArrayList<>();
            for (Pair part : parts) {
                conditions.add(same(part.left(), part.right()));
                if (isBottom(conditions.getLast())) {
                    return BOTTOM;
                }
            }
            return all(conditions);
        }
        if ((left instanceof Variable one && context.constructors.isInside(one, right))
                || (right instanceof Variable other && context.constructors.isInside(other, left))) {
            return BOTTOM;
        }
        if (context.terms.isAppend(left)
                && context.terms.isAppend(right)
                && left.children().get(0).equals(right.children().get(0))) {
            return same(left.children().get(1), right.children().get(1));
        }
        return opaque(left, right);
    }

    /** An equation that does not come apart. Only a fact or a lemma can decide it. */
    Pattern opaque(Pattern left, Pattern right) {
        boolean ordered =
                right instanceof Value || (!(left instanceof Value) && PatternOrder.compare(left, right) >= 0);
        Pattern atom = context.known(ordered ? equal(left, right) : equal(right, left));
        Pattern byLemma = isDecided(atom) || !context.semantics.hasPredicateLemmas()
                ? null
                : context.equations.predicate((Application) Operation.EQUAL.of(left, right));
        return byLemma != null ? byLemma : atom;
    }
}
