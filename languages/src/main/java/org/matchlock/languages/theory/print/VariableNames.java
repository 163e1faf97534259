package org.matchlock.languages.theory.print;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variables;

/** Chooses the printed names of a pattern's variables, so that none is mistaken for another or for a constant. */
final class VariableNames {
    private final Scope scope;
    private final Map<AnyVariable, String> names = new HashMap<>();
    private final Map<String, AnyVariable> visible = new HashMap<>();

    VariableNames(Scope scope, Pattern pattern) {
        this.scope = scope;
        for (AnyVariable free : Variables.freeOfAnyKind(pattern)) {
            String name = free.name();
            while (visible.containsKey(name) || isConstant(name, free)) {
                name += "'";
            }
            names.put(free, name);
            visible.put(name, free);
        }
    }

    /** The variables that are free in the pattern, by printed name. */
    Map<String, AnyVariable> free() {
        return visible;
    }

    String of(AnyVariable variable) {
        return names.getOrDefault(variable, variable.name());
    }

    /** Prints something with a binder's variable in view. */
    Text within(Binder binder, Supplier<Text> printer) {
        AnyVariable bound = binder.variable();
        String name = Scope.writtenName(bound.name());
        while (isConstant(name, bound) || hides(name, binder)) {
            name += "'";
        }
        String outerName = names.put(bound, name);
        AnyVariable hidden = visible.put(name, bound);
        Text text = printer.get();
        names.compute(bound, (_, _) -> outerName);
        visible.compute(name, (_, _) -> hidden);
        return text;
    }

    private boolean hides(String name, Binder binder) {
        AnyVariable other = visible.get(name);
        return other != null && Variables.isFree(other, binder);
    }

    private boolean isConstant(String name, AnyVariable variable) {
        return !variable.sort().equals(scope.variable(name))
                && scope.operators(name).stream().anyMatch(operator -> operator.arity() == 0);
    }
}
