package org.matchlock.languages.kore;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Rational;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.hook.HookLimitException;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.hook.MachineInt;

/** Turns patterns as written into well-sorted ones, with aliases expanded. */
final class PatternReader {
    static final String ALL_PATHS = "weakAlwaysFinally";
    static final String ONE_PATH = "weakExistsFinally";

    private final KoreSignature signature;
    private final Map<String, Sort> sortBindings;
    private final Set<String> expanding;

    PatternReader(KoreSignature signature, Map<String, Sort> sortBindings) {
        this(signature, sortBindings, new HashSet<>());
    }

    private PatternReader(KoreSignature signature, Map<String, Sort> sortBindings, Set<String> expanding) {
        this.signature = signature;
        this.sortBindings = sortBindings;
        this.expanding = expanding;
    }

    Pattern read(Node node) {
        try {
            return switch (node.form()) {
                case VARIABLE -> variable(node);
                case APPLICATION -> node.name().startsWith("\\") ? connective(node) : application(node);
                default -> throw node.error("a string is a pattern only inside \\dv");
            };
        } catch (IllSorted | HookLimitException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private AnyVariable variable(Node node) {
        if (node.form() != Node.Form.VARIABLE) {
            throw node.error("expected a variable");
        }
        String name = Mangling.variableName(node.name());
        Sort sort = signature.sort(node.sorts().getFirst(), sortBindings);
        return name.startsWith("@") ? new SetVariable(name, sort) : new Variable(name, sort);
    }

    private Pattern application(Node node) {
        Declaration declaration = signature.declaration(node);
        List<Sort> parameters = signature.sorts(node.sorts(), sortBindings);
        int arity = declaration.head().arguments().size();
        if (node.arguments().size() != arity) {
            throw node.error(node.name() + " takes " + arity + " arguments, not "
                    + node.arguments().size());
        }
        if (declaration.isAlias()) {
            return alias(node, declaration, parameters);
        }
        Symbol symbol = signature.symbol(declaration, parameters, node);
        List<Pattern> arguments = new ArrayList<>(arity);
        addArguments(node, symbol, arguments);
        return symbol.kind() == Symbol.Kind.INJECTION
                ? injection(arguments.getFirst(), symbol)
                : new Application(symbol, arguments);
    }

    /** Flattens a chain of an associative symbol here, where it takes linear time. */
    private void addArguments(Node node, Symbol symbol, List<Pattern> arguments) {
        for (int i = 0; i < node.arguments().size(); i++) {
            Node argument = node.argument(i);
            if (symbol.laws().associative()
                    && argument.is(node.name(), 2)
                    && argument.sorts().isEmpty()) {
                addArguments(argument, symbol, arguments);
            } else {
                arguments.add(read(argument, symbol.argumentSort(i)));
            }
        }
    }

    private static Pattern injection(Pattern argument, Symbol symbol) {
        if (argument instanceof Application inner && inner.symbol().kind() == Symbol.Kind.INJECTION) {
            return injection(inner.argument(0), Symbol.injection(inner.symbol().argumentSort(0), symbol.resultSort()));
        }
        return symbol.argumentSort(0).equals(symbol.resultSort()) ? argument : Patterns.apply(symbol, argument);
    }

    private Pattern alias(Node node, Declaration alias, List<Sort> parameters) {
        Map<String, Sort> bindings = alias.bind(parameters, node);
        // K declares its temporal operators as the identity, and leaves their meaning to the tools.
        if (node.is(ALL_PATHS, 1) || node.is(ONE_PATH, 1)) {
            Sort sort = signature.sort(Objects.requireNonNull(alias.result()), bindings);
            return new Eventually(node.name().equals(ALL_PATHS), sort, read(node.argument(0), sort));
        }
        if (node.name().equals("allPathGlobally")) {
            throw node.error("allPathGlobally is not supported; state a reachability claim with " + ALL_PATHS);
        }
        List<Pattern> arguments = new ArrayList<>();
        for (Node argument : node.arguments()) {
            arguments.add(read(argument));
        }
        if (!expanding.add(alias.name())) {
            throw node.error("the alias " + alias.name() + " is defined in terms of itself");
        }
        PatternReader inside = new PatternReader(signature, bindings, expanding);
        List<AnyVariable> variables = new ArrayList<>();
        for (Node variable : alias.definition().getFirst().arguments()) {
            variables.add(inside.variable(variable));
        }
        Pattern body = inside.read(alias.definition().getLast());
        expanding.remove(alias.name());
        if (!variables.containsAll(Variables.freeOfAnyKind(body))) {
            throw alias.head()
                    .error("the alias " + alias.name() + " has a free variable that is not one of its arguments");
        }
        return variables.equals(arguments)
                ? body
                : Substitution.of(variables, arguments).apply(body);
    }

    private Pattern connective(Node node) {
        return switch (node.name()) {
            case "\\dv" -> value(shaped(node, 1, 1));
            case "\\top" -> constant(node, TOP);
            case "\\bottom" -> constant(node, BOTTOM);
            case "\\and" -> and(operands(shaped(node, 1, node.arguments().size())));
            case "\\or" -> or(operands(shaped(node, 1, node.arguments().size())));
            case "\\not" -> not(operand(shaped(node, 1, 1), 0));
            case "\\implies" -> implies(operand(shaped(node, 1, 2), 0), operand(node, 1));
            case "\\iff" -> iff(operand(shaped(node, 1, 2), 0), operand(node, 1));
            case "\\exists" -> exists(bound(shaped(node, 1, 2), Variable.class), operand(node, 1));
            case "\\forall" -> forall(bound(shaped(node, 1, 2), Variable.class), operand(node, 1));
            case "\\mu" -> new Mu(bound(shaped(node, 0, 2), SetVariable.class), read(node.argument(1)));
            case "\\nu" -> new Nu(bound(shaped(node, 0, 2), SetVariable.class), read(node.argument(1)));
            case "\\ceil" -> ceil(operand(shaped(node, 2, 1), 0));
            case "\\floor" -> floor(operand(shaped(node, 2, 1), 0));
            case "\\equals" -> equal(operand(shaped(node, 2, 2), 0), operand(node, 1));
            case "\\in" -> member(operand(shaped(node, 2, 2), 0), operand(node, 1));
            case "\\left-assoc" -> read(nest(shaped(node, 0, 1).argument(0), true));
            case "\\right-assoc" -> read(nest(shaped(node, 0, 1).argument(0), false));
            case "\\rewrites", "\\next" ->
                throw node.error(node.name() + " is supported only as a rewrite rule's outermost connective");
            default -> throw node.error("Kore has no connective " + node.name());
        };
    }

    private static Node shaped(Node node, int sorts, int arguments) {
        if (node.sorts().size() != sorts || node.arguments().size() != arguments) {
            throw node.error(node.name() + " takes " + sorts + " sort parameters and " + arguments + " arguments");
        }
        return node;
    }

    private Pattern constant(Node node, Pattern meaning) {
        signature.sorts(shaped(node, 1, 0).sorts(), sortBindings);
        return meaning;
    }

    private List<Pattern> operands(Node node) {
        List<Pattern> operands = new ArrayList<>();
        for (int i = 0; i < node.arguments().size(); i++) {
            operands.add(operand(node, i));
        }
        return operands;
    }

    private Pattern operand(Node node, int index) {
        return read(node.argument(index), signature.sort(node.sorts().getFirst(), sortBindings));
    }

    private Pattern read(Node node, Sort expected) {
        Pattern pattern = read(node);
        if (!pattern.sort().fits(expected)) {
            throw node.error("this has sort " + pattern.sort() + ", but "
                    + (expected.isAny() ? "a predicate" : expected) + " is expected");
        }
        return pattern;
    }

    private <T extends AnyVariable> T bound(Node binder, Class<T> kind) {
        AnyVariable variable = variable(binder.argument(0));
        if (!kind.isInstance(variable)) {
            throw binder.argument(0)
                    .error(binder.name()
                            + (kind == Variable.class ? " binds an element variable" : " binds a set variable"));
        }
        return kind.cast(variable);
    }

    private static Node nest(Node chain, boolean toTheLeft) {
        List<Node> operands = toTheLeft ? chain.arguments() : chain.arguments().reversed();
        if (operands.isEmpty()) {
            throw chain.error("expected an application with at least one argument");
        }
        Node nested = operands.getFirst();
        for (Node operand : operands.subList(1, operands.size())) {
            nested = chain.withArguments(toTheLeft ? List.of(nested, operand) : List.of(operand, nested));
        }
        return nested;
    }

    private Pattern value(Node node) {
        Sort sort = signature.sort(node.sorts().getFirst(), sortBindings);
        String text = node.argument(0).text();
        Object content = switch (sort.domain()) {
            case NAT -> Literals.parse(Domain.INT.hook(), text);
            case REAL -> text.matches("-?\\d+([./]\\d+)?") ? Rational.parse(text) : null;
            default -> Literals.parse(sort.domain().hook(), text);
        };
        boolean hasOtherWidth = content instanceof MachineInt number
                && !sort.arguments().equals(List.of(Sort.of(String.valueOf(number.width()))));
        if (content == null || hasOtherWidth) {
            throw node.argument(0).error("this is not a value of sort " + sort);
        }
        return new Value(sort, content);
    }
}
