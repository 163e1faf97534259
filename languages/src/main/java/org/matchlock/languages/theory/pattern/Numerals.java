package org.matchlock.languages.theory.pattern;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.matchlock.languages.theory.scope.Library;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** The values of numerals. A sign, and on reals a fraction bar, is a part of the numeral. */
final class Numerals {
    private static final List<Sort> BY_SIZE = List.of(Sort.NAT, Sort.INT, Sort.REAL);

    private Numerals() {}

    /** The sorts in scope that hold a numeral, least first. */
    static List<Sort> sorts(Scope scope, Form.Numeral numeral) {
        List<Sort> sorts = new ArrayList<>(numeral.digits().contains(".") ? List.of(Sort.REAL) : BY_SIZE);
        sorts.retainAll(scope.sorts().known());
        return sorts;
    }

    static Reading read(Phrase phrase, Form.Numeral numeral, Sort sort) {
        Function<List<Pattern>, Pattern> value = _ -> new Value(
                sort, sort.equals(Sort.REAL) ? Rational.parse(numeral.digits()) : new BigInteger(numeral.digits()));
        return new Reading(phrase, sort, List.of(), value).larger(BY_SIZE.indexOf(sort));
    }

    /** The meaning of an application, which is a value if it only puts a sign or a bar to numerals. */
    static Function<List<Pattern>, Pattern> meaning(Form.Apply apply, Signature signature) {
        Operation operation =
                signature.symbol() == null ? null : signature.symbol().operation();
        boolean fraction = operation == Operation.DIVIDE && signature.result().equals(Sort.REAL);
        if (!(fraction || operation == Operation.NEGATE)
                || !apply.operands().stream().allMatch(operand -> isNumeral(operand, fraction))) {
            return signature.meaning();
        }
        return operands -> {
            if (!(operands.getFirst() instanceof Value first && operands.getLast() instanceof Value last)) {
                return signature.meaning().apply(operands);
            } else if (first.content() instanceof BigInteger whole) {
                return new Value(first.sort(), whole.negate());
            }
            Rational real = (Rational) first.content();
            if (!fraction) {
                return new Value(Sort.REAL, real.negate());
            }
            Rational divisor = (Rational) last.content();
            return divisor.signum() == 0
                    ? signature.meaning().apply(operands)
                    : new Value(Sort.REAL, real.divide(divisor));
        };
    }

    private static boolean isNumeral(Phrase phrase, boolean orNegated) {
        Form form = phrase.forms.getFirst();
        return !phrase.bracketed
                && (form instanceof Form.Numeral
                        || (orNegated
                                && form instanceof Form.Apply apply
                                && Library.NEGATION.equals(apply.fixity())
                                && isNumeral(apply.operands().getFirst(), false)));
    }
}
