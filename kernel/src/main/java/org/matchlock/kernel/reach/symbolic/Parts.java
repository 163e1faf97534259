package org.matchlock.kernel.reach.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** A map or a set as its explicit entries and its other operands. The methods on lists serve sequences too. */
public record Parts(Sort sort, List<Pattern> items, List<Pattern> others) {
    private static final Comparator<Pattern> ORDER = PatternOrder::compare;

    public static Parts of(Pattern collection) {
        List<Pattern> items = new ArrayList<>();
        List<Pattern> others = new ArrayList<>();
        for (Pattern operand : operands(collection)) {
            (isItem(operand) ? items : others).add(operand);
        }
        return new Parts(collection.sort(), items, others);
    }

    public static boolean isKeyed(Sort sort) {
        return sort.domain() == Domain.MAP || sort.domain() == Domain.SET;
    }

    public static boolean isItem(Pattern part) {
        return Operation.ENTRY.heads(part) || Operation.SINGLETON.heads(part);
    }

    private static boolean isJoined(Pattern term) {
        return Operation.MERGE.heads(term) || Operation.CONCAT.heads(term);
    }

    /** Whether the head puts a map, a set or a sequence together. */
    public static boolean isBuilt(Pattern term) {
        return (isItem(term) || isJoined(term) || Operation.EMPTY.heads(term))
                && (isKeyed(term.sort()) || term.sort().domain() == Domain.SEQ);
    }

    public static List<Pattern> operands(Pattern collection) {
        List<Pattern> operands = new ArrayList<>();
        for (Pattern operand : isJoined(collection) ? collection.children() : List.of(collection)) {
            if (!Operation.EMPTY.heads(operand)) {
                operands.add(operand);
            }
        }
        return operands;
    }

    public static Pattern join(Sort sort, List<Pattern> operands) {
        if (operands.size() <= 1) {
            return operands.isEmpty() ? Operation.EMPTY.at(sort) : operands.get(0);
        }
        Operation joiner = sort.domain() == Domain.SEQ ? Operation.CONCAT : Operation.MERGE;
        return new Application(Symbol.builtIn(joiner, List.of(sort, sort), sort), operands);
    }

    /** The singleton with this element, or an entry with this key and a fresh value. */
    public static Pattern item(Sort sort, Pattern key, Names names) {
        return sort.domain().isMap()
                ? Operation.ENTRY.at(sort, key, names.fresh("_", sort.value()))
                : Operation.SINGLETON.at(sort, key);
    }

    /** The key of an entry, or the element of a singleton. */
    public static Pattern key(Pattern item) {
        return item.children().get(0);
    }

    static Pattern value(Pattern item) {
        return item.children().getLast();
    }

    public List<Pattern> all() {
        List<Pattern> all = new ArrayList<>(items);
        all.addAll(others);
        return all;
    }

    boolean isEmpty() {
        return items.isEmpty() && others.isEmpty();
    }

    public Pattern pattern() {
        List<Pattern> all = all();
        all.subList(0, items.size()).sort(ORDER);
        all.subList(items.size(), all.size()).sort(ORDER);
        return join(sort, all);
    }

    public Parts without(Pattern part) {
        Parts rest = new Parts(sort, new ArrayList<>(items), new ArrayList<>(others));
        (isItem(part) ? rest.items : rest.others).remove(part);
        return rest;
    }

    /** With the operands of a collection that is disjoint from this one. */
    public Parts with(Pattern collection) {
        Parts more = of(collection);
        more.items.addAll(0, items);
        more.others.addAll(0, others);
        return more;
    }
}
