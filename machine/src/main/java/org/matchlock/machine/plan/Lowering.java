package org.matchlock.machine.plan;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.hook.FreshCounter;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.hook.Structural;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** Turns right sides and conditions into expressions, in the scope of one left side. */
final class Lowering {
    /** What is left of a collection once the matched entries are taken out. */
    record Rest(Expr collection, List<Expr> keys, List<Expr> values) {}

    private static final Sort TUPLE = Sort.of("#Tuple");

    private final Program program;
    private final Signature signature;
    // Every matched subpattern and not just the variables, so that a right side reuses what it does not change.
    private final Map<Pattern, Expr> known = new HashMap<>();
    private final IdentityHashMap<Expr, Rest> rests = new IdentityHashMap<>(2);
    private final Map<Variable, Expr> variables = new LinkedHashMap<>();

    Lowering(Program program) {
        this.program = program;
        this.signature = program.signature();
    }

    /** A symbol that gathers terms in a node with the internal tag. */
    static Symbol tuple(List<Sort> sorts) {
        return Symbol.of("#tuple", Symbol.Kind.CONSTRUCTOR, sorts, TUPLE);
    }

    void bind(Pattern matched, Expr place) {
        if (matched instanceof Variable variable) {
            variables.putIfAbsent(variable, place);
        } else {
            known.putIfAbsent(matched, place);
        }
    }

    Map<Variable, Expr> variables() {
        return variables;
    }

    Expr rest(Rest rest) {
        Expr remaining = rest.collection();
        for (Expr key : rest.keys()) {
            remaining = Expr.apply(Structural.WITHOUT, remaining, key);
        }
        rests.put(remaining, rest);
        return remaining;
    }

    /** The rule's right side, which is undefined unless what the rule ensures holds. */
    Expr result(RewriteRule rule) {
        Expr result = rule.kind() == RewriteRule.Kind.TRANSITION ? nextState(rule.right()) : lower(rule.right());
        if (rule.ensures() instanceof Top) {
            return result;
        }
        return Expr.choose(lower(rule.ensures()), result, failure("what the rule ensures does not hold"));
    }

    private Expr nextState(Pattern right) {
        Expr state = lower(right);
        FreshCounter counter = program.primitives().freshCounter();
        int position = right instanceof Application top ? counter.position(top.symbol()) : -1;
        if (position < 0 || !state.makesCalls() || !program.hasFreshFunctions()) {
            return state;
        }
        Expr start = Expr.apply(
                Primitive.unary(counter::start), lower(right.children().get(position)));
        return Expr.apply(Primitive.binary((_, next) -> counter.settle(next)), start, state);
    }

    /** A new value of the sort, for a variable such as {@code !N} in an equation. */
    Expr fresh(Sort sort) {
        Symbol generator = program.freshGenerator(sort);
        if (generator == null) {
            return failure("the sort " + sort + " has no generator of fresh values");
        }
        FreshCounter counter = program.primitives().freshCounter();
        return call(generator, List.of(new Expr.Apply(_ -> counter.draw(), true, List.of())));
    }

    static boolean isFresh(Pattern pattern) {
        return pattern instanceof Variable variable && variable.name().startsWith("!");
    }

    static Expr failure(String problem) {
        return Expr.apply(_ -> {
            throw new Failure(problem);
        });
    }

    Expr lower(Pattern pattern) {
        if (pattern instanceof Variable variable) {
            Expr place = variables.get(variable);
            return place != null ? place : failure("the variable " + variable + " has no value in a concrete run");
        }
        if (pattern instanceof Value value) {
            return value(value);
        }
        if (!(pattern instanceof Application application)) {
            return connective(pattern);
        }
        if (application.symbol().kind() == Symbol.Kind.INJECTION) {
            return injection(application);
        }
        Expr expr = application.arguments().isEmpty() ? null : known.get(pattern);
        if (expr == null) {
            expr = application(application);
            known.put(pattern, expr);
        }
        return expr;
    }

    private Expr value(Value value) {
        Term term = program.value(value);
        if (value.sort().domain() == Domain.BYTES && program.primitives().hasMutableBytes()) {
            return Expr.apply(_ -> new Token(term.tag, value.content()));
        }
        return Expr.constant(term);
    }

    private Expr injection(Application injection) {
        Expr inner = lower(injection.argument(0));
        return injection.sort().equals(signature.computations())
                ? construct(signature.head(Term.KSEQ_TAG), List.of(inner, Expr.constant(Node.DOTK)))
                : inner;
    }

    private Expr connective(Pattern pattern) {
        return switch (pattern) {
            case Top _ -> Expr.TRUE;
            case Bottom _ -> Expr.FALSE;
            case Equals(Pattern left, Value right) when right.equals(Value.TRUE) -> lower(left);
            case Equals _, In _ ->
                equality(
                        lower(pattern.children().get(0)),
                        lower(pattern.children().get(1)));
            case Not _
            when pattern.isPredicate() -> Expr.not(lower(pattern.children().getFirst()));
            case Implies _
            when pattern.isPredicate() ->
                Expr.choose(
                        lower(pattern.children().get(0)),
                        lower(pattern.children().get(1)),
                        Expr.TRUE);
            case And _, Or _ when pattern.isPredicate() -> junction(pattern);
            case And _ -> constrained(pattern);
            default -> failure("a concrete run cannot evaluate " + pattern);
        };
    }

    private Expr junction(Pattern pattern) {
        Expr result = pattern instanceof And ? Expr.TRUE : Expr.FALSE;
        for (Pattern operand : pattern.children().reversed()) {
            result = pattern instanceof And
                    ? Expr.choose(lower(operand), result, Expr.FALSE)
                    : Expr.choose(lower(operand), Expr.TRUE, result);
        }
        return result;
    }

    /** A conjunction of terms, which must agree, and of constraints, which must hold. */
    private Expr constrained(Pattern conjunction) {
        Pattern term = conjunction.children().stream()
                .filter(part -> !part.isPredicate())
                .findFirst()
                .orElseThrow();
        List<Pattern> demands = conjunction.children().stream()
                .filter(part -> !part.equals(term))
                .map(part -> part.isPredicate() ? part : equal(term, part))
                .toList();
        return Expr.choose(lower(and(demands)), lower(term), failure("a conjunction in a term is empty"));
    }

    Expr equality(Expr a, Expr b) {
        return Expr.apply(program.primitives().equality(), a, b);
    }

    private Expr application(Application application) {
        Symbol symbol = application.symbol();
        String hook = Labels.hook(symbol);
        if (hook.equals("MAP.concat") || hook.equals("SET.concat")) {
            return merge(application, hook.equals("SET.concat"));
        }
        List<Expr> operands = new ArrayList<>(application.arguments().size());
        for (Pattern argument : application.arguments()) {
            operands.add(lower(argument));
        }
        return switch (hook) {
            case "BOOL.not" -> Expr.not(operands.get(0));
            case "BOOL.and", "BOOL.andThen" -> Expr.choose(operands.get(0), operands.get(1), Expr.FALSE);
            case "BOOL.or", "BOOL.orElse" -> Expr.choose(operands.get(0), Expr.TRUE, operands.get(1));
            case "BOOL.implies" -> Expr.choose(operands.get(0), operands.get(1), Expr.TRUE);
            case "KEQUAL.ite" -> Expr.choose(operands.get(0), operands.get(1), operands.get(2));
            case "KEQUAL.eq", "INT.eq", "BOOL.eq", "STRING.eq" -> compare(operands.get(0), operands.get(1));
            case "KEQUAL.ne", "KEQUAL.neq", "INT.ne", "BOOL.ne", "STRING.ne" ->
                Expr.not(compare(operands.get(0), operands.get(1)));
            default -> symbol.laws().associative() ? concatenate(symbol, operands) : call(symbol, operands);
        };
    }

    private Expr compare(Expr a, Expr b) {
        Expr left = onlyItem(a);
        Expr right = onlyItem(b);
        return left != null && right != null ? equality(left, right) : equality(a, b);
    }

    private static @Nullable Expr onlyItem(Expr computation) {
        if (computation instanceof Expr.Constant constant && constant.term.tag == Term.KSEQ_TAG) {
            Node.Of2 pair = (Node.Of2) constant.term;
            return pair.b.tag == Term.DOTK_TAG ? Expr.constant(pair.a) : null;
        }
        boolean single = computation instanceof Expr.Build build
                && build.tag == Term.KSEQ_TAG
                && isEmpty(computation.operands.get(1));
        return single ? computation.operands.getFirst() : null;
    }

    private static boolean isEmpty(Expr computation) {
        return computation instanceof Expr.Constant constant && constant.term.tag == Term.DOTK_TAG;
    }

    /** An associative symbol, whose applications are flat, applied to any number of operands. */
    private Expr concatenate(Symbol concat, List<Expr> operands) {
        int middle = operands.size() / 2;
        return operands.size() == 1
                ? operands.getFirst()
                : call(
                        concat,
                        List.of(
                                concatenate(concat, operands.subList(0, middle)),
                                concatenate(concat, operands.subList(middle, operands.size()))));
    }

    /** The application of any symbol that evaluates all its operands. */
    Expr call(Symbol symbol, List<Expr> operands) {
        if (Labels.isAppend(symbol)) {
            return append(operands.get(0), operands.get(1));
        }
        if (symbol.resultSort().equals(TUPLE)) {
            return construct(signature.head(Term.INTERNAL_TAG), operands);
        }
        if (program.isFree(symbol)) {
            return construct(signature.head(symbol), operands);
        }
        Primitive primitive = program.primitive(symbol);
        if (primitive == null) {
            return new Expr.Call(program.procedure(symbol), operands);
        }
        String hook = Labels.hook(symbol);
        if (CollectionPatterns.buildsCollection(symbol) || (hook.isEmpty() && program.onlyChoosesOverload(symbol))) {
            return fold(primitive, operands);
        }
        return new Expr.Apply(
                primitive, program.primitives().hasEffects(hook) || hook.equals(FreshCounter.HOOK), operands);
    }

    /** Builds a ground term once, which also keeps the sharing in a state that comes back as a pattern. */
    private static Expr fold(Primitive builder, List<Expr> operands) {
        Expr application = new Expr.Apply(builder, false, operands);
        for (Expr operand : operands) {
            if (!(operand instanceof Expr.Constant)) {
                return application;
            }
        }
        try {
            return Expr.constant(application.evaluate(new Term[0]));
        } catch (Failure _) {
            // It fails again if a run gets that far.
            return application;
        }
    }

    private Expr append(Expr first, Expr second) {
        if (isEmpty(first) || isEmpty(second)) {
            return isEmpty(first) ? second : first;
        }
        if (first instanceof Expr.Build build && build.tag == Term.KSEQ_TAG) {
            return new Expr.Build(build.tag, List.of(first.operands.get(0), append(first.operands.get(1), second)));
        }
        return Expr.apply(Structural.APPEND, first, second);
    }

    private static Expr construct(Head head, List<Expr> operands) {
        Term[] arguments = new Term[operands.size()];
        for (int i = 0; i < arguments.length; i++) {
            if (!(operands.get(i) instanceof Expr.Constant constant)) {
                return new Expr.Build(head.tag, operands);
            }
            arguments[i] = constant.term;
        }
        return Expr.constant(head.apply(arguments));
    }

    /** Joins maps or sets. Putting back a key that the left side took out becomes one update of the original. */
    private Expr merge(Application concat, boolean isSet) {
        List<Expr> keys = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        List<Expr> others = new ArrayList<>();
        for (Pattern part : CollectionPatterns.parts(concat)) {
            if (CollectionPatterns.isElement(part)) {
                keys.add(lower(part.children().getFirst()));
                values.add(isSet ? Expr.TRUE : lower(part.children().get(1)));
            } else {
                others.add(lower(part));
            }
        }
        Expr result;
        if (others.isEmpty()) {
            result = Expr.constant(MapTerm.empty(signature.head(concat.sort()).tag));
        } else {
            Rest rest = others.size() == 1 ? rests.get(others.getFirst()) : null;
            result = rest == null ? concatenate(concat.symbol(), others) : restore(rest, keys, values);
        }
        for (int i = 0; i < keys.size(); i++) {
            result = fold(isSet ? Structural.PUT : Structural.insert(), List.of(result, keys.get(i), values.get(i)));
        }
        return result;
    }

    /** Uses up those of the given entries whose keys were taken out of the rest. */
    private static Expr restore(Rest rest, List<Expr> keys, List<Expr> values) {
        Expr result = rest.collection();
        for (int i = 0; i < rest.keys().size(); i++) {
            Expr key = rest.keys().get(i);
            int index = keys.indexOf(key);
            if (index < 0) {
                result = Expr.apply(Structural.WITHOUT, result, key);
                continue;
            }
            keys.remove(index);
            Expr value = values.remove(index);
            result = value == rest.values().get(i) ? result : Expr.apply(Structural.PUT, result, key, value);
        }
        return result;
    }
}
