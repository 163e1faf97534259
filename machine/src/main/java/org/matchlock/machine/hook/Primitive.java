package org.matchlock.machine.hook;

import org.matchlock.machine.term.Term;

/** A built-in operation. Those with a fixed small arity can be called without an array. */
public interface Primitive {
    /** Throws {@link Failure} where the operation is undefined. */
    Term apply(Term[] arguments);

    /** An operation on one term. */
    interface Unary extends Primitive {
        Term apply1(Term a);

        @Override
        default Term apply(Term[] arguments) {
            return apply1(arguments[0]);
        }
    }

    /** An operation on two terms. */
    interface Binary extends Primitive {
        Term apply2(Term a, Term b);

        @Override
        default Term apply(Term[] arguments) {
            return apply2(arguments[0], arguments[1]);
        }
    }

    /** An operation on three terms. */
    interface Ternary extends Primitive {
        Term apply3(Term a, Term b, Term c);

        @Override
        default Term apply(Term[] arguments) {
            return apply3(arguments[0], arguments[1], arguments[2]);
        }
    }

    static Primitive unary(Unary operation) {
        return operation;
    }

    static Primitive binary(Binary operation) {
        return operation;
    }

    static Primitive ternary(Ternary operation) {
        return operation;
    }
}
