package org.matchlock.logic;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Free variables. */
public final class Variables {
    private Variables() {}

    /** The free element variables, in order of first occurrence. */
    public static Set<Variable> free(Pattern pattern) {
        Set<Variable> elements = new LinkedHashSet<>();
        for (AnyVariable variable : freeOfAnyKind(pattern)) {
            if (variable instanceof Variable element) {
                elements.add(element);
            }
        }
        return elements;
    }

    /** The free element and set variables, in order of first occurrence. */
    public static Set<AnyVariable> freeOfAnyKind(Pattern pattern) {
        Set<AnyVariable> found = new LinkedHashSet<>();
        collect(pattern, new HashSet<>(), found);
        return found;
    }

    private static void collect(Pattern pattern, Set<AnyVariable> bound, Set<AnyVariable> found) {
        if (pattern instanceof AnyVariable variable) {
            if (!bound.contains(variable)) {
                found.add(variable);
            }
        } else if (pattern instanceof Binder binder) {
            boolean isNew = bound.add(binder.variable());
            collect(binder.body(), bound, found);
            if (isNew) {
                bound.remove(binder.variable());
            }
        } else if (!(pattern instanceof Application application && application.variableBits() == 0)) {
            for (Pattern child : pattern.children()) {
                collect(child, bound, found);
            }
        }
    }

    public static boolean isFree(AnyVariable variable, Pattern pattern) {
        if (pattern instanceof AnyVariable) {
            return pattern.equals(variable);
        }
        if ((pattern instanceof Binder binder && binder.variable().equals(variable))
                || (pattern instanceof Application application && (application.variableBits() & bits(variable)) == 0)) {
            return false;
        }
        for (Pattern child : pattern.children()) {
            if (isFree(variable, child)) {
                return true;
            }
        }
        return false;
    }

    /** Whether no variable occurs at all, free or bound. */
    public static boolean isGround(Pattern pattern) {
        return bits(pattern) == 0;
    }

    /** A Bloom filter of the variables that occur, which lets traversals skip most subterms. */
    static long bits(Pattern pattern) {
        if (pattern instanceof AnyVariable variable) {
            return 1L << (variable.hashCode() & 63);
        }
        if (pattern instanceof Application application) {
            return application.variableBits();
        }
        long bits = pattern instanceof Binder binder ? bits(binder.variable()) : 0;
        for (Pattern child : pattern.children()) {
            bits |= bits(child);
        }
        return bits;
    }
}
