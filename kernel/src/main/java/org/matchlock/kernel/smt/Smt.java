package org.matchlock.kernel.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** SMT-LIB expressions, as text. */
final class Smt {
    static final String TRUE = "true";
    static final String FALSE = "false";

    private Smt() {}

    static String call(String head, String... arguments) {
        return call(head, List.of(arguments));
    }

    static String call(String head, List<String> arguments) {
        return arguments.isEmpty() ? head : "(" + head + " " + String.join(" ", arguments) + ")";
    }

    static String not(String formula) {
        return formula.equals(TRUE) ? FALSE : formula.equals(FALSE) ? TRUE : call("not", formula);
    }

    static String and(String... formulas) {
        return and(List.of(formulas));
    }

    static String and(List<String> formulas) {
        return junction("and", TRUE, formulas);
    }

    static String or(List<String> formulas) {
        return junction("or", FALSE, formulas);
    }

    private static String junction(String head, String unit, List<String> formulas) {
        List<String> kept = new ArrayList<>(formulas);
        kept.removeAll(List.of(unit));
        return kept.isEmpty() ? unit : kept.size() == 1 ? kept.get(0) : call(head, kept);
    }

    static String implies(String premise, String conclusion) {
        return premise.equals(TRUE) || conclusion.equals(TRUE) ? conclusion : call("=>", premise, conclusion);
    }

    static String equal(String left, String right) {
        return left.equals(right) ? TRUE : right.equals(TRUE) ? left : call("=", left, right);
    }

    static String quantify(String quantifier, List<String> declarations, String body) {
        return declarations.isEmpty()
                ? body
                : "(" + quantifier + " (" + String.join(" ", declarations) + ") " + body + ")";
    }

    static String triggered(String body, String trigger) {
        return "(! " + body + " :pattern (" + trigger + "))";
    }

    static String integer(BigInteger number) {
        return number.signum() < 0 ? call("-", number.negate().toString()) : number.toString();
    }
}
