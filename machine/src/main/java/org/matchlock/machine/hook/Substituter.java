package org.matchlock.machine.hook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.ListTerm;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.RangeMap;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** Simultaneous substitution that avoids capture by renaming bound variables. */
final class Substituter {
    private final Signature signature;
    private final Builder builder;
    private final MapTerm bindings;
    private @Nullable Set<Object> capturable;

    private Substituter(Signature signature, Builder builder, MapTerm bindings) {
        this.signature = signature;
        this.builder = builder;
        this.bindings = bindings;
    }

    static @Nullable Primitive find(String name, Signature signature, Builder builder) {
        MapTerm none = MapTerm.empty(Term.INTERNAL_TAG);
        return switch (name) {
            case "substOne" ->
                Primitive.ternary((body, value, variable) ->
                        new Substituter(signature, builder, none.with(variable, value)).replaceIn(body));
            case "substMany" ->
                Primitive.binary((body, map) -> new Substituter(signature, builder, (MapTerm) map).replaceIn(body));
            default -> null;
        };
    }

    private Term replaceIn(Term term) {
        if (term instanceof Token) {
            return Objects.requireNonNullElse(bindings.get(term), term);
        }
        if (term instanceof Node node && node.arity() > 0) {
            return replaceInNode(node);
        }
        if (term instanceof ListTerm list) {
            return ListTerm.of(
                    list.tag, list.toList().stream().map(this::replaceIn).toList());
        }
        if (term instanceof Keyed keyed) {
            Keyed result = keyed instanceof RangeMap ? RangeMap.empty(term.tag) : MapTerm.empty(term.tag);
            for (int i = 0; i < keyed.size(); i++) {
                Term key = replaceIn(keyed.keyAt(i));
                Term value = replaceIn(keyed.valueAt(i));
                result = result instanceof RangeMap ranges
                        ? ranges.with(key, value)
                        : ((MapTerm) result).with(key, value);
            }
            return result;
        }
        return term;
    }

    // Identity tells cheaply that nothing was replaced.
    @SuppressWarnings("ReferenceEquality")
    private Term replaceInNode(Node node) {
        Head head = signature.head(node.tag);
        Term[] arguments = node.arguments();
        int ends = head.binds() ? 1 : 0;
        for (int i = ends; i < arguments.length - ends; i++) {
            arguments[i] = replaceIn(arguments[i]);
        }
        if (head.binds()) {
            replaceInScope(arguments);
        }
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != node.argument(i)) {
                return builder.build(accepting(head.symbol(), arguments), arguments);
            }
        }
        return node;
    }

    /** The symbol, or an overload of it if a replacement has too large a sort. */
    private Symbol accepting(Symbol symbol, Term[] arguments) {
        List<Symbol> generals = signature.generals(symbol);
        return generals.isEmpty() || accepts(symbol, arguments)
                ? symbol
                : generals.stream()
                        .filter(general -> accepts(general, arguments))
                        .findFirst()
                        .orElse(symbol);
    }

    private boolean accepts(Symbol symbol, Term[] arguments) {
        return IntStream.range(0, arguments.length)
                .allMatch(i -> signature.members(symbol.argumentSort(i)).get(arguments[i].tag));
    }

    private void replaceInScope(Term[] arguments) {
        int last = arguments.length - 1;
        MapTerm inside = bindings.without(arguments[0]);
        if (inside.size() == 0) {
            return;
        }
        if (arguments[0] instanceof Token variable && capturable().contains(variable.value())) {
            Set<Object> taken = new HashSet<>();
            addFree(arguments[last], new ArrayList<>(), taken);
            taken.addAll(capturable());
            int serial = 0;
            while (taken.contains(new Token.Renamed(variable.name(), serial))) {
                serial++;
            }
            arguments[0] = new Token(variable.tag, new Token.Renamed(variable.name(), serial));
            inside = inside.with(variable, arguments[0]);
        }
        Substituter inner = inside == bindings ? this : new Substituter(signature, builder, inside);
        arguments[last] = inner.replaceIn(arguments[last]);
    }

    /** The free variables of the replacements. */
    private Set<Object> capturable() {
        if (capturable == null) {
            capturable = new HashSet<>();
            for (int i = 0; i < bindings.size(); i++) {
                addFree(bindings.valueAt(i), new ArrayList<>(), capturable);
            }
        }
        return capturable;
    }

    private void addFree(Term term, List<Term> bound, Set<Object> free) {
        if (term instanceof Token token && signature.isVariable(token) && depth(bound, token) < 0) {
            free.add(token.value());
        }
        List<Term> parts = parts(term);
        boolean binds = signature.head(term.tag).binds();
        for (Term part : binds ? parts.subList(1, parts.size() - 1) : parts) {
            addFree(part, bound, free);
        }
        if (binds) {
            bound.add(parts.getFirst());
            addFree(parts.getLast(), bound, free);
            bound.removeLast();
        }
    }

    private static List<Term> parts(Term term) {
        if (term instanceof Keyed keyed) {
            List<Term> parts = new ArrayList<>();
            for (int i = 0; i < keyed.size(); i++) {
                Collections.addAll(parts, keyed.keyAt(i), keyed.valueAt(i));
            }
            return parts;
        }
        if (term instanceof Node node) {
            return Arrays.asList(node.arguments());
        }
        return term instanceof ListTerm list ? list.toList() : List.of();
    }

    /** The position of the innermost binder of the variable, or -1. */
    private static int depth(List<Term> bound, Term variable) {
        int depth = bound.size() - 1;
        while (depth >= 0 && !Term.same(bound.get(depth), variable)) {
            depth--;
        }
        return depth;
    }

    /** Whether the terms differ at most in the names of bound variables. */
    static boolean equivalent(Term a, Term b, Signature signature) {
        return Term.same(a, b) || equivalent(a, new ArrayList<>(), b, new ArrayList<>(), signature);
    }

    private static boolean equivalent(Term a, List<Term> boundInA, Term b, List<Term> boundInB, Signature signature) {
        if (a.tag != b.tag || a instanceof SmallInt || a instanceof Token) {
            int depth = depth(boundInA, a);
            return a.tag == b.tag && depth == depth(boundInB, b) && (depth >= 0 || Term.same(a, b));
        }
        List<Term> left = parts(a);
        List<Term> right = parts(b);
        int ends = signature.head(a.tag).binds() ? 1 : 0;
        boolean holds = left.size() == right.size();
        for (int i = ends; holds && i < left.size() - ends; i++) {
            holds = equivalent(left.get(i), boundInA, right.get(i), boundInB, signature);
        }
        if (holds && ends > 0) {
            boundInA.add(left.getFirst());
            boundInB.add(right.getFirst());
            holds = equivalent(left.getLast(), boundInA, right.getLast(), boundInB, signature);
            boundInA.removeLast();
            boundInB.removeLast();
        }
        return holds;
    }
}
