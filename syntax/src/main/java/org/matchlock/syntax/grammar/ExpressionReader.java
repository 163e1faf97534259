package org.matchlock.syntax.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads token expressions, in the syntax that K shares with flex. */
final class ExpressionReader {
    private static final int MAX_REPEAT = 1000;

    private final String text;
    private final Map<String, String> named;
    private final List<String> expanding;
    private int at;

    ExpressionReader(String text, Map<String, String> named) {
        this(text, named, List.of());
    }

    private ExpressionReader(String text, Map<String, String> named, List<String> expanding) {
        this.text = text;
        this.named = named;
        this.expanding = expanding;
    }

    boolean take(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    void expectEnd() {
        if (at < text.length()) {
            throw fault("unexpected '" + text.charAt(at) + "'");
        }
    }

    /** The rest of a group whose opening has been read. */
    Expression group() {
        Expression body = union();
        if (!take(")")) {
            throw fault("a ')' is missing");
        }
        return body;
    }

    Expression union() {
        List<Expression> options = new ArrayList<>();
        do {
            List<Expression> parts = new ArrayList<>();
            while (!atSequenceEnd()) {
                parts.add(repeated(atom()));
            }
            options.add(new Expression.Sequence(parts));
        } while (take("|"));
        return new Expression.Union(options);
    }

    private boolean atSequenceEnd() {
        if (at == text.length()) {
            return true;
        }
        char c = text.charAt(at);
        return c == '|' || c == ')' || (c == '$' && at == text.length() - 1) || text.startsWith("(?!", at);
    }

    private Expression repeated(Expression body) {
        if (take("*")) {
            return repeated(new Expression.Repeat(body, 0, Expression.UNBOUNDED));
        } else if (take("+")) {
            return repeated(new Expression.Repeat(body, 1, Expression.UNBOUNDED));
        } else if (take("?")) {
            return repeated(new Expression.Repeat(body, 0, 1));
        } else if (!isDigit(at + 1) || !take("{")) {
            return body;
        }
        int min = number();
        int max = min;
        if (take(",")) {
            max = isDigit(at) ? number() : Expression.UNBOUNDED;
        }
        if (!take("}") || (max != Expression.UNBOUNDED && max < min)) {
            throw fault("a repetition is written {n}, {n,} or {n,m} with n at most m");
        }
        return repeated(new Expression.Repeat(body, min, max));
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private int number() {
        int value = 0;
        while (isDigit(at)) {
            value = 10 * value + text.charAt(at++) - '0';
            if (value > MAX_REPEAT) {
                throw fault("a repetition is over the limit of " + MAX_REPEAT);
            }
        }
        return value;
    }

    private Expression atom() {
        if (take("(")) {
            return group();
        } else if (take("[")) {
            return characterClass();
        } else if (take("{")) {
            return reference();
        } else if (take(".")) {
            return new Expression.Characters(true, '\n', '\n');
        } else if ("*+?".indexOf(text.charAt(at)) >= 0) {
            throw fault("'" + text.charAt(at) + "' has nothing to repeat");
        }
        int c = character();
        return new Expression.Characters(false, c, c);
    }

    private Expression reference() {
        int close = text.indexOf('}', at);
        if (close < 0) {
            throw fault("a '}' is missing");
        }
        String name = text.substring(at, close);
        at = close + 1;
        String definition = named.get(name);
        if (definition == null) {
            throw fault("{" + name + "} is not defined");
        } else if (expanding.contains(name)) {
            throw fault("{" + name + "} is defined by itself");
        }
        List<String> deeper = new ArrayList<>(expanding);
        deeper.add(name);
        ExpressionReader reader = new ExpressionReader(definition, named, deeper);
        Expression body = reader.union();
        reader.expectEnd();
        return body;
    }

    private Expression characterClass() {
        boolean negated = take("^");
        int[] bounds = new int[2 * text.length()];
        int count = 0;
        do {
            int low = character();
            int high = !text.startsWith("-]", at) && take("-") ? character() : low;
            if (high < low) {
                throw fault(
                        "the range " + Character.toString(low) + "-" + Character.toString(high) + " runs backwards");
            }
            bounds[count++] = low;
            bounds[count++] = high;
        } while (!take("]"));
        return new Expression.Characters(negated, Arrays.copyOf(bounds, count));
    }

    private int character() {
        boolean escaped = take("\\");
        if (at == text.length()) {
            throw fault(escaped ? "nothing follows the backslash" : "a ']' is missing");
        }
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        if (!escaped) {
            return c;
        }
        return switch (c) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'f' -> '\f';
            case 'x' -> hexadecimal(2, c);
            case 'u' -> hexadecimal(4, c);
            default -> c;
        };
    }

    private int hexadecimal(int digits, int otherwise) {
        int value = 0;
        for (int i = at; i < at + digits; i++) {
            int digit = i < text.length() ? Character.digit(text.charAt(i), 16) : -1;
            if (digit < 0) {
                return otherwise;
            }
            value = 16 * value + digit;
        }
        at += digits;
        return value;
    }

    private IllegalArgumentException fault(String problem) {
        return new IllegalArgumentException("in the regular expression " + text + ": " + problem);
    }
}
