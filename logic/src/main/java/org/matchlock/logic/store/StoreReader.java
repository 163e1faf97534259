package org.matchlock.logic.store;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Domain;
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
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** Reads what a {@link StoreWriter} wrote. The text is untrusted: any fault in it is a {@link DamagedStore}. */
public final class StoreReader extends Fields {
    private final int version;
    private final List<Sort> sorts = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Theory> theories = new ArrayList<>();
    private final List<RewriteRule> rules = new ArrayList<>();
    private final List<RewriteSystem.Subsort> subsorts = new ArrayList<>();
    private final List<RewriteSystem.Overload> overloads = new ArrayList<>();
    private Theory.Builder theory = Theory.builder("");

    public StoreReader(String text, String format) {
        super(text);
        if (!text.startsWith(format + " ") || !word().equals(format)) {
            throw damaged("this is no " + format.replace('-', ' '));
        }
        version = integer();
    }

    public int version() {
        return version;
    }

    /** Moves to the caller's next record and gives its tag, or null at the end. Its fields must then be read in order. */
    public @Nullable String next() {
        while (true) {
            nextLine();
            String tag = word();
            if (tag.equals("end")) {
                nextLine();
                if (!atEnd()) {
                    throw damaged("there is text after the end");
                }
                return null;
            }
            try {
                if (!readPattern(tag) && !readDeclaration(tag)) {
                    return tag;
                }
            } catch (IllegalArgumentException e) {
                throw damaged(String.valueOf(e.getMessage()));
            }
        }
    }

    public Sort sort() {
        return reference(sorts);
    }

    public Symbol symbol() {
        return reference(symbols);
    }

    public Pattern pattern() {
        return reference(patterns);
    }

    public Theory theory() {
        return reference(theories);
    }

    public Variable variable() {
        if (pattern() instanceof Variable variable) {
            return variable;
        }
        throw damaged("expected an element variable");
    }

    private SetVariable setVariable() {
        if (pattern() instanceof SetVariable variable) {
            return variable;
        }
        throw damaged("expected a set variable");
    }

    private boolean readPattern(String tag) {
        Pattern pattern = switch (tag) {
            case "app" -> new Application(symbol(), list(this::pattern));
            case "var" -> new Variable(string(), sort());
            case "setvar" -> new SetVariable(string(), sort());
            case "value" -> value(sort(), string());
            case "top" -> TOP;
            case "bottom" -> BOTTOM;
            case "not" -> new Not(pattern());
            case "and" -> new And(list(this::pattern));
            case "or" -> new Or(list(this::pattern));
            case "implies" -> new Implies(pattern(), pattern());
            case "iff" -> new Iff(pattern(), pattern());
            case "ceil" -> new Ceil(pattern());
            case "floor" -> new Floor(pattern());
            case "equals" -> new Equals(pattern(), pattern());
            case "in" -> new In(pattern(), pattern());
            case "exists" -> new Exists(variable(), pattern());
            case "forall" -> new Forall(variable(), pattern());
            case "mu" -> new Mu(setVariable(), pattern());
            case "nu" -> new Nu(setVariable(), pattern());
            case "eventually" -> new Eventually(bool(), sort(), pattern());
            default -> null;
        };
        return pattern != null && patterns.add(pattern);
    }

    private Value value(Sort sort, String text) {
        Object content = sort.domain() == Domain.REAL
                ? Rational.parse(text)
                : Literals.parse((sort.domain() == Domain.NAT ? Domain.INT : sort.domain()).hook(), text);
        if (content == null) {
            throw damaged("this is no value of sort " + sort);
        }
        return new Value(sort, content);
    }

    private boolean readDeclaration(String tag) {
        switch (tag) {
            case "sort" -> {
                String name = string();
                Domain domain = constant(Domain.values());
                sorts.add(new Sort(name, list(this::sort), domain));
            }
            case "symbol" -> symbols.add(readSymbol());
            case "signature" -> {
                theory = Theory.builder(string());
                list(this::sort).forEach(theory::sort);
                list(this::sort).forEach(theory::tokenSort);
                list(this::symbol).forEach(theory::symbol);
            }
            case "data" -> theory.dataType(new DataType(sort(), list(this::symbol), bool()));
            case "inductive" -> theory.inductive(new Inductive(symbol(), list(this::variable), pattern()));
            case "axiom" -> theory.axiom(new Axiom(string(), pattern(), bool(), location()));
            case "subsort" -> subsorts.add(new RewriteSystem.Subsort(sort(), sort()));
            case "overload" -> overloads.add(new RewriteSystem.Overload(symbol(), symbol()));
            case "rule" ->
                rules.add(new RewriteRule(
                        string(),
                        constant(RewriteRule.Kind.values()),
                        pattern(),
                        pattern(),
                        pattern(),
                        pattern(),
                        list(this::variable),
                        integer(),
                        attributes(),
                        location()));
            case "theory" -> {
                theories.add(theory.rewriting(new RewriteSystem(rules, subsorts, overloads))
                        .attributes(attributes())
                        .build());
                List.of(rules, subsorts, overloads).forEach(List::clear);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Symbol readSymbol() {
        Symbol symbol = Symbol.of(string(), constant(Symbol.Kind.values()), list(this::sort), sort())
                .withParameters(list(this::sort));
        List<Operation> operation = list(() -> constant(Operation.values()));
        boolean associative = bool();
        boolean commutative = bool();
        List<Symbol> unit = list(this::symbol);
        symbol = operation.isEmpty()
                ? symbol.withLaws(new Symbol.Laws(associative, commutative, unit.isEmpty() ? null : unit.get(0)))
                : symbol.withOperation(operation.get(0));
        return symbol.withAttributes(attributes());
    }
}
