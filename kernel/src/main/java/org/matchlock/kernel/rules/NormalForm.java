package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.disjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.StandardModel;

/**
 * Simplifications that keep the meaning of a pattern in every model: the laws of symbols, composition of injections,
 * evaluation of built-in operations on known elements, constraint propagation, and the absorption of top and bottom.
 */
public final class NormalForm {
    private NormalForm() {}

    public static Pattern of(Pattern pattern) {
        return ofHead(pattern.map(NormalForm::of));
    }

    /** The normal form of a pattern whose children are in normal form. */
    public static Pattern ofHead(Pattern pattern) {
        if (pattern instanceof Application application) {
            return application(application);
        }
        if (pattern instanceof And || pattern instanceof Or) {
            Set<Pattern> distinct =
                    new LinkedHashSet<>(pattern instanceof And ? conjuncts(pattern) : disjuncts(pattern));
            return withoutConstants(pattern.withChildren(sorted(distinct)));
        }
        if (pattern instanceof Equals(Pattern left, Pattern right)) {
            return equality(left, right);
        }
        if ((pattern instanceof Implies || pattern instanceof Iff)
                && pattern.children().get(0).equals(pattern.children().get(1))) {
            return TOP;
        }
        if (pattern instanceof Iff && pattern.isPredicate()) {
            return ofHead(equal(pattern.children().get(0), pattern.children().get(1)));
        }
        if (pattern instanceof Ceil || pattern instanceof Floor) {
            Pattern operand = pattern.children().get(0);
            return operand.isPredicate()
                    ? operand
                    : pattern instanceof Ceil && Patterns.isFunctional(operand) ? TOP : pattern;
        }
        if (pattern instanceof Binder binder) {
            return Variables.isFree(binder.variable(), binder.body()) ? binder : binder.body();
        }
        return withoutConstants(pattern);
    }

    /** Removes top and bottom from directly under a propositional connective. */
    public static Pattern withoutConstants(Pattern pattern) {
        if (pattern instanceof Not(Pattern operand)) {
            return negation(operand);
        }
        if (pattern instanceof And(List<Pattern> operands)) {
            return operands.contains(BOTTOM) ? BOTTOM : and(operands);
        }
        if (pattern instanceof Or(List<Pattern> operands)) {
            return operands.contains(TOP) ? TOP : or(operands);
        }
        if (pattern instanceof Implies(Pattern premise, Pattern conclusion)) {
            if (premise.equals(BOTTOM) || conclusion.equals(TOP)) {
                return TOP;
            }
            return premise.equals(TOP) ? conclusion : conclusion.equals(BOTTOM) ? negation(premise) : pattern;
        }
        if (pattern instanceof Iff(Pattern left, Pattern right)) {
            if (left.equals(TOP) || right.equals(TOP)) {
                return left.equals(TOP) ? right : left;
            }
            return left.equals(BOTTOM) ? negation(right) : right.equals(BOTTOM) ? negation(left) : pattern;
        }
        return pattern;
    }

    private static Pattern negation(Pattern operand) {
        if (operand instanceof Not(Pattern inner)) {
            return inner;
        }
        return operand.equals(TOP) ? BOTTOM : operand.equals(BOTTOM) ? TOP : not(operand);
    }

    private static Pattern equality(Pattern left, Pattern right) {
        if (left.equals(right)) {
            return TOP;
        }
        if (left.isPredicate() && right.isPredicate()) {
            Pattern equivalence = withoutConstants(iff(left, right));
            return equivalence instanceof Iff(Pattern same, Pattern _) && same.equals(left)
                    ? equal(left, right)
                    : equivalence;
        }
        Pattern one = StandardModel.element(left);
        Pattern other = one == null ? null : StandardModel.element(right);
        if (one != null && other != null) {
            return one.equals(other) ? TOP : BOTTOM;
        }
        if ((left.equals(BOTTOM) && Patterns.isFunctional(right))
                || (right.equals(BOTTOM) && Patterns.isFunctional(left))) {
            return BOTTOM;
        }
        return equal(left, right);
    }

    private static Pattern application(Application application) {
        Symbol symbol = application.symbol();
        List<Pattern> arguments = application.arguments();
        if (arguments.contains(BOTTOM)) {
            return BOTTOM;
        }
        for (Pattern argument : arguments) {
            if (argument instanceof And(List<Pattern> parts) && parts.stream().anyMatch(Pattern::isPredicate)) {
                return withConstraintsOutside(application);
            }
        }
        if (symbol.kind() == Symbol.Kind.INJECTION
                && arguments.get(0) instanceof Application inner
                && inner.symbol().kind() == Symbol.Kind.INJECTION) {
            return apply(Symbol.injection(inner.symbol().argumentSort(0), symbol.resultSort()), inner.argument(0));
        }
        Pattern evaluated = StandardModel.evaluate(application);
        return evaluated != null ? evaluated : symbol.laws().isNone() ? application : moduloLaws(application);
    }

    /** σ(…, φ ∧ p, …) = σ(…, φ, …) ∧ p, for a predicate p. */
    private static Pattern withConstraintsOutside(Application application) {
        List<Pattern> outside = new ArrayList<>();
        List<Pattern> arguments = new ArrayList<>();
        for (Pattern argument : application.arguments()) {
            List<Pattern> inside = new ArrayList<>();
            for (Pattern part : conjuncts(argument)) {
                (part.isPredicate() ? outside : inside).add(part);
            }
            arguments.add(and(inside));
        }
        outside.add(ofHead(application.withChildren(arguments)));
        return ofHead(new And(outside));
    }

    private static Pattern moduloLaws(Application application) {
        Symbol symbol = application.symbol();
        List<Pattern> operands = Patterns.operands(symbol, application);
        if (symbol.laws().commutative()) {
            operands = sorted(operands);
        }
        return operands.equals(application.arguments()) ? application : Patterns.join(symbol, operands);
    }

    private static List<Pattern> sorted(Collection<Pattern> patterns) {
        List<Pattern> ordered = new ArrayList<>(patterns);
        ordered.sort(PatternOrder::compare);
        return ordered;
    }
}
