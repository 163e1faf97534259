package org.matchlock.app.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.app.trace.Cells;
import org.matchlock.app.trace.StateText;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.FiniteModel;

/** Lays out counterexamples as tables. */
final class ModelTables {
    private static final int WIDEST_MATRIX = 16;

    private final Cells cells;

    ModelTables(Cells cells) {
        this.cells = cells;
    }

    /** No table if no variable has a name. */
    List<Page.Table> values(String title, Map<Variable, Pattern> valuation) {
        List<List<String>> rows = valuation.entrySet().stream()
                .filter(entry -> !StateText.isFrame(entry.getKey()))
                .map(entry -> List.of(entry.getKey().name(), cells.text(entry.getValue())))
                .sorted(Comparator.comparing(List::getFirst))
                .toList();
        return rows.isEmpty() ? List.of() : List.of(new Page.Table(title, List.of("variable", "value"), rows));
    }

    List<Page.Table> of(FiniteModel model) {
        List<Page.Table> tables = new ArrayList<>();
        List<List<String>> carriers = new ArrayList<>();
        model.carriers().forEach((sort, elements) -> carriers.add(List.of(sort.toString(), set(elements))));
        if (!carriers.isEmpty()) {
            tables.add(new Page.Table("Carriers", List.of("sort", "elements"), carriers));
        }
        List<List<String>> constants = new ArrayList<>();
        for (Symbol symbol : model.tables().keySet()) {
            if (symbol.argumentSorts().isEmpty()) {
                constants.add(List.of(symbol.name(), entry(model, symbol, List.of())));
            } else {
                tables.add(table(model, symbol));
            }
        }
        if (!constants.isEmpty()) {
            tables.add(new Page.Table("Constants", List.of("symbol", "value"), constants));
        }
        return tables;
    }

    private Page.Table table(FiniteModel model, Symbol symbol) {
        List<Sort> sorts = symbol.argumentSorts();
        List<Pattern> down = model.carrier(sorts.getFirst());
        List<Pattern> across = model.carrier(sorts.getLast());
        if (sorts.size() == 2 && down != null && across != null && across.size() <= WIDEST_MATRIX) {
            List<List<String>> rows = down.stream()
                    .map(left -> row(
                            cells.text(left), across.stream().map(right -> entry(model, symbol, List.of(left, right)))))
                    .toList();
            return new Page.Table(symbol.name(), row("", across.stream().map(cells::text)), rows);
        }
        Collection<List<Pattern>> arguments = sorts.size() == 1 && down != null
                ? down.stream().map(List::of).toList()
                : model.tables().getOrDefault(symbol, Map.of()).keySet();
        List<List<String>> rows = arguments.stream()
                .map(tuple -> List.of(list(tuple), entry(model, symbol, tuple)))
                .toList();
        return new Page.Table(
                symbol.name(),
                List.of(sorts.stream().map(Sort::toString).collect(Collectors.joining(", ")), "value"),
                rows);
    }

    private static List<String> row(String heading, Stream<String> entries) {
        return Stream.concat(Stream.of(heading), entries).toList();
    }

    private String entry(FiniteModel model, Symbol symbol, List<Pattern> arguments) {
        Set<Pattern> elements = model.entry(symbol, arguments);
        if (symbol.kind() == Symbol.Kind.PREDICATE) {
            return String.valueOf(elements.contains(Value.TRUE));
        }
        return symbol.kind().isFunctional() && elements.size() == 1 ? list(elements) : set(elements);
    }

    private String set(Collection<Pattern> elements) {
        return "{" + list(elements) + "}";
    }

    private String list(Collection<Pattern> elements) {
        return elements.stream().map(cells::text).collect(Collectors.joining(", "));
    }
}
