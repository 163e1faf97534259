package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/**
 * Finds the best reading of each phrase at each sort that is asked for, once.
 *
 * <p>At {@link Sort#ANY} a phrase must be a predicate. There is one instance for each environment.
 */
final class Inference {
    final Hints hints;
    private final Scope scope;
    private final IdentityHashMap<Phrase, Map<Sort, Optional<Reading>>> readings = new IdentityHashMap<>();
    private final IdentityHashMap<Form, Optional<Reading>> predicates = new IdentityHashMap<>(4);
    private final IdentityHashMap<Form.Binding, Map<Sort, Inference>> inner = new IdentityHashMap<>(2);

    Inference(Hints hints) {
        this.hints = hints;
        this.scope = hints.environment.scope;
    }

    /** A sentence. Unless something fixes its sort, its Boolean terms are constraints. */
    @Nullable
    Reading sentence(Phrase phrase) {
        Reading best = null;
        for (Sort sort : hints.of(phrase)) {
            best = sort.equals(Sort.BOOL) ? best : Reading.better(best, at(phrase, sort));
        }
        best = best != null ? best : at(phrase, Sort.ANY);
        return best != null ? best : together(phrase, List.of(phrase), List::getFirst);
    }

    /** Phrases that must have one sort, whichever that is. */
    @Nullable
    Reading together(Phrase whole, List<Phrase> phrases, Function<List<Pattern>, Pattern> meaning) {
        Set<Sort> candidates = hints.ofAll(phrases);
        Reading best = together(whole, phrases, candidates.isEmpty() ? Set.of(Sort.ANY) : candidates, meaning);
        boolean open = candidates.isEmpty() || candidates.equals(Set.of(Sort.BOOL)) || candidates.size() > 1;
        return best == null && open ? together(whole, phrases, scope.sorts().known(), meaning) : best;
    }

    private @Nullable Reading together(
            Phrase whole, List<Phrase> phrases, Set<Sort> sorts, Function<List<Pattern>, Pattern> meaning) {
        Reading best = null;
        for (Sort sort : sorts) {
            best = Reading.better(best, combine(whole, Sort.ANY, phrases, i -> at(phrases.get(i), sort), meaning));
        }
        return best;
    }

    @Nullable
    Reading at(Phrase phrase, Sort sort) {
        Map<Sort, Optional<Reading>> bySort = readings.computeIfAbsent(phrase, _ -> new HashMap<>(4));
        // The entry stands for failure while it is worked out, which cuts any cycle of coercions.
        Optional<Reading> known = bySort.putIfAbsent(sort, Optional.empty());
        if (known != null) {
            return known.orElse(null);
        }
        Reading best = direct(phrase, sort);
        if (best == null || best.hasCoercions()) {
            for (Symbol coercion : scope.sorts().coercionsInto(sort)) {
                Reading lower = at(phrase, coercion.argumentSort(0));
                best = Reading.better(
                        best, lower == null ? null : lower.coerced(sort, inside -> Patterns.apply(coercion, inside)));
            }
            best = sort.equals(Sort.BOOL) || holdsBooleans(sort)
                    ? best
                    : Reading.better(best, constraint(phrase, sort));
        }
        bySort.put(sort, Optional.ofNullable(best));
        return best;
    }

    /** The best reading with no coercion at its top. */
    @Nullable
    Reading direct(Phrase phrase, Sort sort) {
        Reading best = null;
        for (Form form : phrase.forms) {
            best = Reading.better(best, read(phrase, form, sort));
        }
        return best;
    }

    /** A Boolean term {@code b} as {@code b = true}. Connectives are no terms (Section 5.8). */
    private @Nullable Reading constraint(Phrase phrase, Sort sort) {
        Reading best = null;
        for (Form form : hints.of(phrase).contains(Sort.BOOL) ? phrase.forms : List.<Form>of()) {
            Reading term = form instanceof Form.Apply ? read(phrase, form, Sort.BOOL) : null;
            best = term == null || term.sort.isAny() ? best : Reading.better(best, term);
        }
        return best == null ? null : best.coerced(sort, Patterns::isTrue);
    }

    private boolean holdsBooleans(Sort sort) {
        return scope.sorts().coercionsInto(sort).stream()
                .map(coercion -> coercion.argumentSort(0))
                .anyMatch(lower -> lower.equals(Sort.BOOL) || (sort.domain() == Domain.SEQ && holdsBooleans(lower)));
    }

    /** Under a connective a Boolean term is a constraint, even where it could be an element. */
    private @Nullable Reading operand(Phrase phrase, Sort sort) {
        Reading reading = at(phrase, sort);
        Reading constraint =
                reading != null && reading.hasCoercions() && holdsBooleans(sort) ? constraint(phrase, sort) : null;
        return constraint != null ? constraint : reading;
    }

    private @Nullable Reading read(Phrase phrase, Form form, Sort sort) {
        return switch (form) {
            case Form.Apply apply -> application(phrase, apply, sort);
            case Form.Logical logical -> logical(phrase, logical, sort);
            case Form.Binding binding -> binding(phrase, binding, sort);
            case Form.Numeral numeral ->
                Numerals.sorts(scope, numeral).contains(sort)
                        ? Numerals.read(phrase, numeral, sort)
                        : application(phrase, new Form.Apply(numeral.digits(), null, List.of()), sort);
            case Form.Cast cast ->
                sort.equals(hints.sortOf(cast))
                        ? combine(phrase, sort, cast.operands(), _ -> at(cast.body(), sort), List::getFirst)
                        : null;
            case Form.Quotation quotation ->
                sort.domain() == Domain.STRING ? Reading.of(phrase, new Value(sort, quotation.text())) : null;
            case Form.Frame _ -> scope.sorts().hasFrames(sort) ? Reading.of(phrase, Patterns.TOP) : null;
        };
    }

    private @Nullable Reading application(Phrase phrase, Form.Apply apply, Sort sort) {
        if (hints.isVariable(apply)) {
            AnyVariable variable = hints.environment.variable(apply.name());
            return variable != null && variable.sort().equals(sort) ? variable(phrase, apply.name(), variable) : null;
        }
        Reading best = null;
        for (Signature signature : hints.signatures(apply, sort)) {
            Reading reading = signature.result().fits(sort) ? application(phrase, apply, signature) : null;
            best = Reading.better(best, reading);
        }
        return best;
    }

    private Reading variable(Phrase phrase, String name, AnyVariable variable) {
        Reading reading = Reading.of(phrase, variable);
        if (scope.isObserved()) {
            reading.mention = () -> scope.mention(
                    phrase.span,
                    () -> name + " : " + SortNames.of(variable.sort()),
                    hints.environment.declarationOf(name));
        }
        return reading;
    }

    private @Nullable Reading application(Phrase phrase, Form.Apply apply, Signature signature) {
        List<Phrase> operands = apply.operands();
        Reading reading = combine(
                phrase,
                signature.result(),
                operands,
                i -> at(operands.get(i), signature.argument(i)),
                Numerals.meaning(apply, signature));
        if (reading == null) {
            return null;
        }
        if (scope.isObserved()) {
            reading.mention = () -> scope.mention(
                    phrase.span,
                    () -> apply.name() + " : " + signature.describe(),
                    scope.declarationOf(apply.name(), signature));
        }
        Symbol symbol = signature.symbol();
        reading.chain = symbol != null && symbol.laws().associative() ? symbol : null;
        boolean familiar = signature.result().isAny() || scope.sorts().known().contains(signature.result());
        return reading.larger(familiar ? 0 : 1);
    }

    private @Nullable Reading logical(Phrase phrase, Form.Logical logical, Sort sort) {
        Connective connective = logical.connective();
        List<Phrase> operands = logical.operands();
        Function<List<Pattern>, Pattern> meaning = parts -> Assembly.connect(connective, parts);
        if (connective.isPredicate()) {
            Optional<Reading> known = predicates.get(logical);
            if (known == null) {
                known = Optional.ofNullable(together(phrase, operands, meaning));
                predicates.put(logical, known);
            }
            return known.orElse(null);
        }
        Reading reading = combine(phrase, sort, operands, i -> operand(operands.get(i), sort), meaning);
        if (reading != null && (connective == Connective.AND || connective == Connective.OR)) {
            reading.chain = connective;
        }
        return reading;
    }

    private @Nullable Reading binding(Phrase phrase, Form.Binding binding, Sort sort) {
        List<AnyVariable> variables = hints.environment.variables(binding, sort);
        if (binding.connective().isFixpoint()
                && (variables.isEmpty() || !variables.getFirst().sort().equals(sort))) {
            return null;
        }
        return combine(
                phrase,
                sort,
                binding.operands(),
                _ -> inside(binding, sort).operand(binding.body(), sort),
                body -> Assembly.bind(binding, variables, body.getFirst()));
    }

    /** The inference for the body of a binder that stands at a sort. */
    Inference inside(Form.Binding binding, Sort sort) {
        Sort key = binding.connective().isFixpoint() ? sort : Sort.ANY;
        return inner.computeIfAbsent(binding, _ -> new HashMap<>(2))
                .computeIfAbsent(
                        key,
                        _ -> new Inference(
                                key.isAny()
                                        ? hints.inside(binding)
                                        : new Hints(hints.environment.inside(binding, key))));
    }

    private static @Nullable Reading combine(
            Phrase phrase,
            Sort sort,
            List<Phrase> operands,
            IntFunction<@Nullable Reading> reader,
            Function<List<Pattern>, Pattern> meaning) {
        List<Reading> parts = new ArrayList<>(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            Reading part = reader.apply(i);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return new Reading(phrase, sort, parts, meaning);
    }
}
