package org.matchlock.prover.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.model.FiniteCollections;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.model.Undecidable;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;

/** The elements of any sort in order of size, for trying the smallest first. */
final class SmallElements {
    private static final int MOST_OF_ONE_SIZE = 300;
    private static final int LARGEST_SEARCHED = 64;

    private record Key(Sort sort, int size) {}

    private final Theory theory;
    private final Function<Sort, @Nullable List<Pattern>> carriers;
    private final Map<Key, List<Pattern>> known = new HashMap<>();

    SmallElements(Theory theory, Function<Sort, @Nullable List<Pattern>> carriers) {
        this.theory = theory;
        this.carriers = carriers;
    }

    /** The first few elements. Throws {@link Undecidable} if the sort seems to have none. */
    List<Pattern> first(Sort sort, int count) {
        List<Pattern> elements = new ArrayList<>();
        for (int size = 0; size < LARGEST_SEARCHED && elements.size() < count; size++) {
            elements.addAll(ofSize(sort, size));
        }
        if (elements.isEmpty()) {
            throw new Undecidable("no element of the sort " + sort + " is known");
        }
        return elements.subList(0, Math.min(count, elements.size()));
    }

    /** Up to the limit, the lists of elements of these sorts whose sizes add up to the given one. */
    List<List<Pattern>> tuples(List<Sort> sorts, int size, int limit) {
        if (sorts.isEmpty()) {
            return size == 0 ? List.of(List.of()) : List.of();
        }
        List<List<Pattern>> tuples = new ArrayList<>();
        for (int first = sorts.size() == 1 ? size : 0; first <= size && tuples.size() < limit; first++) {
            List<Pattern> heads = ofSize(sorts.get(0), first);
            for (List<Pattern> rest : heads.isEmpty()
                    ? List.<List<Pattern>>of()
                    : tuples(sorts.subList(1, sorts.size()), size - first, limit - tuples.size())) {
                for (Pattern head : heads.subList(0, Math.min(heads.size(), limit - tuples.size()))) {
                    tuples.add(Stream.concat(Stream.of(head), rest.stream()).toList());
                }
            }
        }
        return tuples;
    }

    private List<Pattern> ofSize(Sort sort, int size) {
        Key key = new Key(sort, size);
        List<Pattern> elements = known.get(key);
        if (elements == null) {
            elements = List.copyOf(new LinkedHashSet<>(build(sort, size)));
            known.put(key, elements);
        }
        return elements;
    }

    private List<Pattern> build(Sort sort, int size) {
        return switch (sort.domain()) {
            case BOOL -> size == 0 ? List.of(new Value(sort, false), new Value(sort, true)) : List.of();
            case NAT -> List.of(Value.number(sort, size));
            case INT -> List.of(Value.number(sort, size), Value.number(sort, -size));
            case REAL ->
                Stream.of(size + "/2", -size + "/2")
                        .<Pattern>map(text -> new Value(sort, Rational.parse(text)))
                        .toList();
            case STRING -> List.of(new Value(sort, "a".repeat(size)));
            case SEQ, SET, MULTISET, MAP, HEAP -> collections(sort, size);
            case FREE -> free(sort, size);
            default -> List.of();
        };
    }

    private List<Pattern> collections(Sort sort, int size) {
        if (size == 0) {
            return List.of(Objects.requireNonNull(StandardModel.element(Operation.EMPTY.at(sort))));
        }
        List<Pattern> larger = new ArrayList<>();
        Symbol item =
                Symbol.builtIn(sort.domain().isMap() ? Operation.ENTRY : Operation.SINGLETON, sort.arguments(), sort);
        Symbol join = Symbol.builtIn(FiniteCollections.joiner(sort), List.of(sort, sort), sort);
        for (List<Pattern> parts : tuples(
                Stream.concat(sort.arguments().stream(), Stream.of(sort)).toList(), size - 1, MOST_OF_ONE_SIZE)) {
            Pattern single = StandardModel.apply(item, parts.subList(0, parts.size() - 1));
            Pattern joined = single == null ? null : StandardModel.apply(join, List.of(single, parts.getLast()));
            if (joined != null) {
                larger.add(joined);
            }
        }
        return larger;
    }

    private List<Pattern> free(Sort sort, int size) {
        List<Pattern> carrier = carriers.apply(sort);
        if (carrier != null) {
            return size < carrier.size() ? List.of(carrier.get(size)) : List.of();
        }
        List<Pattern> built = new ArrayList<>();
        for (Symbol constructor :
                theory.dataType(sort).map(DataType::constructors).orElse(List.of())) {
            int ofFields = constructor.argumentSorts().isEmpty() ? size : size - 1;
            if (ofFields >= 0) {
                tuples(constructor.argumentSorts(), ofFields, MOST_OF_ONE_SIZE)
                        .forEach(fields -> built.add(new Application(constructor, fields)));
            }
        }
        return built;
    }
}
