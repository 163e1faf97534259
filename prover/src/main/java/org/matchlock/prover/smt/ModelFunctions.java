package org.matchlock.prover.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Rational;

/** Runs the function definitions of a solver's model. A number is an atom such as {@code -3/2}. */
final class ModelFunctions {
    private final Map<String, Sexp> functions = new HashMap<>();
    private final Map<String, List<Sexp>> universes = new HashMap<>();
    private final Map<Sexp, Sexp> results = new HashMap<>();

    ModelFunctions(String model) {
        for (Sexp command : Sexp.parse(model).items()) {
            List<Sexp> parts = command.items();
            if (command.head().equals("define-fun") && parts.size() == 5) {
                functions.put(parts.get(1).atom(), command);
            } else if (command.head().equals("declare-fun") && parts.size() == 4) {
                universes
                        .computeIfAbsent(parts.get(3).atom(), _ -> new ArrayList<>())
                        .add(parts.get(1));
            }
        }
    }

    /** The elements that the model lists for an uninterpreted sort. */
    List<Sexp> universe(String sort) {
        return universes.getOrDefault(sort, List.of());
    }

    boolean defines(String function) {
        return functions.containsKey(function);
    }

    /** The value of a call. What the model does not define is left standing, as a constructor is. */
    Sexp call(String function, List<Sexp> arguments) {
        List<Sexp> items = new ArrayList<>(List.of(Sexp.of(function)));
        items.addAll(arguments);
        Sexp call = arguments.isEmpty() ? items.get(0) : new Sexp("", items);
        Sexp definition = functions.get(function);
        if (definition == null) {
            return call;
        }
        Sexp result = results.get(call);
        if (result == null) {
            Map<String, Sexp> scope = new HashMap<>();
            List<Sexp> parameters = definition.items().get(2).items();
            for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
                scope.put(parameters.get(i).head(), arguments.get(i));
            }
            result = evaluate(definition.items().get(4), scope);
            results.put(call, result);
        }
        return result;
    }

    private Sexp evaluate(Sexp expression, Map<String, Sexp> scope) {
        if (expression.isAtom()) {
            Sexp bound = scope.get(expression.atom());
            if (bound != null) {
                return bound;
            }
            return Character.isDigit(expression.atom().charAt(0))
                    ? number(Rational.parse(expression.atom()))
                    : call(expression.atom(), List.of());
        }
        List<Sexp> operands = expression.arguments();
        return switch (expression.head()) {
            case "ite" -> evaluate(operands.get(holds(operands.get(0), scope) ? 1 : 2), scope);
            case "and" -> Sexp.of(operands.stream().allMatch(operand -> holds(operand, scope)));
            case "or" -> Sexp.of(operands.stream().anyMatch(operand -> holds(operand, scope)));
            case "as" -> evaluate(operands.get(0), scope);
            case "let" -> {
                Map<String, Sexp> inner = new HashMap<>(scope);
                for (Sexp binding : operands.get(0).items()) {
                    inner.put(binding.head(), evaluate(binding.items().get(1), scope));
                }
                yield evaluate(operands.get(1), inner);
            }
            case "", "forall", "exists" -> expression;
            default ->
                strict(
                        expression.head(),
                        operands.stream()
                                .map(operand -> evaluate(operand, scope))
                                .toList());
        };
    }

    private boolean holds(Sexp formula, Map<String, Sexp> scope) {
        return evaluate(formula, scope).equals(Sexp.TRUE);
    }

    private Sexp strict(String function, List<Sexp> values) {
        Sexp first = values.getFirst();
        Sexp last = values.getLast();
        return switch (function) {
            case "not" -> Sexp.of(!first.equals(Sexp.TRUE));
            case "=>" -> Sexp.of(!first.equals(Sexp.TRUE) || last.equals(Sexp.TRUE));
            case "=" -> Sexp.of(first.equals(last));
            case "distinct", "xor" -> Sexp.of(Set.copyOf(values).size() == values.size());
            case "<=" -> Sexp.of(rational(first).compareTo(rational(last)) <= 0);
            case ">=" -> Sexp.of(rational(first).compareTo(rational(last)) >= 0);
            case "<" -> Sexp.of(rational(first).compareTo(rational(last)) < 0);
            case ">" -> Sexp.of(rational(first).compareTo(rational(last)) > 0);
            case "+" ->
                number(values.stream()
                        .map(ModelFunctions::rational)
                        .reduce(Rational::add)
                        .orElseThrow());
            case "*" ->
                number(values.stream()
                        .map(ModelFunctions::rational)
                        .reduce(Rational::multiply)
                        .orElseThrow());
            case "-" ->
                number(
                        values.size() == 1
                                ? rational(first).negate()
                                : rational(first).add(rational(last).negate()));
            case "/" ->
                rational(last).signum() == 0 ? last : number(rational(first).divide(rational(last)));
            case "to_real" -> first;
            default -> call(function, values);
        };
    }

    /** The number that a value is, or zero if the model gives something that we cannot compute. */
    static Rational rational(Sexp value) {
        return value.atom().matches("-?[0-9]+(/[0-9]+)?") ? Rational.parse(value.atom()) : Rational.of(BigInteger.ZERO);
    }

    private static Sexp number(Rational number) {
        return Sexp.of(number.toString());
    }
}
