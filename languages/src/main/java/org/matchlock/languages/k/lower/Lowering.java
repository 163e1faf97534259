package org.matchlock.languages.k.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.hook.Literals;
import org.matchlock.syntax.source.InputException;

/** Translates compiled terms into patterns, making injections and sequences explicit. */
public final class Lowering {
    private final Symbols symbols;
    private final Signature signature;

    public Lowering(Symbols symbols) {
        this.symbols = symbols;
        this.signature = symbols.signature();
    }

    /** The term as a pattern of the given sort. */
    public Pattern pattern(Term term, String sort) {
        return lower(signature.leastOverloads(term), sort);
    }

    /** The term as a pattern of its own sort. */
    public Pattern pattern(Term term) {
        Term least = signature.leastOverloads(term);
        return lower(least, definite(signature.sortOf(least)));
    }

    /** The left side of an equation, whose top symbol stays the one that it defines. */
    Pattern definiendum(Term term, String sort) {
        return lower(Terms.mapChildren(term, signature::leastOverloads), sort);
    }

    /** A side condition as a predicate. */
    public Pattern condition(@Nullable Term term) {
        if (term == null) {
            return Patterns.TOP;
        }
        if (term instanceof Term.Apply apply
                && List.of(Builtins.AND, Builtins.OR).contains(apply.label())) {
            List<Pattern> operands = List.of(condition(apply.child(0)), condition(apply.child(1)));
            return apply.label().equals(Builtins.AND) ? Patterns.and(operands) : Patterns.or(operands);
        }
        Pattern pattern = pattern(term, Sorts.BOOL);
        return pattern.sort().isAny() ? pattern : Patterns.isTrue(pattern);
    }

    static String definite(String sort) {
        return sort.equals(Sorts.BOTTOM) ? Sorts.K : sort;
    }

    private Pattern lower(Term term, String expected) {
        return switch (term) {
            case Term.Token token -> inject(value(token), token.sort(), expected, term);
            case Term.Variable variable -> variable(variable, expected);
            case Term.Sequence sequence -> sequence(sequence, expected);
            case Term.As as -> alias(as, expected);
            case Term.Bag bag -> noCells(bag, expected);
            case Term.Apply apply ->
                apply.production().has(Builtins.CONNECTIVE)
                        ? connective(apply, expected)
                        : application(apply, expected);
            case Term.Rewrite _, Term.Cell _ -> throw term.span().failure("a rewrite or '...' cannot stand here");
        };
    }

    private Pattern value(Term.Token token) {
        Object content = Literals.read(symbols.hook(token.sort()), token.text());
        if (content == null || symbols.sort(token.sort()).domain().isCollection()) {
            throw token.span().failure(token.text() + " is not a valid " + token.sort());
        }
        symbols.useValue(token.sort());
        return new Value(symbols.sort(token.sort()), content);
    }

    private Pattern variable(Term.Variable variable, String expected) {
        if (variable.isConfigurationVariable()) {
            return lower(new Term.Token(variable.name(), Sorts.CONFIG_VARIABLE, variable.span()), expected);
        }
        Sort sort = symbols.sort(variable.sort());
        Pattern pattern = variable.name().startsWith("@")
                ? new SetVariable(variable.name(), sort)
                : new Variable(variable.name(), sort);
        return inject(pattern, variable.sort(), expected, variable);
    }

    private Pattern sequence(Term.Sequence sequence, String expected) {
        List<Term> items = sequence.children();
        if (!expected.equals(Sorts.K)) {
            if (items.size() != 1) {
                throw mismatch(sequence, Sorts.K, expected);
            }
            return lower(items.getFirst(), expected);
        }
        Pattern rest = null;
        for (Term item : items.reversed()) {
            if (signature.sortOf(item).equals(Sorts.K)) {
                Pattern front = lower(item, Sorts.K);
                rest = rest == null ? front : Patterns.apply(symbols.append(), front, rest);
            } else {
                rest = prepend(lower(item, Sorts.ITEM), rest);
            }
        }
        return rest == null ? Patterns.apply(symbols.emptySequence()) : rest;
    }

    private Pattern prepend(Pattern item, @Nullable Pattern rest) {
        return Patterns.apply(symbols.sequence(), item, rest == null ? Patterns.apply(symbols.emptySequence()) : rest);
    }

    private Pattern alias(Term.As as, String expected) {
        String own = definite(signature.sortOf(as));
        String sort = signature.order().isSubsort(own, expected) ? own : expected;
        Pattern both = new And(List.of(lower(as.pattern(), sort), lower(as.alias(), sort)));
        return inject(both, sort, expected, as);
    }

    private Pattern noCells(Term.Bag bag, String expected) {
        Production unit = signature.production("." + expected);
        if (unit == null) {
            unit = new Production(
                    List.of(), Sorts.ITEM, List.of(new Item.Terminal(".Bag")), "#cells", Attributes.NONE, Span.NONE);
        }
        return application(Terms.apply(unit, bag.span()), expected);
    }

    private Pattern connective(Term.Apply term, String expected) {
        List<Pattern> operands = new ArrayList<>();
        for (int i = 0; i < term.children().size(); i++) {
            String parameter = term.production().argumentSorts().get(i);
            boolean isResult = parameter.equals(term.production().sort());
            operands.add(
                    lower(term.child(i), isResult ? expected : definite(signature.parameterSort(term, parameter))));
        }
        return switch (term.label()) {
            case Builtins.TOP -> Patterns.TOP;
            case Builtins.BOTTOM -> Patterns.BOTTOM;
            case Builtins.NOT -> new Not(operands.getFirst());
            case Builtins.AND -> new And(operands);
            case Builtins.OR -> new Or(operands);
            case Builtins.IMPLIES -> new Implies(operands.get(0), operands.get(1));
            case Builtins.CEIL -> new Ceil(operands.getFirst());
            case Builtins.FLOOR -> new Floor(operands.getFirst());
            case Builtins.EQUALS -> new Equals(operands.get(0), operands.get(1));
            default -> quantifier(term, operands);
        };
    }

    private static Pattern quantifier(Term.Apply term, List<Pattern> operands) {
        if (!(operands.getFirst() instanceof Variable variable)) {
            throw term.child(0).span().failure(term.label() + " must be followed by a variable");
        }
        return term.label().equals(Builtins.EXISTS)
                ? new Exists(variable, operands.get(1))
                : new Forall(variable, operands.get(1));
    }

    private Pattern application(Term.Apply term, String expected) {
        Production production = term.production();
        boolean isImported = production.has("imported");
        Symbol symbol = isImported
                ? symbols.imported(production)
                : production.parameters().isEmpty()
                        ? symbols.symbol(production)
                        : symbols.instance(production, binding(term, expected));
        List<Pattern> arguments = new ArrayList<>(term.children().size());
        for (Term child : term.children()) {
            arguments.add(lower(child, symbols.name(symbol.argumentSorts().get(arguments.size()))));
        }
        Pattern pattern = withoutUnits(symbol, arguments);
        return symbol.resultSort().isAny()
                ? pattern
                : inject(pattern, symbols.name(symbol.resultSort()), expected, term);
    }

    /** Rewrites inside a collection leave empty ones behind, which matching need not see. */
    private static Pattern withoutUnits(Symbol symbol, List<Pattern> arguments) {
        Operation operation = symbol.operation();
        if (operation == Operation.MERGE || operation == Operation.CONCAT) {
            for (int i = 0; i < 2; i++) {
                if (Operation.EMPTY.heads(arguments.get(i))) {
                    return arguments.get(1 - i);
                }
            }
        }
        return new Application(symbol, arguments);
    }

    /** The least sort for each parameter. What is substituted into a term can raise its sort. */
    private Map<String, String> binding(Term.Apply term, String expected) {
        Production production = term.production();
        Map<String, String> binding = new HashMap<>();
        for (String parameter : production.parameters()) {
            String least = signature.parameterSort(term, parameter);
            if (parameter.equals(production.sort())) {
                boolean substitutes = production.attributes().get("hook", "").startsWith("SUBSTITUTION.");
                boolean fits = !least.equals(Sorts.BOTTOM) && signature.order().isSubsort(least, expected);
                String widest = fits && expected.equals(Sorts.K) && !least.equals(Sorts.K) ? Sorts.ITEM : expected;
                least = fits && !substitutes ? least : widest;
            }
            binding.put(parameter, definite(least));
        }
        return binding;
    }

    private Pattern inject(Pattern pattern, String sort, String expected, Term origin) {
        if (sort.equals(expected)) {
            return pattern;
        }
        if (expected.equals(Sorts.K)) {
            return prepend(inject(pattern, sort, Sorts.ITEM, origin), null);
        }
        if (!signature.order().isSubsort(sort, expected)) {
            throw mismatch(origin, sort, expected);
        }
        Production concatenation = signature.production("_" + expected + "_");
        if (concatenation != null && concatenation.has("cellCollection")) {
            return singleton(pattern, expected, origin);
        }
        return Patterns.apply(symbols.injection(sort, expected), pattern);
    }

    /** One cell where a collection of them is expected. */
    private Pattern singleton(Pattern cell, String collection, Term origin) {
        Symbol element = symbols.symbol(Objects.requireNonNull(signature.production(collection + "Item")));
        if (element.argumentSorts().size() == 1) {
            return Patterns.apply(element, cell);
        }
        if (!(origin instanceof Term.Apply apply && apply.production().has("cell"))) {
            throw origin.span().failure("write this as " + collection + "Item(key cell, cell)");
        }
        return Patterns.apply(element, cell.children().getFirst(), cell);
    }

    private static InputException mismatch(Term term, String sort, String expected) {
        return term.span().failure("this has sort " + sort + ", but " + expected + " is expected here");
    }
}
