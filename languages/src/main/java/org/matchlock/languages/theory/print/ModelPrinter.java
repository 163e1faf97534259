package org.matchlock.languages.theory.print;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.languages.theory.outline.Keywords;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.scope.Operator;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.model.FiniteModel;

/** Writes a finite model as a {@code model} block that can be pasted into its theory. */
public final class ModelPrinter {
    private final Scope scope;

    public ModelPrinter(Scope scope) {
        this.scope = scope;
    }

    public String print(FiniteModel model) {
        StringBuilder out = new StringBuilder("model ")
                .append(Literals.element(model.name()))
                .append('\n');
        model.carriers().forEach((sort, elements) -> {
            if (sort.domain() == Domain.FREE) {
                out.append("  sort ")
                        .append(SortNames.of(sort))
                        .append(" = ")
                        .append(set(elements))
                        .append('\n');
            }
        });
        model.tables()
                .forEach((symbol, table) -> table.forEach((arguments, values) -> {
                    if (!values.isEmpty()) {
                        out.append("  ")
                                .append(entry(symbol, arguments, values))
                                .append('\n');
                    }
                }));
        return out.append("end").toString();
    }

    /** Elements as {@code {a, b}}. */
    public String set(Collection<? extends Pattern> elements) {
        return "{" + list(elements) + "}";
    }

    private String entry(Symbol symbol, List<Pattern> arguments, Set<Pattern> values) {
        String name = symbol.name();
        boolean bare = Names.isPlain(name) && !Keywords.contains(name);
        String head = (bare ? name : Names.quote(name)) + (arguments.isEmpty() ? "" : "(" + list(arguments) + ")");
        long overloads = scope.operators(name).stream()
                .filter(operator -> operator instanceof Operator.Declared)
                .count();
        if (overloads > 1) {
            String from = symbol.argumentSorts().stream().map(SortNames::of).collect(Collectors.joining(", "));
            String to = symbol.resultSort().isAny() ? "" : SortNames.of(symbol.resultSort());
            head += " : " + from + (from.isEmpty() || to.isEmpty() ? "" : " -> ") + to;
        }
        return head + " = " + (symbol.resultSort().isAny() ? values.contains(Value.TRUE) : set(values));
    }

    private String list(Collection<? extends Pattern> elements) {
        return elements.stream()
                .map(element -> new Renderer(scope, element, Renderer.Style.PLAIN).render())
                .collect(Collectors.joining(", "));
    }
}
