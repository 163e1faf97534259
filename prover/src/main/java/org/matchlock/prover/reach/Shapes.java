package org.matchlock.prover.reach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.theory.Theory;

/** The forms that an element of a sort can take, the smallest first, each with fresh variables for its parts. */
final class Shapes {
    private static final int NEVER = 1_000;
    private static final List<String> TOKENS = List.of("x", "y", "z", "w");

    private final Theory theory;
    private final Constructors constructors;
    private final Map<Sort, List<Symbol>> builders = new HashMap<>();
    private final Map<Sort, Integer> sizes = new HashMap<>();

    Shapes(Semantics semantics) {
        this.theory = semantics.theory();
        this.constructors = semantics.constructors();
    }

    List<Pattern> of(Variable variable, State state, Names names) {
        Sort sort = variable.sort();
        if (sort.domain().isCollection()) {
            return collections(variable, state, names);
        }
        List<Pattern> shapes = new ArrayList<>(literals(sort));
        measure(sort);
        builders(sort).stream()
                .filter(builder -> size(builder) < NEVER)
                .sorted(Comparator.comparingInt(this::size))
                .forEach(builder -> shapes.add(new Application(
                        builder,
                        builder.argumentSorts().stream()
                                .map(part -> names.fresh("_", part))
                                .toList())));
        return shapes;
    }

    private List<Pattern> literals(Sort sort) {
        List<String> texts = switch (sort.domain()) {
            case FREE -> theory.hasTokens(sort) ? TOKENS : List.of();
            case STRING, BYTES, STRING_BUFFER -> List.of("", "a", "b", "ab");
            case FLOAT -> List.of("0.0", "1.0", "-1.0");
            default -> List.of();
        };
        return texts.stream()
                .map(text -> Literals.parse(sort.domain().hook(), text))
                .filter(Objects::nonNull)
                .<Pattern>map(content -> new Value(sort, content))
                .toList();
    }

    /** A collection that must hold a key gets it. Otherwise it is empty, or has one item more than another. */
    private static List<Pattern> collections(Variable variable, State state, Names names) {
        Sort sort = variable.sort();
        for (Pattern fact : state.facts().all()) {
            if (fact instanceof Equals(Pattern test, Pattern _)
                    && Operation.MEMBER.heads(test)
                    && test.children().get(1).equals(variable)) {
                return List.of(extended(sort, test.children().get(0), names));
            }
        }
        return List.of(Operation.EMPTY.at(sort), extended(sort, names.fresh("_", sort.element()), names));
    }

    private static Pattern extended(Sort sort, Pattern key, Names names) {
        Pattern item = Parts.item(sort, key, names);
        return sort.domain() == Domain.MULTISET
                ? Operation.UNION.of(item, names.fresh("_", sort))
                : Parts.join(sort, List.of(item, names.fresh("_", sort)));
    }

    private List<Symbol> builders(Sort sort) {
        return builders.computeIfAbsent(sort, _ -> {
            List<Symbol> all = new ArrayList<>(constructors.cases(sort));
            for (Symbol symbol : all.isEmpty() && sort.domain() == Domain.FREE ? theory.symbols() : List.<Symbol>of()) {
                if (symbol.resultSort().equals(sort) && symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
                    all.add(symbol);
                }
            }
            return all;
        });
    }

    /** Finds the size of the smallest term of each sort that this one can contain. */
    private void measure(Sort start) {
        List<Sort> sorts = new ArrayList<>(sizes.containsKey(start) ? List.of() : List.of(start));
        for (int i = 0; i < sorts.size(); i++) {
            Sort sort = sorts.get(i);
            sizes.put(
                    sort,
                    sort.equals(Sort.INT) ? 0 : sort.domain() != Domain.FREE || theory.hasTokens(sort) ? 2 : NEVER);
            builders(sort)
                    .forEach(builder -> builder.argumentSorts().stream()
                            .filter(part -> !sizes.containsKey(part) && !sorts.contains(part))
                            .forEach(sorts::add));
        }
        boolean shrank = true;
        while (shrank) {
            shrank = false;
            for (Sort sort : sorts) {
                for (Symbol builder : builders(sort)) {
                    if (size(builder) < sizes.getOrDefault(sort, NEVER)) {
                        sizes.put(sort, size(builder));
                        shrank = true;
                    }
                }
            }
        }
    }

    private int size(Symbol builder) {
        int size = builder.kind() == Symbol.Kind.INJECTION ? 0 : 1;
        for (Sort part : builder.argumentSorts()) {
            size += sizes.getOrDefault(part, NEVER);
        }
        return size;
    }
}
