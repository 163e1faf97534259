package org.matchlock.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A simultaneous replacement of free variables by patterns, which renames binders to avoid capture. */
public final class Substitution {
    private final Map<AnyVariable, Pattern> bindings;
    private final long variableBits;
    private @Nullable Set<AnyVariable> introduced;

    private Substitution(Map<AnyVariable, Pattern> bindings) {
        long bits = 0;
        for (Map.Entry<AnyVariable, Pattern> binding : bindings.entrySet()) {
            Structure.requireSort(binding.getValue(), binding.getKey().sort());
            bits |= Variables.bits(binding.getKey());
        }
        this.bindings = bindings;
        this.variableBits = bits;
    }

    public static Substitution of(Map<? extends AnyVariable, ? extends Pattern> bindings) {
        return new Substitution(new HashMap<>(bindings));
    }

    public static Substitution of(AnyVariable variable, Pattern replacement) {
        return new Substitution(Map.of(variable, replacement));
    }

    public static Substitution of(List<? extends AnyVariable> variables, List<? extends Pattern> replacements) {
        if (variables.size() != replacements.size()) {
            throw new IllSorted(variables.size() + " variables cannot take " + replacements.size() + " patterns");
        }
        Map<AnyVariable, Pattern> bindings = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            bindings.put(variables.get(i), replacements.get(i));
        }
        return new Substitution(bindings);
    }

    public Pattern apply(Pattern pattern) {
        if (pattern instanceof AnyVariable variable) {
            return bindings.getOrDefault(variable, variable);
        }
        if (pattern instanceof Application application && (application.variableBits() & variableBits) == 0) {
            return pattern;
        }
        if (pattern instanceof Binder binder
                && (bindings.containsKey(binder.variable()) || introduced().contains(binder.variable()))) {
            return underClashing(binder);
        }
        return pattern.map(this::apply);
    }

    private Pattern underClashing(Binder binder) {
        Map<AnyVariable, Pattern> inner = new HashMap<>();
        boolean captures = false;
        for (AnyVariable free : Variables.freeOfAnyKind(binder)) {
            Pattern replacement = bindings.get(free);
            if (replacement != null) {
                inner.put(free, replacement);
                captures |= Variables.isFree(binder.variable(), replacement);
            }
        }
        AnyVariable bound = binder.variable();
        if (captures) {
            FreshNames names = FreshNames.avoiding(binder);
            inner.values().forEach(names::avoid);
            bound = bound.renamed(names.name(bound.name()));
            inner.put(binder.variable(), bound);
        }
        return inner.isEmpty() ? binder : binder.rebind(bound, new Substitution(inner).apply(binder.body()));
    }

    private Set<AnyVariable> introduced() {
        Set<AnyVariable> known = introduced;
        if (known == null) {
            Set<AnyVariable> found = new HashSet<>();
            for (Pattern replacement : bindings.values()) {
                found.addAll(Variables.freeOfAnyKind(replacement));
            }
            known = Set.copyOf(found);
            introduced = known;
        }
        return known;
    }
}
