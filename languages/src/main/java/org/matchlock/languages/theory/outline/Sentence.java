package org.matchlock.languages.theory.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence of a theory, as written. */
public sealed interface Sentence {
    /** A sort such as {@code Nat} or {@code Map{K, V}}. */
    record SortName(Span name, List<SortName> arguments) {}

    /** A name with its sort, unless a {@code var} sentence gives that. */
    record Parameter(Span name, @Nullable SortName sort) {}

    /** A word in square brackets, with what follows it up to the next comma. */
    record Attribute(Span name, @Nullable Span argument) {}

    record Import(Span theory) implements Sentence {}

    record SortDeclaration(Span name) implements Sentence {}

    /** One name of a {@code symbol}, {@code function}, {@code partial}, {@code total} or {@code predicate}. */
    record SymbolDeclaration(
            String keyword,
            Span name,
            List<SortName> arguments,
            @Nullable SortName result,
            List<Attribute> attributes) implements Sentence {}

    record Constructor(Span name, List<SortName> arguments, List<Attribute> attributes) {}

    /** A {@code data} sentence if inductive, otherwise a {@code constructors} sentence. */
    record DataDeclaration(boolean inductive, Span name, List<Constructor> constructors) implements Sentence {}

    record VariableDeclaration(Span name, SortName sort) implements Sentence {}

    /** An {@code inductive} sentence if inductive, otherwise a {@code notation}. With no result it is a predicate. */
    record Definition(
            boolean inductive,
            Span name,
            List<Parameter> parameters,
            @Nullable SortName result,
            List<Attribute> attributes,
            Span body)
            implements Sentence {}

    record AxiomText(Span keyword, @Nullable Span name, Span pattern) implements Sentence {}

    record ClaimText(
            Span name,
            List<Attribute> attributes,
            Span pattern,
            @Nullable List<StepText> proof) implements Sentence {}

    /** A line {@code number. pattern by rule arguments}. */
    record StepText(Span number, Span pattern, Span rule, List<Span> arguments) {}

    record ModelText(Span name, List<Carrier> carriers, List<Entry> entries) implements Sentence {}

    record Carrier(SortName sort, List<Span> elements) {}

    /** A symbol's value on some elements: a set, or if not in braces, one element or a truth value. The sorts, if written, are those of the arguments and then the result. */
    record Entry(Span symbol, List<Span> arguments, List<SortName> sorts, List<Span> values, boolean inBraces) {}
}
