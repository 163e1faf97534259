package org.matchlock.languages.tptp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.tptp.Lexer.Kind;
import org.matchlock.languages.tptp.Lexer.Token;
import org.matchlock.logic.And;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/** Reads one formula as a predicate. */
final class FormulaReader {
    private static final int MAX_DEPTH = 50_000;
    private static final Set<String> BINARY = Set.of("<=>", "<~>", "=>", "<=", "~|", "~&");

    private final Lexer lexer;
    private final Vocabulary vocabulary;
    private final boolean typed;
    private final Deque<Variable> bound = new ArrayDeque<>();
    private int depth;

    FormulaReader(Lexer lexer, Vocabulary vocabulary, boolean typed) {
        this.lexer = lexer;
        this.vocabulary = vocabulary;
        this.typed = typed;
    }

    /** Free variables stay free, which in a sentence is the same as closing them universally. */
    Pattern read() {
        Pattern left = unit();
        for (String sign : List.of("&", "|")) {
            if (lexer.sees(sign)) {
                List<Pattern> operands = new ArrayList<>(List.of(left));
                while (lexer.take(sign)) {
                    operands.add(unit());
                }
                return ended(sign.equals("&") ? new And(operands) : new Or(operands));
            }
        }
        if (!seesBinary()) {
            return left;
        }
        String sign = lexer.next().text();
        Pattern right = unit();
        return ended(
                switch (sign) {
                    case "<=>" -> new Iff(left, right);
                    case "<~>" -> new Not(new Iff(left, right));
                    case "=>" -> new Implies(left, right);
                    case "<=" -> new Implies(right, left);
                    case "~|" -> new Not(new Or(List.of(left, right)));
                    default -> new Not(new And(List.of(left, right)));
                });
    }

    private boolean seesBinary() {
        return lexer.peek().kind() == Kind.SIGN && BINARY.contains(lexer.peek().text());
    }

    private Pattern ended(Pattern formula) {
        if (seesBinary() || lexer.sees("&") || lexer.sees("|")) {
            throw lexer.peek().error("TPTP's connectives have no precedence, so this needs brackets");
        }
        return formula;
    }

    private Pattern unit() {
        descend();
        Pattern formula;
        if (lexer.take("~")) {
            formula = new Not(unit());
        } else if (lexer.sees("!") || lexer.sees("?")) {
            formula = quantified(lexer.next().text().equals("!"));
        } else if (lexer.take("(")) {
            formula = read();
            lexer.expect(")");
        } else {
            formula = atom();
        }
        depth--;
        return formula;
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw lexer.peek().error("the formula nests deeper than the limit of " + MAX_DEPTH);
        }
    }

    private Pattern quantified(boolean universal) {
        List<Variable> variables = new ArrayList<>();
        lexer.expect("[");
        do {
            String name = lexer.expect(Kind.VARIABLE, "a variable").text();
            variables.add(new Variable(
                    name, lexer.take(":") ? vocabulary.sort(typeName(lexer)) : vocabulary.use(Vocabulary.INDIVIDUAL)));
        } while (lexer.take(","));
        lexer.expect("]");
        lexer.expect(":");
        variables.forEach(bound::push);
        Pattern body = unit();
        variables.forEach(_ -> bound.pop());
        return universal ? Patterns.forall(variables, body) : Patterns.exists(variables, body);
    }

    static Token typeName(Lexer lexer) {
        return lexer.peek().kind() == Kind.DEFINED ? lexer.next() : lexer.expect(Kind.WORD, "a type");
    }

    private Pattern atom() {
        Token head = head("a formula");
        List<Pattern> arguments = arguments(head);
        if (lexer.sees("=") || lexer.sees("!=")) {
            Token sign = lexer.next();
            List<Pattern> sides = List.of(term(head, arguments), term());
            Arithmetic.requireOneType(sign, sides);
            Pattern equation = new Equals(sides.getFirst(), sides.getLast());
            return sign.text().equals("=") ? equation : new Not(equation);
        }
        return switch (head.kind()) {
            case WORD -> vocabulary.apply(head, arguments, true);
            case DEFINED -> new Arithmetic(vocabulary, head, arguments).predicate();
            default -> throw lexer.expected("'=' or '!='");
        };
    }

    private Token head(String what) {
        if (lexer.peek().kind() == Kind.SIGN || lexer.peek().kind() == Kind.END) {
            throw lexer.expected(what);
        } else if (lexer.peek().text().startsWith("$let") || lexer.peek().text().startsWith("$ite")) {
            throw new Unsupported(lexer.peek(), lexer.peek().text());
        }
        return lexer.next();
    }

    private List<Pattern> arguments(Token head) {
        List<Pattern> arguments = new ArrayList<>();
        if ((head.kind() == Kind.WORD || head.kind() == Kind.DEFINED) && lexer.take("(")) {
            descend();
            do {
                arguments.add(term());
            } while (lexer.take(","));
            lexer.expect(")");
            depth--;
        }
        return arguments;
    }

    private Pattern term() {
        Token head = head("a term");
        return term(head, arguments(head));
    }

    private Pattern term(Token head, List<Pattern> arguments) {
        return switch (head.kind()) {
            case VARIABLE -> variable(head.text());
            case OBJECT -> vocabulary.object('"' + head.text() + '"');
            case NUMBER -> number(head);
            case DEFINED -> new Arithmetic(vocabulary, head, arguments).function();
            default -> vocabulary.apply(head, arguments, false);
        };
    }

    private Variable variable(String name) {
        for (Variable variable : bound) {
            if (variable.name().equals(name)) {
                return variable;
            }
        }
        return new Variable(name, vocabulary.use(Vocabulary.INDIVIDUAL));
    }

    /** Without types, a number is just an individual that differs from other numbers. */
    private Pattern number(Token numeral) {
        Value value = Arithmetic.numeral(numeral);
        if (!typed) {
            return vocabulary.object(
                    value.sort().equals(Sort.INT)
                            ? value.toString()
                            : value + " as " + Vocabulary.describe(value.sort()));
        }
        vocabulary.use(value.sort());
        return value;
    }
}
