package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/** Computes a term from a frame: the arguments of a procedure, and the slots that matching has filled. */
public abstract sealed class Expr {
    public static final Expr TRUE = new Constant(Node.TRUE);
    public static final Expr FALSE = new Constant(Node.FALSE);

    /** The subexpressions. */
    public final List<Expr> operands;

    private final Expr[] parts;
    private @Nullable List<Field> fields;

    private Expr(List<Expr> operands) {
        this.operands = operands;
        this.parts = operands.toArray(new Expr[0]);
    }

    public abstract Term evaluate(Term[] frame);

    /** Like {@link #evaluate}, but may leave a last call to the caller, as a {@link TailCall}. */
    Term evaluateLast(Term[] frame) {
        return evaluate(frame);
    }

    final Term operand(int index, Term[] frame) {
        return parts[index].evaluate(frame);
    }

    final Term[] evaluateOperands(Term[] frame, int room) {
        Term[] values = new Term[room];
        for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i].evaluate(frame);
        }
        return values;
    }

    /** An argument of this value. All rules get the same object, and so can share their tests of it. */
    final Field field(int arity, int index) {
        if (fields == null) {
            fields = new ArrayList<>(arity);
        }
        for (Field field : fields) {
            if (field.arity == arity && field.index == index) {
                return field;
            }
        }
        fields.add(new Field(this, arity, index));
        return fields.getLast();
    }

    /** The number of nodes, counted no further than the limit. */
    public final int size(int limit) {
        int size = 1;
        for (int i = 0; i < parts.length && size < limit; i++) {
            size += parts[i].size(limit - size);
        }
        return size;
    }

    /** Whether evaluating it twice does no harm: it has no effects, and calls no function of the user's. */
    public final boolean isRepeatable() {
        boolean repeatable = !(this instanceof Call) && !(this instanceof Apply apply && apply.hasEffects);
        for (Expr part : parts) {
            repeatable = repeatable && part.isRepeatable();
        }
        return repeatable;
    }

    /** Whether it does more than build and take apart nodes, and so might fail. */
    public final boolean makesCalls() {
        boolean calls = this instanceof Call || this instanceof Apply;
        for (Expr part : parts) {
            calls = calls || part.makesCalls();
        }
        return calls;
    }

    static Expr constant(Term term) {
        return new Constant(term);
    }

    static Expr number(long value) {
        return new Constant(new SmallInt(value));
    }

    static Expr apply(Primitive primitive, Expr... operands) {
        return new Apply(primitive, false, List.of(operands));
    }

    static Expr choose(Expr condition, Expr then, Expr otherwise) {
        if (condition instanceof Constant known) {
            return known.term.tag == Term.TRUE_TAG ? then : otherwise;
        }
        return new Choice(List.of(condition, then, otherwise));
    }

    static Expr not(Expr condition) {
        return choose(condition, FALSE, TRUE);
    }

    /** A cell of the frame. Negative indices count from its end, where each rule keeps what is private to it. */
    public static final class Slot extends Expr {
        /** Stands for the fact that the slot is filled, apart from any test of what it holds. */
        final Expr witness = new Constant(Node.TRUE);

        private final int index;

        Slot(int index) {
            super(List.of());
            this.index = index;
        }

        public int position(int frameSize) {
            return index < 0 ? frameSize + index : index;
        }

        void set(Term[] frame, Term value) {
            frame[position(frame.length)] = value;
        }

        @Override
        public Term evaluate(Term[] frame) {
            return frame[position(frame.length)];
        }
    }

    /** An argument of a node whose arity is known. */
    public static final class Field extends Expr {
        public final Expr parent;
        public final int arity;
        public final int index;

        private Field(Expr parent, int arity, int index) {
            super(List.of());
            this.parent = parent;
            this.arity = arity;
            this.index = index;
        }

        @Override
        public Term evaluate(Term[] frame) {
            Term node = parent instanceof Field field ? field.evaluate(frame) : parent.evaluate(frame);
            return switch (arity) {
                case 1 -> ((Node.Of1) node).a;
                case 2 -> index == 0 ? ((Node.Of2) node).a : ((Node.Of2) node).b;
                default -> ((Node) node).argument(index);
            };
        }
    }

    /** A term that is built once. */
    public static final class Constant extends Expr {
        public final Term term;

        private Constant(Term term) {
            super(List.of());
            this.term = term;
        }

        @Override
        public Term evaluate(Term[] frame) {
            return term;
        }
    }

    /** A free constructor applied to at least one operand. */
    public static final class Build extends Expr {
        public final int tag;

        Build(int tag, List<Expr> operands) {
            super(operands);
            this.tag = tag;
        }

        @Override
        public Term evaluate(Term[] frame) {
            return switch (operands.size()) {
                case 1 -> new Node.Of1(tag, operand(0, frame));
                case 2 -> new Node.Of2(tag, operand(0, frame), operand(1, frame));
                default -> Node.of(tag, evaluateOperands(frame, operands.size()));
            };
        }
    }

    /** A call of a built-in operation. */
    public static final class Apply extends Expr {
        public final Primitive primitive;
        private final boolean hasEffects;

        Apply(Primitive primitive, boolean hasEffects, List<Expr> operands) {
            super(operands);
            this.primitive = primitive;
            this.hasEffects = hasEffects;
        }

        @Override
        public Term evaluate(Term[] frame) {
            return primitive.apply(evaluateOperands(frame, operands.size()));
        }
    }

    /** A call of a symbol that has equations. */
    public static final class Call extends Expr {
        public final Procedure callee;

        Call(Procedure callee, List<Expr> operands) {
            super(operands);
            this.callee = callee;
        }

        @Override
        public Term evaluate(Term[] frame) {
            return TailCall.finish(callee.enter(evaluateOperands(frame, callee.frameSize())));
        }

        @Override
        Term evaluateLast(Term[] frame) {
            return new TailCall(callee, evaluateOperands(frame, callee.frameSize()));
        }
    }

    /** A condition and two branches, of which only one is evaluated. */
    public static final class Choice extends Expr {
        private Choice(List<Expr> operands) {
            super(operands);
        }

        @Override
        public Term evaluate(Term[] frame) {
            return operand(operand(0, frame).tag == Term.TRUE_TAG ? 1 : 2, frame);
        }

        @Override
        Term evaluateLast(Term[] frame) {
            return operands.get(operand(0, frame).tag == Term.TRUE_TAG ? 1 : 2).evaluateLast(frame);
        }
    }
}
