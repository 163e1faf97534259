package org.matchlock.machine.hook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.ListTerm;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.RangeMap;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/** The {@code MAP} and {@code SET} families. */
final class MapHooks {
    private MapHooks() {}

    static @Nullable Primitive onMaps(String name, Symbol symbol, Signature signature) {
        int tag = signature.head(symbol.resultSort()).tag;
        return switch (name) {
            case "element" -> Primitive.binary(MapTerm.empty(tag)::with);
            case "concat" -> Primitive.binary((a, b) -> merge((MapTerm) a, (MapTerm) b));
            case "lookup" ->
                Primitive.binary((map, key) -> {
                    Term value = ((MapTerm) map).get(key);
                    if (value == null) {
                        throw Failure.inCall("the map lacks the key", symbol, map, key);
                    }
                    return value;
                });
            case "lookupOrDefault" ->
                Primitive.ternary((map, key, other) -> Objects.requireNonNullElse(((MapTerm) map).get(key), other));
            case "update" -> Structural.PUT;
            case "remove" -> Structural.WITHOUT;
            case "updateAll" -> Primitive.binary((a, b) -> ((MapTerm) a).withAll((MapTerm) b));
            default -> onBoth(name, symbol, tag);
        };
    }

    static @Nullable Primitive onSets(String name, Symbol symbol, Signature signature) {
        int tag = signature.head(symbol.resultSort()).tag;
        MapTerm empty = MapTerm.empty(tag);
        return switch (name) {
            case "element" -> Primitive.unary(element -> empty.with(element, Node.TRUE));
            case "concat", "union" -> Primitive.binary((a, b) -> union((MapTerm) a, (MapTerm) b));
            case "intersection" ->
                Primitive.binary((a, b) -> difference((MapTerm) a, difference((MapTerm) a, (MapTerm) b)));
            case "list2set" -> Primitive.unary(list -> setOf(tag, ((ListTerm) list).toList()));
            default -> onBoth(name, symbol, tag);
        };
    }

    private static @Nullable Primitive onBoth(String name, Symbol symbol, int tag) {
        return switch (name) {
            case "unit" -> constant(MapTerm.empty(tag));
            case "in", "in_keys" -> Primitive.binary((key, map) -> Node.truth(((MapTerm) map).get(key) != null));
            case "difference" -> Primitive.binary((a, b) -> difference((MapTerm) a, (MapTerm) b));
            case "inclusion" -> Primitive.binary((a, b) -> Node.truth(((MapTerm) a).isIncludedIn((MapTerm) b)));
            default -> onKeyed(name, symbol, tag);
        };
    }

    /** The operations that range maps share with maps. */
    static @Nullable Primitive onKeyed(String name, Symbol symbol, int tag) {
        return switch (name) {
            case "size" -> Primitive.unary(map -> new SmallInt(((Keyed) map).size()));
            case "keys" -> Primitive.unary(map -> setOf(tag, column((Keyed) map, true)));
            case "keys_list", "set2list" -> Primitive.unary(map -> ListTerm.of(tag, column((Keyed) map, true)));
            case "values" -> Primitive.unary(map -> ListTerm.of(tag, column((Keyed) map, false)));
            case "removeAll" -> Primitive.binary((map, keys) -> removeAll((Keyed) map, (Keyed) keys));
            case "choice" ->
                Primitive.unary(map -> {
                    if (((Keyed) map).size() == 0) {
                        throw Failure.undefined(symbol, map);
                    }
                    return map instanceof RangeMap ranges ? RangeMap.start(ranges.keyAt(0)) : ((Keyed) map).keyAt(0);
                });
            default -> null;
        };
    }

    static Primitive constant(Term term) {
        return _ -> term;
    }

    static MapTerm insert(MapTerm map, Term key, Term value) {
        MapTerm grown = map.with(key, value);
        if (grown.size() == map.size()) {
            throw new Failure("duplicate map key", key);
        }
        return grown;
    }

    private static MapTerm merge(MapTerm a, MapTerm b) {
        MapTerm smaller = a.size() < b.size() ? a : b;
        MapTerm result = a.size() < b.size() ? b : a;
        for (int i = 0; i < smaller.size(); i++) {
            result = insert(result, smaller.keyAt(i), smaller.valueAt(i));
        }
        return result;
    }

    private static MapTerm union(MapTerm a, MapTerm b) {
        return a.size() < b.size() ? b.withAll(a) : a.withAll(b);
    }

    private static MapTerm difference(MapTerm a, MapTerm b) {
        MapTerm smaller = a.size() < b.size() ? a : b;
        MapTerm larger = a.size() < b.size() ? b : a;
        MapTerm result = a;
        for (int i = 0; i < smaller.size(); i++) {
            Term value = larger.get(smaller.keyAt(i));
            result = value != null && Term.same(value, smaller.valueAt(i)) ? result.without(smaller.keyAt(i)) : result;
        }
        return result;
    }

    private static Keyed removeAll(Keyed map, Keyed keys) {
        for (int i = 0; i < keys.size(); i++) {
            if (map instanceof RangeMap && !(keys.keyAt(i) instanceof Node.Of2)) {
                throw new Failure("only ranges can be removed from a range map", keys.keyAt(i));
            }
            map = map.without(keys.keyAt(i));
        }
        return map;
    }

    private static List<Term> column(Keyed map, boolean keys) {
        List<Term> terms = new ArrayList<>(map.size());
        for (int i = 0; i < map.size(); i++) {
            terms.add(keys ? map.keyAt(i) : map.valueAt(i));
        }
        return terms;
    }

    private static MapTerm setOf(int tag, List<Term> elements) {
        MapTerm set = MapTerm.empty(tag);
        for (Term element : elements) {
            set = set.with(element, Node.TRUE);
        }
        return set;
    }
}
