package org.matchlock.languages.theory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.outline.Sentence.Definition;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.pattern.PatternReader;
import org.matchlock.languages.theory.scope.Operator;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;

/** The {@code notation} and {@code inductive} sentences of a theory: first their heads, then their bodies. */
final class Definitions {
    /** Notations that use each other can double in size at each step. */
    private static final int MAX_EXPANSION = 1_000_000;

    private final Notation notation;
    private final Scope scope;
    private final Theory.Builder builder;
    private final IdentityHashMap<Definition, Symbol> inductives = new IdentityHashMap<>();
    private final IdentityHashMap<Definition, Abbreviation> abbreviations = new IdentityHashMap<>();

    Definitions(Notation notation, Theory.Builder builder) {
        this.notation = notation;
        this.scope = notation.scope();
        this.builder = builder;
    }

    void declare(Sentences sentences) {
        sentences.each(Definition.class, Definition::name, this::declare);
    }

    private void declare(Definition definition) {
        List<Sort> sorts = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Sentence.Parameter parameter : definition.parameters()) {
            if (!names.add(parameter.name().name())) {
                throw parameter.name().error("this parameter is named twice");
            }
            sorts.add(PatternReader.sortOf(scope, definition.parameters(), sorts.size()));
        }
        Span name = definition.name();
        Sort result = definition.result() == null ? Sort.ANY : scope.sorts().resolve(definition.result());
        Attributes attributes = Declarer.attributes(definition.attributes(), Declarer.SYNTAX);
        if (definition.inductive()) {
            Symbol symbol = Symbol.of(
                    name.name(), result.isAny() ? Symbol.Kind.PREDICATE : Symbol.Kind.RELATION, sorts, result);
            inductives.put(definition, Declarer.declare(scope, name, symbol, attributes));
        } else {
            Abbreviation abbreviation = new Abbreviation(definition, sorts, result);
            Signature signature = new Signature(sorts, result, null, abbreviation::expand);
            scope.declare(
                    new Operator.Declared(Declarer.fixity(name, sorts.size(), attributes), signature, name.location()));
            abbreviations.put(definition, abbreviation);
        }
    }

    void define(Sentences sentences) {
        sentences.each(Definition.class, Definition::name, definition -> {
            if (abbreviations.containsKey(definition)) {
                abbreviations.get(definition).define();
            }
        });
        sentences.each(Definition.class, Definition::name, definition -> {
            if (inductives.containsKey(definition)) {
                builder.inductive(inductive(definition, inductives.get(definition)));
            }
        });
    }

    private Inductive inductive(Definition definition, Symbol symbol) {
        Map<String, Variable> parameters = new LinkedHashMap<>();
        for (Sentence.Parameter parameter : definition.parameters()) {
            String name = parameter.name().name();
            parameters.put(name, new Variable(scope.boundName(name), symbol.argumentSort(parameters.size())));
        }
        Pattern body = notation.reader().at(definition.body(), symbol.resultSort(), parameters);
        for (Variable free : Variables.free(body)) {
            if (!parameters.containsValue(free)) {
                throw definition
                        .name()
                        .error("'" + free.name()
                                + "' is free in this definition: make it a parameter, or bind it with 'exists'");
            }
        }
        return new Inductive(symbol, List.copyOf(parameters.values()), body);
    }

    /** A least solution exists only if no symbol of a recursive group is negated in the group. */
    void checkPositive(Theory theory, Sentences sentences) {
        sentences.each(Definition.class, Definition::name, definition -> {
            Symbol symbol = inductives.get(definition);
            if (symbol != null && theory.inductive(symbol).isPresent()) {
                Pattern body = theory.inductive(symbol).orElseThrow().body();
                for (Symbol called : Patterns.symbols(body)) {
                    if (theory.inductive(called).isPresent()
                            && !Polarity.isPositive(Set.of(called), body)
                            && theory.dependencies(called).contains(symbol)) {
                        throw definition
                                .name()
                                .error(
                                        "'" + called.name()
                                                + "' must occur only positively in this definition: under an even number of negations, and not under '<->' or '='");
                    }
                }
            }
        });
    }

    /** A notation, which may use those before it. */
    private final class Abbreviation {
        private final Definition definition;
        private final Map<String, SetVariable> parameters = new LinkedHashMap<>();
        private final Sort result;
        private @Nullable Pattern body;
        private @Nullable InputException failure;

        Abbreviation(Definition definition, List<Sort> sorts, Sort result) {
            this.definition = definition;
            this.result = result;
            for (Sentence.Parameter parameter : definition.parameters()) {
                String name = parameter.name().name();
                parameters.put(name, new SetVariable(name, sorts.get(parameters.size())));
            }
        }

        void define() {
            try {
                body = notation.reader().at(definition.body(), result, parameters);
                Variables.free(body).forEach(scope::protect);
            } catch (InputException e) {
                failure = e;
                throw e;
            }
        }

        Pattern expand(List<Pattern> arguments) {
            if (body == null) {
                throw failure != null
                        ? failure
                        : definition
                                .name()
                                .error(
                                        "a notation cannot be used in itself or in an earlier notation; for recursion, write 'inductive' or 'mu'");
            }
            Pattern expanded =
                    Substitution.of(List.copyOf(parameters.values()), arguments).apply(body);
            int[] size = {0};
            if (expanded.contains(_ -> ++size[0] > MAX_EXPANSION)) {
                throw definition
                        .name()
                        .error("this notation expands to more than the limit of " + MAX_EXPANSION + " nodes");
            }
            return expanded;
        }
    }
}
