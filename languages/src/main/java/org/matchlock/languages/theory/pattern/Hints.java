package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.Overloads;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;
import org.matchlock.syntax.source.InputException;

/**
 * The sorts that a phrase may have of itself, with no coercion at its top. They are the candidates wherever the context
 * leaves a sort open. A predicate has none. Some may turn out not to fit.
 */
final class Hints {
    final Environment environment;
    private final Scope scope;
    private final IdentityHashMap<Phrase, Set<Sort>> known = new IdentityHashMap<>();
    private final IdentityHashMap<Form.Binding, Hints> inner = new IdentityHashMap<>(2);

    Hints(Environment environment) {
        this.environment = environment;
        this.scope = environment.scope;
    }

    Set<Sort> of(Phrase phrase) {
        Set<Sort> sorts = known.get(phrase);
        if (sorts == null) {
            sorts = new LinkedHashSet<>(4);
            for (Form form : phrase.forms) {
                add(form, sorts);
            }
            known.put(phrase, sorts);
        }
        return sorts;
    }

    Set<Sort> ofAll(List<Phrase> phrases) {
        Set<Sort> sorts = new LinkedHashSet<>(4);
        for (Phrase phrase : phrases) {
            sorts.addAll(of(phrase));
        }
        return sorts;
    }

    /** The hints for the body of a binder, with a fixpoint's sort left open. */
    Hints inside(Form.Binding binding) {
        return inner.computeIfAbsent(binding, _ -> new Hints(environment.inside(binding, Sort.ANY)));
    }

    List<Signature> signatures(Form.Apply apply, Sort expected) {
        List<Set<Sort>> argumentSorts = new ArrayList<>(apply.operands().size());
        for (Phrase operand : apply.operands()) {
            argumentSorts.add(of(operand));
        }
        return Overloads.of(scope, apply.name(), apply.fixity(), argumentSorts, expected);
    }

    boolean isVariable(Form.Apply apply) {
        return apply.operands().isEmpty() && apply.fixity() == null && environment.isVariable(apply.name());
    }

    /** The sort of a cast. If it names none, the colon may yet be a user's operator. */
    @Nullable
    Sort sortOf(Form.Cast cast) {
        try {
            return scope.sorts().resolve(cast.sort());
        } catch (InputException e) {
            return null;
        }
    }

    private void add(Form form, Set<Sort> sorts) {
        if (form instanceof Form.Apply apply) {
            addApplication(apply, sorts);
        } else if (form instanceof Form.Numeral numeral) {
            sorts.addAll(Numerals.sorts(scope, numeral));
            addApplication(new Form.Apply(numeral.digits(), null, List.of()), sorts);
        } else if (form instanceof Form.Quotation) {
            sorts.addAll(scope.sorts().known(Domain.STRING));
        } else if (form instanceof Form.Logical logical && !logical.connective().isPredicate()) {
            sorts.addAll(ofAll(logical.operands()));
        } else if (form instanceof Form.Binding binding) {
            sorts.addAll(inside(binding).of(binding.body()));
            if (binding.connective().isFixpoint()) {
                environment.variables(binding, Sort.ANY).forEach(variable -> sorts.add(variable.sort()));
            }
        } else if (form instanceof Form.Cast cast) {
            Optional.ofNullable(sortOf(cast)).ifPresent(sorts::add);
        }
    }

    private void addApplication(Form.Apply apply, Set<Sort> sorts) {
        if (isVariable(apply)) {
            AnyVariable variable = environment.variable(apply.name());
            if (variable != null) {
                sorts.add(variable.sort());
            }
            return;
        }
        for (Signature signature : signatures(apply, Sort.ANY)) {
            if (!signature.result().isAny()) {
                sorts.add(signature.result());
            }
        }
    }
}
