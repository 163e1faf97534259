package org.matchlock.languages.smtlib;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Location;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Turns the {@code smt-hook} of a user's function into an assumed lemma, which tells the solver what the function is. */
public final class SmtHooks {
    private static final String ATTRIBUTE = "smt-hook";
    private static final Map<String, Operation> OPERATIONS = Map.ofEntries(
            Map.entry("+", Operation.ADD),
            Map.entry("-", Operation.SUBTRACT),
            Map.entry("*", Operation.MULTIPLY),
            Map.entry("div", Operation.EUCLIDEAN_DIVIDE),
            Map.entry("mod", Operation.EUCLIDEAN_REMAINDER),
            Map.entry("abs", Operation.ABS),
            Map.entry("<", Operation.LESS),
            Map.entry("<=", Operation.LESS_EQUAL),
            Map.entry(">", Operation.GREATER),
            Map.entry(">=", Operation.GREATER_EQUAL),
            Map.entry("=", Operation.EQUAL),
            Map.entry("distinct", Operation.UNEQUAL),
            Map.entry("not", Operation.NOT),
            Map.entry("and", Operation.AND),
            Map.entry("or", Operation.OR),
            Map.entry("xor", Operation.XOR),
            Map.entry("=>", Operation.IMPLIES),
            Map.entry("ite", Operation.IF));
    private static final Set<Operation> CHAINED =
            Set.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.AND, Operation.OR, Operation.XOR);

    private final Theory theory;
    private final List<Pattern> parameters = new ArrayList<>();

    private SmtHooks(Theory theory, Symbol function) {
        this.theory = theory;
        function.argumentSorts().forEach(sort -> parameters.add(new Variable("X" + (parameters.size() + 1), sort)));
    }

    public static boolean isLemma(RewriteRule rule) {
        return rule.attributes().has(ATTRIBUTE);
    }

    /** A hook that is ill sorted, or that goes beyond integers and truth values, gives no lemma. */
    public static Theory withLemmas(Theory theory) {
        RewriteSystem system = theory.rewriting();
        List<RewriteRule> rules = new ArrayList<>(system.rules());
        for (Symbol symbol : theory.symbols()) {
            if (symbol.attributes().has(ATTRIBUTE) && symbol.attributes().has("function") && symbol.hook() == null) {
                try {
                    rules.add(new SmtHooks(theory, symbol).lemma(symbol));
                } catch (InputException | IllSorted _) {
                    // The function stays uninterpreted.
                }
            }
        }
        return rules.size() == system.rules().size()
                ? theory
                : theory.toBuilder()
                        .rewriting(new RewriteSystem(rules, system.subsorts(), system.overloads()))
                        .build();
    }

    /** SMT-LIB leaves division by zero open, so the lemma speaks only of where both sides are defined. */
    private RewriteRule lemma(Symbol function) {
        String text = function.attributes().get(ATTRIBUTE).orElse("");
        Node hook = NodeReader.read(Source.of(ATTRIBUTE, "(" + text.replaceAll("#(\\d)", "@$1") + ")"))
                .getFirst()
                .shaped(1, "one term")
                .get(0);
        Pattern left = new Application(function, parameters);
        Pattern right = hook.isList() || isAtom(hook) ? term(hook) : call(hook, parameters);
        if (!right.sort().equals(left.sort())) {
            throw hook.error("this has another sort than the function");
        }
        List<Pattern> defined = Stream.of(left, right)
                .filter(side -> !Patterns.isFunctional(side))
                .map(Patterns::ceil)
                .toList();
        Attributes attributes = Attributes.NONE
                .with(ATTRIBUTE, text)
                .with("simplification")
                .with("smt-lemma")
                .with("concrete");
        return new RewriteRule(
                "smt-hook(" + text + ")",
                RewriteRule.Kind.SIMPLIFICATION,
                left,
                right,
                and(defined),
                TOP,
                List.of(),
                RewriteRule.OWISE_PRIORITY,
                attributes,
                Location.NONE);
    }

    private static boolean isAtom(Node node) {
        return node.kind() == Node.Kind.NUMERAL
                || node.is("true")
                || node.is("false")
                || node.text().matches("@\\d{1,3}");
    }

    private Pattern term(Node node) {
        if (node.isList() && !node.items().isEmpty()) {
            return call(node.get(0), node.rest().stream().map(this::term).toList());
        }
        if (!isAtom(node)) {
            return call(node, List.of());
        }
        if (node.kind() == Node.Kind.NUMERAL) {
            return Value.number(Sort.INT, new BigInteger(node.text()));
        }
        if (!node.text().startsWith("@")) {
            return Value.of(node.is("true"));
        }
        int position = Integer.parseInt(node.text().substring(1));
        if (position < 1 || position > parameters.size()) {
            throw node.error("the function has no such argument");
        }
        return parameters.get(position - 1);
    }

    private Pattern call(Node head, List<Pattern> arguments) {
        Operation operation = OPERATIONS.get(head.name());
        if (operation == null) {
            return new Application(declared(head), arguments);
        }
        if (arguments.isEmpty()) {
            throw head.error("this needs arguments");
        }
        if (operation == Operation.SUBTRACT && arguments.size() == 1) {
            return operation.of(Value.number(Sort.INT, 0), arguments.getFirst());
        }
        return CHAINED.contains(operation)
                ? arguments.stream()
                        .reduce((left, right) -> operation.of(left, right))
                        .orElseThrow()
                : operation.of(arguments.toArray(new Pattern[0]));
    }

    private Symbol declared(Node name) {
        return theory.symbols().stream()
                .filter(symbol ->
                        name.text().equals(symbol.attributes().get("smtlib").orElse(null)))
                .findFirst()
                .orElseThrow(() -> name.error("no production has this smtlib name"));
    }
}
