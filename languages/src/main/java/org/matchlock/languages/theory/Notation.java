package org.matchlock.languages.theory;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.pattern.PatternReader;
import org.matchlock.languages.theory.print.ModelPrinter;
import org.matchlock.languages.theory.print.Renderer;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Operator;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Value;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads and prints patterns with the names and mixfix forms of one theory. Safe for concurrent use. */
public final class Notation {
    private final Scope scope;
    private volatile @Nullable PatternReader reader;

    Notation(Scope scope) {
        this.scope = scope;
    }

    /** The notation that a theory's own sorts and symbols give, whatever it was read from. */
    public static Notation of(Theory theory) {
        return new Notation(Scope.of(theory));
    }

    Scope scope() {
        return scope;
    }

    /** Only to be asked for once every operator is declared. */
    PatternReader reader() {
        PatternReader known = reader;
        if (known == null) {
            known = new PatternReader(scope);
            reader = known;
        }
        return known;
    }

    /** This notation, with the elements of a model as further constants. */
    public Notation withElements(FiniteModel model) {
        Scope wider = new Scope();
        wider.include(scope);
        for (List<Pattern> carrier : model.carriers().values()) {
            for (Pattern element : carrier) {
                if (element instanceof Value value && value.content() instanceof String name && !scope.names(name)) {
                    wider.declare(
                            new Operator.Declared(Fixity.prefix(name), Signature.constant(element), Location.NONE));
                }
            }
        }
        return new Notation(wider);
    }

    /** Reads a pattern as the text of a claim is read. */
    public Pattern sentence(String text) {
        return reader().sentence(whole(Source.of("pattern", text)), Map.of());
    }

    /** Reads patterns of one sort, as the sides of an equation are read. */
    public List<Pattern> terms(List<Source> texts) {
        return reader().terms(texts.stream().map(Notation::whole).toList(), Map.of());
    }

    /** Reads a term in which each {@code `#i`} stands for that operand, which chooses among overloads by its sort. */
    public Pattern filled(String template, List<Pattern> operands) {
        Map<String, SetVariable> holes = new HashMap<>();
        Map<SetVariable, Pattern> fillings = new HashMap<>();
        for (Pattern operand : operands) {
            SetVariable hole = new SetVariable("#" + holes.size(), operand.sort());
            holes.put(hole.name(), hole);
            fillings.put(hole, operand);
        }
        return Substitution.of(fillings)
                .apply(reader().terms(List.of(whole(Source.of("pattern", template))), holes)
                        .getFirst());
    }

    /** The sort that a text is written at, which a predicate such as {@code (top : S)} does not keep. */
    public Sort writtenSort(Source text) {
        return reader().writtenSort(whole(text));
    }

    /** The sort of a name such as <code>Seq{Nat}</code>. */
    public Sort sort(String name) {
        String text = "(top : " + name + ")";
        terms(List.of(Source.of("sort", text)));
        return writtenSort(Source.of("sort", text));
    }

    /** The plainest text that reads back as this pattern, given its free variables. */
    public String print(Pattern pattern) {
        for (Renderer.Style style : Renderer.Style.values()) {
            Renderer renderer = new Renderer(scope, pattern, style);
            String text = renderer.render();
            if (readsAs(text, renderer.freeVariables(), pattern)) {
                return text;
            }
        }
        // It uses something that the theory cannot name, so no spelling would read back.
        return display(pattern);
    }

    /** The pattern as a user would write it. Coercions are left out even where the context does not imply them. */
    public String display(Pattern pattern) {
        return new Renderer(scope, pattern, Renderer.Style.PLAIN).render();
    }

    /** A {@code model} block that can be pasted into the theory. */
    public String print(FiniteModel model) {
        return new ModelPrinter(scope).print(model);
    }

    /** Elements as {@code {a, b}}. */
    public String printSet(Collection<? extends Pattern> elements) {
        return new ModelPrinter(scope).set(elements);
    }

    private boolean readsAs(String text, Map<String, AnyVariable> variables, Pattern pattern) {
        try {
            return reader().sentence(whole(Source.of("", text)), variables).equals(pattern);
        } catch (InputException e) {
            return false;
        }
    }

    private static Span whole(Source source) {
        return new Span(source, 0, source.text().length());
    }
}
