package org.matchlock.app.html;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.app.trace.Cells;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;

/** Finds the heap in a state: the maps from numbers, and the variables that may point into them. It knows no language. */
final class HeapPicture {
    private static final int MOST_BOXES = 200;
    private static final int WIDEST_BLOCK = 8;

    /** A word of memory, as an offset from a symbolic base, or from nothing. */
    private record Address(String base, BigInteger offset) {
        Address previous() {
            return new Address(base, offset.subtract(BigInteger.ONE));
        }
    }

    private final Cells cells;
    private List<Pattern> lastMaps = List.of();
    private List<Page.Box> lastBoxes = List.of();

    HeapPicture(Cells cells) {
        this.cells = cells;
    }

    /** The boxes for the maps among these cells; none if no map is a heap. */
    List<Page.Box> boxes(Map<String, Pattern> state) {
        List<Pattern> maps = state.values().stream()
                .filter(content -> content.sort().domain().isMap())
                .toList();
        if (!maps.equals(lastMaps)) {
            lastMaps = maps;
            lastBoxes = draw(maps, List.of());
        }
        return lastBoxes;
    }

    /** The boxes for some maps, and for variables outside them. */
    List<Page.Box> draw(List<Pattern> maps, List<Page.Box> variables) {
        List<Page.Box> names = new ArrayList<>(variables);
        List<Pattern> entries = new ArrayList<>();
        List<Page.Box> regions = new ArrayList<>();
        for (Pattern map : maps) {
            for (Pattern part : cells.ordered(map)) {
                if (Parts.isItem(part) && isNumber(part.children().getFirst())) {
                    entries.add(part);
                } else if (Parts.isItem(part)) {
                    names.add(variable(
                            cells.text(part.children().getFirst()),
                            part.children().getLast()));
                } else if (part instanceof Application call
                        && call.symbol().operation() == null
                        && !call.arguments().isEmpty()
                        && isNumber(call.argument(0))) {
                    List<String> arguments =
                            call.arguments().stream().map(cells::text).toList();
                    String title = call.symbol().name().replaceFirst("\\(.*", "");
                    regions.add(new Page.Box(
                            Page.Kind.REGION, title, arguments.getFirst(), arguments.subList(1, arguments.size())));
                }
            }
        }
        List<Page.Box> boxes = blocks(entries.subList(0, Math.min(entries.size(), MOST_BOXES)), names);
        boxes.addAll(regions);
        if (entries.size() > MOST_BOXES) {
            boxes.add(new Page.Box(
                    Page.Kind.REGION, "not drawn", "", List.of(entries.size() - MOST_BOXES + " more entries")));
        }
        Set<String> addresses = boxes.stream().map(Page.Box::address).collect(Collectors.toSet());
        names.removeIf(name -> Collections.disjoint(name.fields(), addresses));
        boxes.addAll(0, names);
        return boxes;
    }

    Page.Box variable(String name, Pattern value) {
        return new Page.Box(Page.Kind.NAME, name.replaceAll("^\"|\"$", ""), "", fields(value));
    }

    /** A word joins the block before it, unless something points to it. */
    private List<Page.Box> blocks(List<Pattern> entries, List<Page.Box> names) {
        Set<String> mentioned = new HashSet<>();
        names.forEach(name -> mentioned.addAll(name.fields()));
        entries.forEach(entry -> mentioned.addAll(fields(entry.children().getLast())));
        List<Page.Box> boxes = new ArrayList<>();
        Map<Address, List<String>> blockEndingAt = new HashMap<>();
        for (Pattern entry : entries.stream()
                .sorted(Comparator.comparing(each -> address(each).offset))
                .toList()) {
            String key = cells.text(entry.children().getFirst());
            Pattern value = entry.children().getLast();
            List<String> block = blockEndingAt.get(address(entry).previous());
            if (block == null || !isNumber(value) || mentioned.contains(key) || block.size() >= WIDEST_BLOCK) {
                block = new ArrayList<>();
                boxes.add(new Page.Box(Page.Kind.NODE, "", key, block));
            }
            block.addAll(fields(value));
            if (isNumber(value)) {
                blockEndingAt.put(address(entry), block);
            }
        }
        return boxes;
    }

    private Address address(Pattern entry) {
        Pattern key = Constructors.core(entry.children().getFirst());
        for (int side = 0; Operation.ADD.heads(key) && side < 2; side++) {
            Optional<BigInteger> offset = Cells.number(key.children().get(side));
            if (offset.isPresent()) {
                return new Address(cells.text(key.children().get(1 - side)), offset.get());
            }
        }
        return Cells.number(key)
                .map(number -> new Address("", number))
                .orElseGet(() -> new Address(cells.text(key), BigInteger.ZERO));
    }

    /** The items of a list or the arguments of a constructor, and otherwise the value itself. */
    private List<String> fields(Pattern value) {
        Pattern core = Constructors.core(value);
        if (core.sort().domain() == Domain.SEQ && !Parts.operands(core).isEmpty()) {
            return Parts.operands(core).stream()
                    .map(item -> cells.text(Parts.isItem(item) ? item.children().getFirst() : item))
                    .toList();
        }
        if (!(core instanceof Application built)
                || built.symbol().kind() != Symbol.Kind.CONSTRUCTOR
                || built.arguments().isEmpty()) {
            return List.of(cells.text(core));
        }
        List<String> fields =
                new ArrayList<>(built.arguments().stream().map(cells::text).toList());
        Pattern rest = built.arguments().getLast();
        if (rest.sort().equals(built.sort())) {
            fields.removeLast();
            if (fields.isEmpty()) {
                fields.add(built.symbol().name());
            }
            if (!(rest instanceof Application end && end.arguments().isEmpty())) {
                fields.addAll(fields(rest));
            }
        }
        return fields;
    }

    private static boolean isNumber(Pattern term) {
        return Constructors.core(term).sort().domain().isNumber();
    }
}
