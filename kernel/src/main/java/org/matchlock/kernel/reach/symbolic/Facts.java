package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;

/** A conjunction of predicates, with a table of what each says of a predicate or a term. A state's is never changed. */
public final class Facts {
    private final Set<Pattern> all;
    private final Map<Pattern, Pattern> known;

    Facts() {
        all = new LinkedHashSet<>();
        known = new HashMap<>();
    }

    Facts(Facts other) {
        all = new LinkedHashSet<>(other.all);
        known = new HashMap<>(other.known);
    }

    /** What a fact lets one replace: a predicate by its truth value, and perhaps a call by a term with a shape. */
    static List<Pair> replacements(Pattern fact, Constructors constructors) {
        if (fact instanceof Not(Pattern denied)) {
            return List.of(new Pair(denied, BOTTOM));
        }
        Pair itself = new Pair(fact, TOP);
        if (fact instanceof Equals(Pattern left, Pattern right)) {
            for (Pair sides : List.of(new Pair(left, right), new Pair(right, left))) {
                if (!hasShape(sides.left(), constructors)
                        && hasShape(sides.right(), constructors)
                        && !sides.right().contains(sides.left()::equals)) {
                    return List.of(itself, sides);
                }
            }
        }
        return List.of(itself);
    }

    private static boolean hasShape(Pattern term, Constructors constructors) {
        return constructors.isRigid(term) || Parts.isBuilt(term);
    }

    boolean add(Pattern fact, Constructors constructors) {
        for (Pair replacement : replacements(fact, constructors)) {
            known.put(replacement.left(), replacement.right());
        }
        return all.add(fact);
    }

    boolean remove(Pattern fact, Constructors constructors) {
        for (Pair replacement : replacements(fact, constructors)) {
            known.remove(replacement.left(), replacement.right());
        }
        return all.remove(fact);
    }

    @Nullable
    Pattern replacement(Pattern pattern) {
        return known.isEmpty() ? null : known.get(pattern);
    }

    public Set<Pattern> all() {
        return Collections.unmodifiableSet(all);
    }

    /** An application of a relation, such as a heap abstraction, that the term is known to match. */
    public @Nullable Application description(Pattern term) {
        for (Pattern fact : all) {
            if (fact instanceof In(Pattern element, Application relation) && element.equals(term)) {
                return relation;
            }
        }
        return null;
    }

    /** A pattern that the collection matches if it is defined: itself, with each operand that has a description replaced by it. */
    public Pattern described(Pattern collection) {
        List<Pattern> operands = Parts.operands(collection);
        operands.replaceAll(
                operand -> Parts.isItem(operand) ? operand : Objects.requireNonNullElse(description(operand), operand));
        return operands.isEmpty() ? collection : Parts.join(collection.sort(), operands);
    }
}
