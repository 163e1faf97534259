package org.matchlock.app.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/** Takes configurations apart into their innermost cells, and prints those. It remembers the text of each piece. */
public final class Cells {
    private static final int LONGEST_PIECE = 4000;

    /**
     * The content of a cell: the items of a computation, the entries of a collection, or else one piece.
     *
     * @param separator what stands between two pieces
     */
    public record Content(List<String> pieces, String separator) {
        public String text() {
            return String.join(separator, pieces);
        }
    }

    private record Printed(Pattern pattern, Content content) {}

    private final Presentation presentation;
    private final UnaryOperator<Pattern> naming;
    private final Map<Pattern, String> texts = new HashMap<>();
    private final Map<String, Printed> latest = new HashMap<>();

    /** The naming is applied to each piece before it is printed. */
    public Cells(Presentation presentation, UnaryOperator<Pattern> naming) {
        this.presentation = presentation;
        this.naming = naming;
    }

    public Cells(Presentation presentation) {
        this(presentation, UnaryOperator.identity());
    }

    /** The pattern on one line. */
    public String text(Pattern pattern) {
        return texts.computeIfAbsent(pattern, _ -> {
            String line = presentation
                    .text(naming.apply(pattern))
                    .lines()
                    .map(String::strip)
                    .collect(Collectors.joining(" "));
            return shorten(line, LONGEST_PIECE);
        });
    }

    /** The line, cut to about this many characters. */
    public static String shorten(String line, int width) {
        if (line.length() <= width) {
            return line;
        }
        return line.substring(0, Character.isHighSurrogate(line.charAt(width - 1)) ? width - 1 : width) + " ...";
    }

    /** The innermost cells by name. One in a collection of cells is named like {@code thread[2].k}. */
    public Map<String, Pattern> patterns(Pattern configuration) {
        Map<String, Pattern> cells = new LinkedHashMap<>();
        if (isCell(configuration)) {
            collect("", configuration, cells);
        } else {
            cells.put("term", configuration);
        }
        return cells;
    }

    public Map<String, Content> contents(Pattern configuration) {
        return contents(patterns(configuration));
    }

    public Map<String, Content> contents(Map<String, Pattern> cells) {
        Map<String, Content> contents = new LinkedHashMap<>();
        cells.forEach((name, pattern) -> {
            Printed printed = latest.get(name);
            if (printed == null || !printed.pattern.equals(pattern)) {
                printed = new Printed(pattern, content(pattern));
                latest.put(name, printed);
            }
            contents.put(name, printed.content);
        });
        return contents;
    }

    private void collect(String prefix, Pattern pattern, Map<String, Pattern> cells) {
        if (isCell(pattern)) {
            String name = name(pattern);
            if (pattern.children().stream().anyMatch(Cells::holdsCells)) {
                pattern.children().forEach(child -> collect(prefix, child, cells));
            } else if (!name.equals("generatedCounter") && !pattern.children().isEmpty()) {

                cells.put(prefix + name, pattern.children().getFirst());
            }
        } else if (isCellCollection(pattern.sort())) {
            int number = 0;
            for (Pattern member : ordered(pattern)) {
                collectMember(prefix, member, number++, cells);
            }
        } else if (!isLeftOut(pattern)) {
            cells.put(prefix + pattern.sort().name(), pattern);
        }
    }

    private void collectMember(String prefix, Pattern member, int number, Map<String, Pattern> cells) {
        List<Pattern> parts = member.children();
        if (parts.isEmpty() || !isCell(parts.getLast())) {
            cells.put(prefix + member.sort().name() + "[" + number + "]", member);
            return;
        }
        Pattern cell = parts.getLast();
        boolean keyed = parts.size() == 2;
        String key = keyed
                ? content(isCell(parts.getFirst()) ? parts.getFirst().children().getFirst() : parts.getFirst())
                        .text()
                : String.valueOf(number);
        String name = prefix + name(cell) + "[" + key + "]";
        List<Pattern> inner = cell.children().stream()
                .filter(child -> !(keyed && child.equals(parts.getFirst())))
                .toList();
        if (inner.stream().anyMatch(Cells::holdsCells)) {
            inner.forEach(child -> collect(name + ".", child, cells));
        } else {
            cells.put(name, inner.isEmpty() ? cell : inner.getFirst());
        }
    }

    private Content content(Pattern pattern) {
        List<Pattern> pieces = new ArrayList<>();
        String separator = " ";
        if (pattern.sort().domain().isCollection()) {
            pieces.addAll(ordered(pattern));
        } else {
            addItems(pattern, pieces);
            separator = " ~> ";
        }
        return new Content(
                pieces.isEmpty()
                        ? List.of(text(pattern))
                        : pieces.stream().map(this::text).toList(),
                separator);
    }

    private static void addItems(Pattern pattern, List<Pattern> items) {
        String name = pattern instanceof Application application
                        && pattern.sort().name().equals("K")
                ? application.symbol().name()
                : "";
        switch (name) {
            case "kseq" -> {
                items.add(pattern.children().getFirst());
                addItems(pattern.children().getLast(), items);
            }
            case "append" -> pattern.children().forEach(part -> addItems(part, items));
            case "dotk" -> {}
            default -> items.add(pattern);
        }
    }

    /** The operands of a collection. Where their order means nothing, numbers go by size and the rest by text. */
    public List<Pattern> ordered(Pattern collection) {
        List<Pattern> operands = new ArrayList<>(Parts.operands(collection));
        if (collection.sort().domain() != Domain.SEQ) {
            operands.sort(Comparator.comparing((Pattern operand) -> !Parts.isItem(operand))
                    .thenComparing(operand -> number(key(operand)).isEmpty())
                    .thenComparing(operand -> number(key(operand)).orElse(BigInteger.ZERO))
                    .thenComparing(operand -> text(key(operand))));
        }
        return operands;
    }

    private static Pattern key(Pattern operand) {
        return Parts.isItem(operand) ? operand.children().getFirst() : operand;
    }

    /** The whole number that the term is, under any injections. */
    public static Optional<BigInteger> number(Pattern term) {
        return Constructors.core(term) instanceof Value value && value.content() instanceof BigInteger number
                ? Optional.of(number)
                : Optional.empty();
    }

    private static String name(Pattern cell) {
        return ((Application) cell).symbol().name().replaceAll("[<>]", "");
    }

    private static boolean holdsCells(Pattern pattern) {
        return isCell(pattern)
                || isCellCollection(pattern.sort())
                || (isLeftOut(pattern) && pattern.sort().name().endsWith("Cell"));
    }

    /** Whether it stands for cells that a claim does not mention. */
    private static boolean isLeftOut(Pattern pattern) {
        return pattern instanceof Variable variable && variable.name().startsWith("_");
    }

    private static boolean isCell(Pattern pattern) {
        return pattern instanceof Application application
                && application.symbol().attributes().has("cell");
    }

    private static boolean isCellCollection(Sort sort) {
        return sort.domain().isCollection() && sort.arguments().getLast().name().endsWith("Cell");
    }
}
