package org.matchlock.machine.compile;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Term;

/**
 * A term as the compiler knows it. Nothing is loaded or allocated until some code needs the real object, so a term
 * that is built only to be taken apart again never exists. Operands are compared by identity.
 */
abstract sealed class Operand {
    private final List<Part> parts = new ArrayList<>(0);

    /** An argument of this operand, which must be a node of that arity. */
    Operand part(int arity, int index) {
        for (Part part : parts) {
            if (part.arity == arity && part.index == index) {
                return part;
            }
        }
        parts.add(new Part(this, arity, index));
        return parts.getLast();
    }

    /** A value that only exists at run time, in a local variable. */
    static final class Computed extends Operand {}

    /** A constant. */
    static final class Known extends Operand {
        final Term term;

        Known(Term term) {
            this.term = term;
        }

        @Override
        Operand part(int arity, int index) {
            return new Known(((Node) term).argument(index));
        }
    }

    /** A node that is not allocated yet. */
    static final class Built extends Operand {
        final int tag;
        final List<Operand> arguments;

        Built(int tag, List<Operand> arguments) {
            this.tag = tag;
            this.arguments = arguments;
        }

        @Override
        Operand part(int arity, int index) {
            return arguments.get(index);
        }
    }

    /** An argument of a node that exists at run time. */
    static final class Part extends Operand {
        final Operand parent;
        final int arity;
        final int index;

        Part(Operand parent, int arity, int index) {
            this.parent = parent;
            this.arity = arity;
            this.index = index;
        }
    }

    /** The content that a cell had when the method began, which is in a field of the state. */
    static final class Cell extends Operand {
        final String field;

        Cell(String field) {
            this.field = field;
        }
    }
}
