package org.matchlock.machine.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;

/** The tags of a theory's constructors and sorts, with its subsorts, overloads and cells. Safe to share by threads. */
public final class Signature {
    /** Room for sorts and symbols that the theory uses without declaring, such as a width of machine integers. */
    private static final int SPARE_TAGS = 128;

    private final Theory theory;
    private final Head[] heads;
    private int count;
    private final Map<Symbol, Head> constructors = new ConcurrentHashMap<>();
    private final Map<Sort, Head> values = new ConcurrentHashMap<>();
    private final Map<Sort, List<Head>> headsBySort = new HashMap<>();
    private final Map<Sort, List<Sort>> subsorts = new HashMap<>();
    private final Map<Symbol, List<Symbol>> specifics = new HashMap<>();
    private final Map<Symbol, List<Symbol>> generals = new HashMap<>();
    private final Map<Sort, Map<String, Symbol>> hooked = new HashMap<>();
    private final Map<Sort, BitSet> members = new HashMap<>();
    private final Map<Sort, Head> cells = new HashMap<>();
    private final BitSet cellTags = new BitSet();
    private final BitSet variables = new BitSet();

    public Signature(Theory theory) {
        this.theory = theory;
        Set<Sort> sorts = new LinkedHashSet<>(theory.sorts());
        for (RewriteSystem.Subsort pair : theory.rewriting().subsorts()) {
            listOf(subsorts, pair.larger()).add(pair.smaller());
            sorts.add(pair.smaller());
        }
        heads = new Head[theory.symbols().size() + sorts.size() + SPARE_TAGS];
        addFixedTags();
        for (Sort sort : sorts) {
            head(sort);
        }
        for (Symbol symbol : theory.symbols()) {
            declare(symbol);
        }
        for (RewriteSystem.Overload pair : theory.rewriting().overloads()) {
            listOf(specifics, pair.general()).add(pair.specific());
            listOf(generals, pair.specific()).add(pair.general());
        }
        cells.values()
                .removeIf(cell -> subsorts.containsKey(cell.sort)
                        || listOf(headsBySort, cell.sort).size() > 2);
        for (Head cell : cells.values()) {
            cellTags.set(cell.tag);
        }
    }

    private static <K, V> List<V> listOf(Map<K, List<V>> lists, K key) {
        return lists.computeIfAbsent(key, _ -> new ArrayList<>());
    }

    private void addFixedTags() {
        Sort k = Sort.of("K");
        Symbol dotk = Symbol.of("dotk", Symbol.Kind.CONSTRUCTOR, List.of(), k);
        Symbol kseq = Symbol.of("kseq", Symbol.Kind.CONSTRUCTOR, List.of(Sort.of("KItem"), k), k);
        for (Symbol symbol : theory.symbols()) {
            dotk = symbol.equals(dotk) ? symbol : dotk;
            kseq = symbol.equals(kseq) ? symbol : kseq;
        }
        head(dotk);
        head(kseq);
        head(Sort.BOOL);
        add(Sort.BOOL, null);
        head(Sort.INT);
        head(Sort.STRING);
        add(Sort.ANY, null);
    }

    private void declare(Symbol symbol) {
        Sort sort = symbol.resultSort();
        if (Labels.isFunction(symbol)) {
            if (sort.domain() != Domain.FREE) {
                hooked.computeIfAbsent(sort, _ -> new HashMap<>()).putIfAbsent(Labels.hook(symbol), symbol);
            }
        } else if (symbol.kind() != Symbol.Kind.INJECTION) {
            head(sort);
            Head head = head(symbol);
            if (head.binds()) {
                variables.set(head(symbol.argumentSorts().getFirst()).tag);
            }
            if (symbol.attributes().has("cell")
                    || (symbol.name().startsWith("<") && sort.name().endsWith("Cell"))) {
                cells.put(sort, head);
            }
        }
    }

    private synchronized Head add(Sort sort, @Nullable Symbol symbol) {
        if (count == heads.length) {
            throw new Failure("too many sorts and symbols are used without being declared");
        }
        Head head = new Head(count, sort, symbol);
        heads[count++] = head;
        listOf(headsBySort, sort).add(head);
        return head;
    }

    /** No tag is as large as this. */
    public int capacity() {
        return heads.length;
    }

    public Head head(int tag) {
        return heads[tag];
    }

    public Head head(Symbol constructor) {
        Head known = constructors.get(constructor);
        return known != null ? known : constructors.computeIfAbsent(constructor, key -> add(key.resultSort(), key));
    }

    /** The head of the values or collections of a sort. */
    public Head head(Sort sort) {
        Head known = values.get(sort);
        return known != null ? known : values.computeIfAbsent(sort, key -> add(key, null));
    }

    public Sort computations() {
        return heads[Term.KSEQ_TAG].sort;
    }

    public Sort items() {
        return heads[Term.KSEQ_TAG].symbol().argumentSort(0);
    }

    /** The tags of the terms of a sort and its subsorts. The caller must not change the set. */
    public BitSet members(Sort sort) {
        head(sort);
        synchronized (this) {
            return members.computeIfAbsent(sort, this::findMembers);
        }
    }

    private BitSet findMembers(Sort sort) {
        BitSet tags = new BitSet();
        if (sort.equals(items())) {
            tags.set(Term.KSEQ_TAG + 1, heads.length);
            return tags;
        }
        List<Sort> below = new ArrayList<>(subsorts.getOrDefault(sort, List.of()));
        below.add(sort);
        for (Sort smaller : sort.equals(computations()) ? List.of(sort) : below) {
            for (Head head : listOf(headsBySort, smaller)) {
                tags.set(head.tag);
            }
        }
        return tags;
    }

    /** The constructor of a cell's sort. Every term of that sort has it, so matching need not look. */
    public @Nullable Head cell(Sort sort) {
        return cells.get(sort);
    }

    public boolean isCell(Term term) {
        return cellTags.get(term.tag);
    }

    /** The symbols that overload this one at smaller sorts, each before any that it overloads in turn. */
    public List<Symbol> specifics(Symbol symbol) {
        return specifics.getOrDefault(symbol, List.of()).stream()
                .sorted(Comparator.comparingInt(
                        specific -> specifics.getOrDefault(specific, List.of()).size()))
                .toList();
    }

    public boolean hasSpecifics(Symbol symbol) {
        return specifics.containsKey(symbol);
    }

    public List<Symbol> generals(Symbol symbol) {
        return generals.getOrDefault(symbol, List.of());
    }

    public boolean hasBinders() {
        return !variables.isEmpty();
    }

    /** Whether the term is a token of a sort that binders bind. */
    public boolean isVariable(Term term) {
        return variables.get(term.tag);
    }

    /** The function that has this hook and this built-in result sort. */
    public @Nullable Symbol hooked(Sort result, String hook) {
        return hooked.getOrDefault(result, Map.of()).get(hook);
    }

    /** The constructor with one of these K labels, which a built-in operation needs for its result. */
    public Head labelled(String... labels) {
        for (String label : labels) {
            for (Symbol symbol : theory.symbols()) {
                if (symbol.name().equals(label) && !Labels.isFunction(symbol)) {
                    return head(symbol);
                }
            }
        }
        throw new Failure("a built-in operation needs the symbol " + labels[0] + ", which the definition lacks");
    }

    /** The term for a value in the representation of the shared hooks. */
    public static Term scalar(int tag, Object value) {
        if (value instanceof Boolean holds) {
            return Node.truth(holds);
        }
        return tag == Term.INT_TAG ? SmallInt.of((BigInteger) value) : new Token(tag, value);
    }

    /** The inverse of {@link #scalar}. A constant, such as an endianness, gives its label. */
    public Object content(Term term) {
        if (term instanceof Token token) {
            return token.value() instanceof Token.Renamed renamed ? renamed.name() : token.value();
        }
        if (term instanceof SmallInt small) {
            return BigInteger.valueOf(small.value);
        }
        if (term.tag == Term.TRUE_TAG || term.tag == Term.FALSE_TAG) {
            return term.tag == Term.TRUE_TAG;
        }
        return heads[term.tag].isConstructor() ? heads[term.tag].symbol().name() : term;
    }
}
