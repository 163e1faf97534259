package org.matchlock.languages.c.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.c.code.Code;
import org.matchlock.languages.c.token.Token;
import org.matchlock.languages.c.token.Tokens;

/** Reads expressions by precedence climbing. */
final class ExpressionParser {
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("|"),
            Set.of("^"),
            Set.of("&"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("<<", ">>"),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));
    private static final Set<String> COMPOUND = Set.of("+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
    private static final Map<String, Integer> CONSTANTS = Map.of(
            "NULL",
            0,
            "false",
            0,
            "true",
            1,
            "INT_MAX",
            Integer.MAX_VALUE,
            "INT_MIN",
            Integer.MIN_VALUE,
            "EXIT_SUCCESS",
            0,
            "EXIT_FAILURE",
            1);
    private static final int LONGEST_CHAIN = 500;

    private final Context context;
    private final Tokens tokens;
    private final Typing typing;

    ExpressionParser(Context context) {
        this.context = context;
        this.tokens = context.tokens;
        this.typing = new Typing(context);
    }

    Typed expression() {
        Typed first = assignment();
        if (!tokens.accept(",")) {
            return first;
        }
        Typed rest = tokens.nested(this::expression);
        return typing.typed(Code.sequence(List.of(first.code().dropped(), rest.code())), rest.type(), first.start());
    }

    Typed assignment() {
        return tokens.nested(() -> {
            Typed left = conditional();
            Token operator = tokens.peek();
            if (tokens.accept("=")) {
                return typing.assigned(left, assignment());
            }
            if (operator.kind() != Token.Kind.SYMBOL || !COMPOUND.contains(operator.text())) {
                return left;
            }
            tokens.next();
            return typing.modified(
                    left, operator, operator.text().substring(0, operator.text().length() - 1), assignment());
        });
    }

    private Typed conditional() {
        Typed test = binary(0);
        if (!tokens.accept("?")) {
            return test;
        }
        Typed yes = expression();
        tokens.expect(":");
        return typing.conditional(test, yes, tokens.nested(this::conditional));
    }

    private Typed binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Typed left = binary(level + 1);
        for (int length = 0;
                tokens.peek().kind() == Token.Kind.SYMBOL
                        && LEVELS.get(level).contains(tokens.peek().text());
                length++) {
            Token operator = tokens.next();
            if (length == LONGEST_CHAIN) {
                throw tokens.unsupported(operator, "a chain of more than " + LONGEST_CHAIN + " operators");
            }
            left = typing.binary(operator, operator.text(), left, binary(level + 1));
        }
        return left;
    }

    Typed unary() {
        Token operator = tokens.peek();
        if (operator.is("(") && context.types.startsType(tokens.peek(1))) {
            tokens.next();
            Type type = context.types.type();
            tokens.expect(")");
            return typing.cast(tokens.nested(this::unary), type, operator.start());
        }
        if (operator.is("&") || operator.is("sizeof") || operator.is("~")) {
            throw tokens.unsupported(
                    operator,
                    operator.is("&")
                            ? "taking an address, except for scanf"
                            : operator.is("~") ? "the operator '~'" : "sizeof, except as the whole argument of malloc");
        }
        if (operator.kind() != Token.Kind.SYMBOL || operator.is("(")) {
            return postfix();
        }
        if (!List.of("-", "+", "!", "*", "++", "--").contains(operator.text())) {
            throw tokens.expected("an expression");
        }
        tokens.next();
        if (operator.is("-")
                && tokens.peek().kind() == Token.Kind.NUMBER
                && tokens.peek().text().equals("2147483648")) {
            // The least int is the one constant whose digits alone do not fit.
            tokens.next();
            return typing.typed(Code.value(Integer.MIN_VALUE), Type.Basic.INT, operator.start());
        }
        Typed operand = tokens.nested(this::unary);
        return switch (operator.text()) {
            case "-", "+" -> typing.binary(operator, operator.text(), constant(0, operator), operand);
            case "!" -> typing.binary(operator, "==", constant(0, operator), operand);
            case "*" -> typing.dereferenced(operand, operator.start());
            default -> stepped(operand, operator);
        };
    }

    private static Typed constant(long value, Token at) {
        return new Typed(Code.value(value), Type.Basic.INT, at.start(), at.end());
    }

    private Typed stepped(Typed target, Token operator) {
        if (target.type() == Type.Basic.BOOL) {
            throw tokens.unsupported(operator, operator.described() + " on a bool");
        }
        return typing.modified(target, operator, operator.text().substring(1), constant(1, operator));
    }

    private Typed postfix() {
        Typed operand = primary();
        while (true) {
            Token operator = tokens.peek();
            if (tokens.accept("->")) {
                operand = typing.field(operand, tokens.name("the name of a field"));
            } else if (tokens.accept(".")) {
                if (!(operand.type() instanceof Type.Struct)) {
                    throw tokens.error(
                            operator, "this is " + operand.type() + ", which has no fields; for a pointer, use '->'");
                }
                operand = typing.field(
                        typing.typed(operand.code(), new Type.Pointer(operand.type()), operand.start()),
                        tokens.name("the name of a field"));
            } else if (tokens.accept("++") || tokens.accept("--")) {
                Code after = stepped(operand, operator).code();
                Code before = Code.binary(
                        operator.is("++") ? "minus" : "plus", after, Code.value(1), context.site(operand.start()));
                operand = typing.typed(before, operand.type(), operand.start());
            } else if (operator.is("[")) {
                throw tokens.unsupported(operator, "arrays");
            } else {
                return operand;
            }
        }
    }

    private Typed primary() {
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Typed inside = expression();
            tokens.expect(")");
            return new Typed(inside.code(), inside.type(), token.start(), tokens.end(), inside.place());
        }
        if (token.kind() == Token.Kind.STRING) {
            throw tokens.unsupported(token, "strings, except as the format of printf or scanf");
        }
        if (token.kind() == Token.Kind.NUMBER) {
            tokens.next();
            BigInteger value = new BigInteger(token.text());
            if (context.bounded && value.bitLength() >= Integer.SIZE) {
                throw tokens.unsupported(token, "a constant that does not fit an int of 32 bits");
            }
            return typing.typed(Code.value(0).numbered(List.of(value)), Type.Basic.INT, token.start());
        }
        if (context.types.startsType(token)) {
            throw tokens.expected("an expression");
        }
        return named(tokens.name("an expression"));
    }

    private Typed named(Token name) {
        Local local = context.find(name.text());
        if (local != null) {
            context.use(name, local);
            return typing.place(Code.local(local.slot(), context.site(name.start())), local.type(), name.start());
        }
        if (tokens.accept("(")) {
            return new CallParser(context, this, name).call();
        }
        Integer constant = CONSTANTS.get(name.text());
        if (constant == null) {
            throw context.signatures.containsKey(name.text())
                    ? tokens.unsupported(name, "function pointers")
                    : tokens.error(name, "'" + name.text() + "' is not declared");
        }
        return typing.typed(Code.value(constant), name.is("NULL") ? Typing.ANY_POINTER : Type.Basic.INT, name.start());
    }
}
