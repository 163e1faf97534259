package org.matchlock.languages.tptp;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Iff;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;

/**
 * Writes the predicate logic of Section 10 as a {@code tff} problem. Its atoms are predicates on variables, and equations
 * between a variable and a variable, a value or one built-in operation on variables.
 *
 * <p>Naturals are integers with a guard at each quantifier. Booleans are a type with two constants.
 */
public final class TptpWriter {
    private final TptpNames names = new TptpNames();
    private final Set<Object> declared = new HashSet<>();
    private final StringBuilder declarations = new StringBuilder();
    private int formulas;

    private TptpWriter() {}

    /** The problem that all the goals follow from the axioms. Throws {@link IllSorted} on a sort that TPTP lacks. */
    public static String write(Theory theory, List<Pattern> goals) {
        TptpWriter writer = new TptpWriter();
        StringBuilder body = new StringBuilder();
        for (Axiom axiom : theory.axioms()) {
            body.append(writer.annotated(axiom.name(), "axiom", writer.formula(closed(axiom.pattern()))));
        }
        if (!goals.isEmpty()) {
            body.append(writer.annotated(
                    "claims",
                    "conjecture",
                    writer.formula(
                            Patterns.and(goals.stream().map(TptpWriter::closed).toList()))));
        }
        return writer.declarations.toString() + body;
    }

    private static Pattern closed(Pattern formula) {
        return Patterns.forall(Variables.free(formula), formula);
    }

    private String annotated(String name, String role, String formula) {
        return "tff(" + names.word(formulas++, name) + ", " + role + ", " + formula + ").\n";
    }

    private String formula(Pattern pattern) {
        return switch (pattern) {
            case Top _ -> "$true";
            case Bottom _ -> "$false";
            case Not not -> "~ " + formula(not.operand());
            case And _ -> joined(pattern, " & ", "$true");
            case Or _ -> joined(pattern, " | ", "$false");
            case Implies _ -> joined(pattern, " => ", "");
            case Iff _ -> joined(pattern, " <=> ", "");
            case Exists(Variable variable, Pattern body) -> quantified("?", variable, " & ", body);
            case Forall(Variable variable, Pattern body) -> quantified("!", variable, " => ", body);
            case Equals(Application operation, Pattern result) -> "(" + operation(operation, term(result)) + ")";
            case Equals(Pattern left, Pattern right) -> "(" + term(left) + " = " + term(right) + ")";
            case Application atom when atom.isPredicate() -> atom(atom);
            default -> throw new IllSorted(pattern + " is no formula of predicate logic");
        };
    }

    private String joined(Pattern pattern, String sign, String unit) {
        return pattern.children().isEmpty()
                ? unit
                : pattern.children().stream().map(this::formula).collect(Collectors.joining(sign, "(", ")"));
    }

    private String quantified(String quantifier, Variable variable, String link, Pattern body) {
        String name = names.variable(variable);
        String guard = variable.sort().equals(Sort.NAT) ? "$greatereq(" + name + ", 0)" + link : "";
        return "(" + quantifier + " [" + name + ": " + type(variable.sort()) + "] : "
                + (guard.isEmpty() ? formula(body) : "(" + guard + formula(body) + ")") + ")";
    }

    private String atom(Application atom) {
        Symbol symbol = atom.symbol();
        String name = names.word(symbol, symbol.name());
        if (declared.add(symbol)) {
            List<String> types = symbol.argumentSorts().stream().map(this::type).toList();
            String from = types.isEmpty()
                    ? ""
                    : types.size() == 1 ? types.getFirst() + " > " : "(" + String.join(" * ", types) + ") > ";
            declare(name + ": " + from + "$o");
        }
        return atom.arguments().isEmpty()
                ? name
                : atom.arguments().stream().map(this::term).collect(Collectors.joining(", ", name + "(", ")"));
    }

    private void declare(String declaration) {
        declarations.append(annotated("type", "type", declaration));
    }

    private String type(Sort sort) {
        if (sort.domain().isNumber()) {
            return sort.equals(Sort.REAL) ? "$real" : "$int";
        } else if (sort.domain() != Domain.FREE && sort.domain() != Domain.BOOL) {
            throw new IllSorted("TPTP has no type for " + SortNames.of(sort));
        }
        String name = names.word(sort, sort.name());
        if (declared.add(sort)) {
            declare(name + ": $tType");
            if (sort.equals(Sort.BOOL)) {
                String yes = term(Value.TRUE);
                String no = term(Value.FALSE);
                declare(yes + ": " + name);
                declare(no + ": " + name);
                declarations.append(annotated(
                        "booleans", "axiom", "! [B: " + name + "] : ((B = " + yes + ") <~> (B = " + no + "))"));
            }
        }
        return name;
    }

    private String term(Pattern term) {
        type(term.sort());
        return switch (term) {
            case Variable variable -> names.variable(variable);
            case Value(Sort _, Rational real) ->
                real.denominator().equals(BigInteger.ONE)
                        ? real + ".0"
                        : "$quotient(" + real.numerator() + ".0, " + real.denominator() + ".0)";
            case Value(Sort _, BigInteger whole) -> whole.toString();
            case Value(Sort _, Boolean truth) -> names.word(term, truth.toString());
            default -> throw new IllSorted(term + " is no term of predicate logic");
        };
    }

    /** That an operation is defined on its arguments, and gives the result. */
    private String operation(Application application, String result) {
        List<String> arguments =
                application.arguments().stream().map(this::term).toList();
        boolean real = application.sort().equals(Sort.REAL);
        String yes = application.sort().equals(Sort.BOOL) || Operation.IF.heads(application) ? term(Value.TRUE) : "";
        String form = switch (requireNonNull(application.symbol().operation())) {
            case NOT -> "@r != @0";
            case AND -> "(@r = @t) <=> ((@0 = @t) & (@1 = @t))";
            case OR -> "(@r = @t) <=> ((@0 = @t) | (@1 = @t))";
            case IMPLIES -> "(@r = @t) <=> ((@0 = @t) => (@1 = @t))";
            case EQUAL -> "(@r = @t) <=> (@0 = @1)";
            case XOR, UNEQUAL -> "(@r = @t) <=> (@0 != @1)";
            case IF -> "((@0 = @t) & (@r = @1)) | ((@0 != @t) & (@r = @2))";
            case ADD -> "@r = $sum(@0, @1)";
            case SUBTRACT -> "@r = $difference(@0, @1)";
            case MULTIPLY -> "@r = $product(@0, @1)";
            case NEGATE -> "@r = $uminus(@0)";
            case DIVIDE -> real ? "(@1 != 0.0) & (@r = $quotient(@0, @1))" : "(@1 != 0) & (@r = $quotient_t(@0, @1))";
            case REMAINDER -> "(@1 != 0) & (@r = $remainder_t(@0, @1))";
            case EUCLIDEAN_DIVIDE -> "(@1 != 0) & (@r = $quotient_e(@0, @1))";
            case EUCLIDEAN_REMAINDER -> "(@1 != 0) & (@r = $remainder_e(@0, @1))";
            case ABS -> "((@r = @0) | (@r = $uminus(@0))) & $lesseq($uminus(@r), @r)";
            case MIN -> "((@r = @0) | (@r = @1)) & $lesseq(@r, @0) & $lesseq(@r, @1)";
            case MAX -> "((@r = @0) | (@r = @1)) & $lesseq(@0, @r) & $lesseq(@1, @r)";
            case LESS -> "(@r = @t) <=> $less(@0, @1)";
            case LESS_EQUAL -> "(@r = @t) <=> $lesseq(@0, @1)";
            case GREATER -> "(@r = @t) <=> $greater(@0, @1)";
            case GREATER_EQUAL -> "(@r = @t) <=> $greatereq(@0, @1)";
            case WIDEN -> real ? "@r = $to_real(@0)" : "@r = @0";
            case ROUND_DOWN -> "@r = $to_int(@0)";
            default -> throw new IllSorted("TPTP has no operation " + application.symbol());
        };
        for (int i = 0; i < arguments.size(); i++) {
            form = form.replace("@" + i, arguments.get(i));
        }
        return form.replace("@r", result).replace("@t", yes);
    }
}
