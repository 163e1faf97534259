package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Location;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;

/** The variables that are bound around a phrase, innermost first, and then the scope's. */
final class Environment {
    final Scope scope;
    private final @Nullable Environment outer;

    /** A name that maps to nothing is a fixpoint variable whose sort is still open. */
    private final Map<String, Optional<AnyVariable>> bound = new HashMap<>(4);

    private final Map<String, Span> binders = new HashMap<>(4);

    Environment(Scope scope, Map<String, ? extends AnyVariable> variables) {
        this(scope, (Environment) null);
        variables.forEach((name, variable) -> bound.put(name, Optional.of(variable)));
    }

    private Environment(Scope scope, @Nullable Environment outer) {
        this.scope = scope;
        this.outer = outer;
    }

    /** The environment of a binder's body. A fixpoint variable takes the given sort unless one is written. */
    Environment inside(Form.Binding binding, Sort sort) {
        Environment inner = new Environment(scope, this);
        List<AnyVariable> variables = variables(binding, sort);
        for (int i = 0; i < binding.variables().size(); i++) {
            String name = binding.variables().get(i).name().name();
            inner.binders.put(name, binding.variables().get(i).name());
            inner.bound.put(name, variables.isEmpty() ? Optional.empty() : Optional.of(variables.get(i)));
        }
        return inner;
    }

    /** What a binder binds; nothing for a fixpoint at an open sort. */
    List<AnyVariable> variables(Form.Binding binding, Sort context) {
        List<Sentence.Parameter> written = binding.variables();
        if (binding.connective().isFixpoint()) {
            if (written.size() > 1) {
                throw written.get(1).name().error("'" + binding.connective().word() + "' binds one variable");
            }
            Sentence.SortName annotation = written.getFirst().sort();
            Sort sort = annotation == null ? context : scope.sorts().resolve(annotation);
            return sort.isAny()
                    ? List.of()
                    : List.of(new SetVariable(written.getFirst().name().name(), sort));
        }
        List<AnyVariable> variables = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            variables.add(new Variable(scope.boundName(written.get(i).name().name()), sortOf(scope, written, i)));
        }
        return variables;
    }

    /** The sort that is written after a name, or declared for it, or written after a later name of its list. */
    static Sort sortOf(Scope scope, List<Sentence.Parameter> list, int index) {
        Span name = list.get(index).name();
        Sort declared = scope.variable(name.name());
        if (declared != null && list.get(index).sort() == null) {
            return declared;
        }
        for (Sentence.Parameter later : list.subList(index, list.size())) {
            if (later.sort() != null) {
                return scope.sorts().resolve(later.sort());
            }
        }
        throw name.error(
                "'" + name.name() + "' has no sort: write '" + name.text() + ": Sort' here, or declare it with 'var'");
    }

    /** Whether the name is a variable, which hides any constant of that name. */
    boolean isVariable(String name) {
        return binding(name) != null || scope.variable(name) != null;
    }

    /** The variable of this name, if its sort is known. */
    @Nullable
    AnyVariable variable(String name) {
        Environment binding = binding(name);
        if (binding != null) {
            return binding.bound.getOrDefault(name, Optional.empty()).orElse(null);
        }
        Sort sort = scope.variable(name);
        return sort == null ? null : new Variable(name, sort);
    }

    Location declarationOf(String name) {
        Environment binding = binding(name);
        if (binding == null) {
            return scope.declarationOf(name);
        }
        Span binder = binding.binders.get(name);
        return binder == null ? Location.NONE : binder.location();
    }

    private @Nullable Environment binding(String name) {
        Environment level = this;
        while (level != null && !level.bound.containsKey(name)) {
            level = level.outer;
        }
        return level;
    }
}
