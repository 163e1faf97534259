package org.matchlock.api;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;

/**
 * A well-sorted pattern of a {@link Theory}. Patterns are equal if they differ only in the names of bound variables.
 *
 * <p>Under a connective or a quantifier, and as a claim, a pattern {@code b} of the sort {@code Bool} means {@code b =
 * true}. Operands that do not fit throw {@link InvalidInputException}.
 */
public final class Pattern {
    private final Theory theory;
    private final org.matchlock.logic.Pattern content;

    Pattern(Theory theory, org.matchlock.logic.Pattern content) {
        this.theory = theory;
        this.content = content;
    }

    public Theory theory() {
        return theory;
    }

    /** The sort, or nothing for a constraint such as an equality, which fits any sort. */
    public Optional<String> sort() {
        return content.isPredicate() ? Optional.empty() : Optional.of(SortNames.of(content.sort()));
    }

    public Pattern not() {
        return theory.build(() -> Patterns.not(asFormula()));
    }

    public Pattern and(Pattern other) {
        return connect(other, Patterns::and);
    }

    public Pattern or(Pattern other) {
        return connect(other, Patterns::or);
    }

    public Pattern implies(Pattern other) {
        return connect(other, Patterns::implies);
    }

    public Pattern iff(Pattern other) {
        return connect(other, Patterns::iff);
    }

    /** The constraint that both patterns are matched by the same elements. */
    public Pattern equalTo(Pattern other) {
        return content.isPredicate() || other.content.isPredicate()
                ? connect(other, Patterns::equal)
                : theory.fill("`#0` = `#1`", this, other);
    }

    /** The constraint that this element matches the other pattern. */
    public Pattern in(Pattern other) {
        return theory.fill("`#0` in `#1`", this, other);
    }

    /** The constraint that some element matches this pattern. */
    public Pattern defined() {
        return theory.build(() -> Patterns.ceil(content));
    }

    /** This pattern with a variable bound by {@code exists}. */
    public Pattern exists(Pattern variable) {
        Variable bound = theory.own(variable).asVariable();
        return theory.build(() -> Patterns.exists(bound, asFormula()));
    }

    /** This pattern with a variable bound by {@code forall}. */
    public Pattern forall(Pattern variable) {
        Variable bound = theory.own(variable).asVariable();
        return theory.build(() -> Patterns.forall(bound, asFormula()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern that
                && theory.equals(that.theory)
                && Calls.call(() -> content.equals(that.content));
    }

    @Override
    public int hashCode() {
        return Calls.call(content::hashCode);
    }

    /** The pattern in its theory's notation. */
    @Override
    public String toString() {
        return Calls.call(() -> theory.notation().print(content));
    }

    org.matchlock.logic.Pattern content() {
        return content;
    }

    org.matchlock.logic.Pattern asFormula() {
        return content.sort().equals(Sort.BOOL) ? Patterns.isTrue(content) : content;
    }

    private Variable asVariable() {
        if (content instanceof Variable variable) {
            return variable;
        }
        throw new IllegalArgumentException(this + " is not a variable");
    }

    private Pattern connect(Pattern other, BinaryOperator<org.matchlock.logic.Pattern> connective) {
        theory.own(other);
        return theory.build(() -> connective.apply(asFormula(), other.asFormula()));
    }
}
