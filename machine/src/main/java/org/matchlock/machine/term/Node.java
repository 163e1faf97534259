package org.matchlock.machine.term;

/** A constructor applied to terms. Each small arity has a class with the arguments as fields. */
public abstract sealed class Node extends Term {
    /** The largest arity that has a class of its own. */
    public static final int MAX_FIELDS = 4;

    public static final Term DOTK = new Of0(DOTK_TAG);
    public static final Term FALSE = new Of0(FALSE_TAG);
    public static final Term TRUE = new Of0(TRUE_TAG);

    private Node(int tag) {
        super(tag);
    }

    /** Takes over the array, which must not be empty: constants are unique, and come from the {@link Signature}. */
    public static Node of(int tag, Term... arguments) {
        return switch (arguments.length) {
            case 1 -> new Of1(tag, arguments[0]);
            case 2 -> new Of2(tag, arguments[0], arguments[1]);
            case 3 -> new Of3(tag, arguments[0], arguments[1], arguments[2]);
            case 4 -> new Of4(tag, arguments[0], arguments[1], arguments[2], arguments[3]);
            default -> new OfMany(tag, arguments);
        };
    }

    static Term newConstant(int tag) {
        return new Of0(tag);
    }

    public static Term truth(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    /** The computation that holds just this item. */
    public static Term sequence(Term item) {
        return new Of2(KSEQ_TAG, item, DOTK);
    }

    /** One computation followed by another. */
    public static Term append(Term first, Term second) {
        if (first.tag == DOTK_TAG || second.tag == DOTK_TAG) {
            return first.tag == DOTK_TAG ? second : first;
        }
        Of2 pair = (Of2) first;
        return new Of2(KSEQ_TAG, pair.a, append(pair.b, second));
    }

    public abstract int arity();

    public abstract Term argument(int index);

    public Term[] arguments() {
        Term[] all = new Term[arity()];
        for (int i = 0; i < all.length; i++) {
            all[i] = argument(i);
        }
        return all;
    }

    /** A constant. */
    public static final class Of0 extends Node {
        private Of0(int tag) {
            super(tag);
        }

        @Override
        public int arity() {
            return 0;
        }

        @Override
        public Term argument(int index) {
            throw new IndexOutOfBoundsException(index);
        }

        @Override
        protected int computeHash() {
            return mix(tag, 1);
        }

        @Override
        protected boolean sameContent(Term other) {
            return true;
        }
    }

    /** An application to one argument. */
    public static final class Of1 extends Node {
        public final Term a;

        public Of1(int tag, Term a) {
            super(tag);
            this.a = a;
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public Term argument(int index) {
            return a;
        }

        // Keeps the order of small numbers, so that cells keyed by a number are tried from the lowest.
        @Override
        protected int computeHash() {
            return a.hash() * 8191 + (mix(tag, 1) >> 2);
        }

        @Override
        protected boolean sameContent(Term other) {
            return same(a, ((Of1) other).a);
        }
    }

    /** An application to two arguments. */
    public static final class Of2 extends Node {
        public final Term a;
        public final Term b;

        public Of2(int tag, Term a, Term b) {
            super(tag);
            this.a = a;
            this.b = b;
        }

        @Override
        public int arity() {
            return 2;
        }

        @Override
        public Term argument(int index) {
            return index == 0 ? a : b;
        }

        @Override
        protected int computeHash() {
            return mix(mix(tag << 16, a.hash()), b.hash());
        }

        @Override
        protected boolean sameContent(Term other) {
            Of2 that = (Of2) other;
            return same(a, that.a) && same(b, that.b);
        }
    }

    /** An application to three arguments. */
    public static final class Of3 extends Node {
        public final Term a;
        public final Term b;
        public final Term c;

        public Of3(int tag, Term a, Term b, Term c) {
            super(tag);
            this.a = a;
            this.b = b;
            this.c = c;
        }

        @Override
        public int arity() {
            return 3;
        }

        @Override
        public Term argument(int index) {
            return index == 0 ? a : index == 1 ? b : c;
        }

        @Override
        protected int computeHash() {
            return mix(mix(mix(tag << 16, a.hash()), b.hash()), c.hash());
        }

        @Override
        protected boolean sameContent(Term other) {
            Of3 that = (Of3) other;
            return same(a, that.a) && same(b, that.b) && same(c, that.c);
        }
    }

    /** An application to four arguments. */
    public static final class Of4 extends Node {
        public final Term a;
        public final Term b;
        public final Term c;
        public final Term d;

        public Of4(int tag, Term a, Term b, Term c, Term d) {
            super(tag);
            this.a = a;
            this.b = b;
            this.c = c;
            this.d = d;
        }

        @Override
        public int arity() {
            return 4;
        }

        @Override
        public Term argument(int index) {
            return index < 2 ? (index == 0 ? a : b) : (index == 2 ? c : d);
        }

        @Override
        protected int computeHash() {
            return mix(mix(mix(mix(tag << 16, a.hash()), b.hash()), c.hash()), d.hash());
        }

        @Override
        protected boolean sameContent(Term other) {
            Of4 that = (Of4) other;
            return same(a, that.a) && same(b, that.b) && same(c, that.c) && same(d, that.d);
        }
    }

    /** An application to more arguments. */
    public static final class OfMany extends Node {
        public final Term[] all;

        public OfMany(int tag, Term[] all) {
            super(tag);
            this.all = all;
        }

        @Override
        public int arity() {
            return all.length;
        }

        @Override
        public Term argument(int index) {
            return all[index];
        }

        @Override
        protected int computeHash() {
            int code = tag << 16;
            for (Term argument : all) {
                code = mix(code, argument.hash());
            }
            return code;
        }

        @Override
        protected boolean sameContent(Term other) {
            Term[] others = ((OfMany) other).all;
            for (int i = 0; i < all.length; i++) {
                if (!same(all[i], others[i])) {
                    return false;
                }
            }
            return true;
        }
    }
}
