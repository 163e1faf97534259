package org.matchlock.languages.k.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Not;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.hook.Literals;

/** Translates patterns back into terms, for printing. */
public final class Raising {
    private final Symbols symbols;

    public Raising(Symbols symbols) {
        this.symbols = symbols;
    }

    public Term term(Pattern pattern) {
        return switch (pattern) {
            case Value value -> token(value);
            case AnyVariable variable -> new Term.Variable(variable.name(), symbols.name(variable.sort()), Span.NONE);
            case Application application -> application(application);
            case Top _ -> connective(Builtins.TOP, List.of());
            case Bottom _ -> connective(Builtins.BOTTOM, List.of());
            case Not _ -> connective(Builtins.NOT, pattern.children());
            case And and -> chain(Builtins.AND, and.operands(), Patterns.TOP);
            case Or or -> chain(Builtins.OR, or.operands(), Patterns.BOTTOM);
            case Implies _ -> connective(Builtins.IMPLIES, pattern.children());
            case Ceil _ -> connective(Builtins.CEIL, pattern.children());
            case Floor _ -> connective(Builtins.FLOOR, pattern.children());
            case Equals _ -> connective(Builtins.EQUALS, pattern.children());
            case In _ -> term(new Ceil(new And(pattern.children())));
            case Exists(Variable variable, Pattern body) -> connective(Builtins.EXISTS, List.of(variable, body));
            case Forall(Variable variable, Pattern body) -> connective(Builtins.FORALL, List.of(variable, body));
            case Iff _ -> call("#Iff", pattern.children());
            case Mu mu -> call("#Mu", List.of(mu.variable(), mu.body()));
            case Nu nu -> call("#Nu", List.of(nu.variable(), nu.body()));
            case Eventually eventually -> call(eventually.onAllPaths() ? "#wAF" : "#wEF", pattern.children());
        };
    }

    private Term token(Value value) {
        String sort = symbols.name(value.sort());
        return new Term.Token(Literals.write(value.sort().domain().hook(), value.content()), sort, Span.NONE);
    }

    private Term application(Application application) {
        Symbol symbol = application.symbol();
        if (symbol.kind() == Symbol.Kind.INJECTION) {
            return term(application.argument(0));
        }
        if (isSequence(application)) {
            return sequence(application);
        }
        Production production = symbols.production(symbol);
        List<Term> arguments = terms(application.arguments());
        return symbol.laws().associative()
                ? nest(production, arguments)
                : new Term.Apply(production, arguments, Span.NONE);
    }

    private boolean isSequence(Application application) {
        Symbol symbol = application.symbol();
        return symbol.equals(symbols.sequence())
                || symbol.equals(symbols.append())
                || symbol.equals(symbols.emptySequence());
    }

    private Term sequence(Pattern whole) {
        List<Term> items = new ArrayList<>();
        Pattern rest = whole;
        while (rest instanceof Application link && isSequence(link)) {
            if (link.arguments().isEmpty()) {
                return Terms.sequence(items, Span.NONE);
            }
            items.add(term(link.argument(0)));
            rest = link.argument(1);
        }
        items.add(term(rest));
        return Terms.sequence(items, Span.NONE);
    }

    private Term chain(String label, List<Pattern> operands, Pattern unit) {
        return operands.isEmpty() ? term(unit) : nest(connective(label), terms(operands));
    }

    private static Term nest(Production production, List<Term> operands) {
        Term nested = operands.getFirst();
        for (Term operand : operands.subList(1, operands.size())) {
            nested = Terms.apply(production, Span.NONE, nested, operand);
        }
        return nested;
    }

    private Term connective(String label, List<Pattern> operands) {
        return new Term.Apply(connective(label), terms(operands), Span.NONE);
    }

    private Production connective(String label) {
        return Objects.requireNonNull(symbols.signature().production(label));
    }

    private Term call(String name, List<Pattern> operands) {
        List<String> sorts = Collections.nCopies(operands.size(), Sorts.K);
        Production production = Production.call(Sorts.ITEM, name, sorts, name, Attributes.NONE, Span.NONE);
        return new Term.Apply(production, terms(operands), Span.NONE);
    }

    private List<Term> terms(List<Pattern> patterns) {
        List<Term> terms = new ArrayList<>(patterns.size());
        for (Pattern pattern : patterns) {
            terms.add(term(pattern));
        }
        return terms;
    }
}
