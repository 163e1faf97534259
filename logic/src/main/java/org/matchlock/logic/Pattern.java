package org.matchlock.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A pattern, which denotes a set of elements. Patterns are immutable, well sorted, and equal up to the names of bound
 * variables.
 *
 * <p>One whose sort is {@link Sort#ANY} is a <i>predicate</i>: it denotes the whole carrier or the empty set, and may
 * stand at any sort. Equality, membership, definedness, {@code top} and {@code bottom} are predicates.
 */
public sealed interface Pattern
        permits AnyVariable,
                Value,
                Application,
                Top,
                Bottom,
                Not,
                And,
                Or,
                Implies,
                Iff,
                Ceil,
                Floor,
                Equals,
                In,
                Binder,
                Eventually {
    Sort sort();

    /** The immediate subpatterns. A binder's is its body. */
    List<Pattern> children();

    /** The same construct over other subpatterns. It does not avoid capture. */
    Pattern withChildren(List<Pattern> children);

    default boolean isPredicate() {
        return sort().isAny();
    }

    /** Applies the change to each child, and returns this very pattern if none changed. */
    @SuppressWarnings("ReferenceEquality")
    default Pattern map(UnaryOperator<Pattern> change) {
        List<Pattern> children = children();
        List<Pattern> changed = null;
        for (int i = 0; i < children.size(); i++) {
            Pattern child = change.apply(children.get(i));
            if (child != children.get(i)) {
                changed = changed == null ? new ArrayList<>(children) : changed;
                changed.set(i, child);
            }
        }
        return changed == null ? this : withChildren(changed);
    }

    /** Whether this pattern or one inside it passes the test. */
    default boolean contains(Predicate<Pattern> test) {
        if (test.test(this)) {
            return true;
        }
        for (Pattern child : children()) {
            if (child.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Visits this pattern and all inside it, outermost first. */
    default void forEach(Consumer<Pattern> visitor) {
        visitor.accept(this);
        for (Pattern child : children()) {
            child.forEach(visitor);
        }
    }
}
