package org.matchlock.languages.tptp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import org.matchlock.languages.tptp.Lexer.Token;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** One application of a symbol with a dollar sign. */
final class Arithmetic {
    private static final int MAX_DIGITS = 100_000;

    private final Vocabulary vocabulary;
    private final Token name;
    private final List<Pattern> arguments;

    Arithmetic(Vocabulary vocabulary, Token name, List<Pattern> arguments) {
        this.vocabulary = vocabulary;
        this.name = name;
        this.arguments = arguments;
    }

    static Value numeral(Token numeral) {
        String[] parts = numeral.text().split("[eE]", -1);
        if (numeral.text().contains("/")) {
            // Reading rationals as reals would prove that 2 has a rational root.
            throw new Unsupported(numeral, "a value of type $rat");
        } else if (parts[0].length() > MAX_DIGITS
                || (parts.length > 1 && parts[1].replaceFirst("^[-+]?0*", "").length() > 5)) {
            throw numeral.error("this number is longer than the limit of " + MAX_DIGITS + " digits");
        } else if (parts.length == 1 && !parts[0].contains(".")) {
            return new Value(Sort.INT, new BigInteger(parts[0]));
        }
        return new Value(Sort.REAL, Rational.parse(new BigDecimal(numeral.text()).toPlainString()));
    }

    static void requireOneType(Token at, List<Pattern> terms) {
        for (Pattern term : terms) {
            if (!term.sort().equals(terms.getFirst().sort())) {
                throw at.error("the arguments of '" + at.text() + "' must have one type, not "
                        + Vocabulary.describe(terms.getFirst().sort()) + " and " + Vocabulary.describe(term.sort()));
            }
        }
    }

    Pattern predicate() {
        requireOneType(name, arguments);
        return switch (name.text()) {
            case "$true" -> constant(Patterns.TOP);
            case "$false" -> constant(Patterns.BOTTOM);
            case "$distinct" -> Vocabulary.distinct(arguments);
            case "$less" -> Patterns.isTrue(binary(Operation.LESS));
            case "$lesseq" -> Patterns.isTrue(binary(Operation.LESS_EQUAL));
            case "$greater" -> Patterns.isTrue(binary(Operation.GREATER));
            case "$greatereq" -> Patterns.isTrue(binary(Operation.GREATER_EQUAL));
            case "$is_int" -> Patterns.equal(number(1), floor(number(1)));
            default -> throw new Unsupported(name, "the predicate " + name.text());
        };
    }

    Pattern function() {
        requireOneType(name, arguments);
        return switch (name.text()) {
            case "$sum" -> binary(Operation.ADD);
            case "$difference" -> binary(Operation.SUBTRACT);
            case "$product" -> binary(Operation.MULTIPLY);
            case "$uminus" -> negated(number(1));
            case "$abs" -> Operation.ABS.of(number(1));
            case "$floor" -> floor(number(1));
            case "$ceiling" -> negated(floor(negated(number(1))));
            case "$to_int" -> isInteger(number(1)) ? number(1) : Operation.ROUND_DOWN.of(number(1));
            case "$to_real" ->
                isInteger(number(1)) ? Operation.WIDEN.at(vocabulary.use(Sort.REAL), number(1)) : number(1);
            case "$quotient" -> division(Sort.REAL, Operation.DIVIDE::of);
            case "$quotient_t" -> division(Sort.INT, Operation.DIVIDE::of);
            case "$remainder_t" -> division(Sort.INT, Operation.REMAINDER::of);
            case "$quotient_e" -> division(Sort.INT, Operation.EUCLIDEAN_DIVIDE::of);
            case "$remainder_e" -> division(Sort.INT, Operation.EUCLIDEAN_REMAINDER::of);
            case "$quotient_f" -> division(Sort.INT, Arithmetic::flooredQuotient);
            case "$remainder_f" ->
                division(Sort.INT, (x, y) -> Operation.SUBTRACT.of(x, Operation.MULTIPLY.of(y, flooredQuotient(x, y))));
            default -> throw new Unsupported(name, "the function " + name.text());
        };
    }

    private Pattern constant(Pattern truth) {
        if (!arguments.isEmpty()) {
            throw name.error(name.text() + " takes no arguments");
        }
        return truth;
    }

    /** The first argument, once it is checked that there are so many numbers. */
    private Pattern number(int count) {
        if (arguments.size() != count || !arguments.getFirst().sort().domain().isNumber()) {
            throw name.error(
                    name.text() + " takes " + (count == 1 ? "one number" : "two numbers") + ", in a tff formula");
        }
        return arguments.getFirst();
    }

    private Pattern binary(Operation operation) {
        return operation.of(number(2), arguments.getLast());
    }

    private Pattern division(Sort sort, BinaryOperator<Pattern> exact) {
        if (!number(2).sort().equals(sort)) {
            throw new Unsupported(
                    name, name.text() + " on " + Vocabulary.describe(number(2).sort()));
        }
        return vocabulary.division(name.text(), arguments.getFirst(), arguments.getLast(), exact);
    }

    private static boolean isInteger(Pattern number) {
        return number.sort().equals(Sort.INT);
    }

    private static Pattern negated(Pattern number) {
        return Operation.NEGATE.of(number);
    }

    private static Pattern floor(Pattern number) {
        return isInteger(number) ? number : Operation.WIDEN.at(Sort.REAL, Operation.ROUND_DOWN.of(number));
    }

    /** Euclidean division rounds down when the divisor is positive. */
    private static Pattern flooredQuotient(Pattern x, Pattern y) {
        Pattern positive = Operation.GREATER.of(y, Value.number(Sort.INT, 0));
        return Operation.EUCLIDEAN_DIVIDE.of(Operation.IF.of(positive, x, negated(x)), Operation.ABS.of(y));
    }
}
