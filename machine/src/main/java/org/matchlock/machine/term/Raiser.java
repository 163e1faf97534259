package org.matchlock.machine.term;

import static org.matchlock.logic.Patterns.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/**
 * Turns terms back into patterns, with their injections. Where there are binders, distinct variables get distinct
 * names: as in K, the first keeps its own and later ones get a number.
 */
public final class Raiser {
    private final Signature signature;
    private final IdentityHashMap<Term, Pattern> raised = new IdentityHashMap<>();
    private final Map<Sort, Map<Sort, Symbol>> injections = new HashMap<>();
    private final Map<Object, String> names = new HashMap<>();
    private final IdentityHashMap<Term, String> binderNames = new IdentityHashMap<>();
    private final Set<String> usedNames = new HashSet<>();
    private int suffix;

    public Raiser(Signature signature) {
        this.signature = signature;
    }

    /** The term at its least sort. */
    public Pattern pattern(Term term) {
        if (signature.hasBinders() || term instanceof SmallInt) {
            return convert(term);
        }
        Pattern known = raised.get(term);
        if (known == null) {
            known = convert(term);
            raised.put(term, known);
        }
        return known;
    }

    public Pattern pattern(Term term, Sort sort) {
        Pattern pattern = pattern(term);
        return pattern.sort().equals(sort) ? pattern : inject(pattern, sort);
    }

    private Pattern inject(Pattern pattern, Sort sort) {
        Symbol injection = injections
                .computeIfAbsent(sort, _ -> new HashMap<>())
                .computeIfAbsent(pattern.sort(), from -> Symbol.injection(from, sort));
        return apply(injection, pattern);
    }

    Pattern application(Symbol symbol, List<Term> arguments) {
        List<Pattern> patterns = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            patterns.add(pattern(arguments.get(i), symbol.argumentSort(i)));
        }
        return new Application(symbol, patterns);
    }

    private Pattern convert(Term term) {
        Head head = signature.head(term.tag);
        if (head.isConstructor()) {
            Node node = (Node) term;
            return head.binds() ? binder(head, node) : application(head.symbol(), Arrays.asList(node.arguments()));
        }
        if (term instanceof Keyed || term instanceof ListTerm) {
            return collection(term, head.sort);
        }
        if (term instanceof Token token && signature.isVariable(token)) {
            return new Value(head.sort, names.computeIfAbsent(token.value(), _ -> unusedName(token)));
        }
        return new Value(head.sort, signature.content(term));
    }

    private String unusedName(Token variable) {
        String name = variable.name();
        while (!usedNames.add(name)) {
            name = variable.name() + suffix++;
        }
        return name;
    }

    private Pattern binder(Head head, Node node) {
        Symbol symbol = head.symbol();
        if (!(node.argument(0) instanceof Token variable)) {
            return application(symbol, Arrays.asList(node.arguments()));
        }
        String name = binderNames.computeIfAbsent(node, _ -> unusedName(variable));
        List<Pattern> arguments = new ArrayList<>(List.of(new Value(symbol.argumentSort(0), name)));
        int last = node.arity() - 1;
        for (int i = 1; i < last; i++) {
            arguments.add(pattern(node.argument(i), symbol.argumentSort(i)));
        }
        String outer = names.put(variable.value(), name);
        arguments.add(pattern(node.argument(last), symbol.argumentSort(last)));
        names.compute(variable.value(), (_, _) -> outer);
        return new Application(symbol, arguments);
    }

    private Pattern collection(Term term, Sort sort) {
        String sortHook = Objects.requireNonNull(sort.domain().hook());
        String family = sortHook.substring(0, sortHook.indexOf('.') + 1);
        List<List<Term>> entries = entries(term, sort);
        if (entries.isEmpty()) {
            return apply(builder(sort, family + "unit"));
        }
        Symbol element = builder(sort, family + (term instanceof RangeMap ? "elementRng" : "element"));
        List<Pattern> elements = new ArrayList<>();
        for (List<Term> entry : entries) {
            elements.add(application(element, entry));
        }
        Symbol concat = builder(sort, family + "concat");
        return concat.laws().associative() ? Patterns.join(concat, elements) : balanced(concat, elements);
    }

    /** Keeps a large collection shallow, for the sake of whoever reads it. */
    private static Pattern balanced(Symbol concat, List<Pattern> elements) {
        int middle = (elements.size() + 1) / 2;
        return elements.size() == 1
                ? elements.getFirst()
                : apply(
                        concat,
                        balanced(concat, elements.subList(0, middle)),
                        balanced(concat, elements.subList(middle, elements.size())));
    }

    private static List<List<Term>> entries(Term collection, Sort sort) {
        List<List<Term>> entries = new ArrayList<>();
        if (collection instanceof Keyed keyed) {
            for (int i = 0; i < keyed.size(); i++) {
                Term key = keyed.keyAt(i);
                entries.add(sort.domain() == Domain.SET ? List.of(key) : List.of(key, keyed.valueAt(i)));
            }
        } else {
            for (Term item : ((ListTerm) collection).toList()) {
                entries.add(List.of(item));
            }
        }
        return entries;
    }

    private Symbol builder(Sort sort, String hook) {
        Symbol declared = signature.hooked(sort, hook);
        Operation operation = Operation.forHook(hook);
        if (declared != null) {
            return declared;
        }
        if (operation == null) {
            throw new Failure("the sort " + sort.name() + " has no symbol with the hook " + hook);
        }
        List<Sort> arguments = operation == Operation.EMPTY
                ? List.of()
                : operation.joinsCollections() ? List.of(sort, sort) : sort.arguments();
        return Symbol.builtIn(operation, arguments, sort);
    }
}
