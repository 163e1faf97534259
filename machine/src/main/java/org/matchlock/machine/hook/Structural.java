package org.matchlock.machine.hook;

import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.ListTerm;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/** The operations that matching and rebuilding use, whatever symbols the definition declares. */
public enum Structural implements Primitive.Binary {
    SAME {
        @Override
        public Term apply2(Term a, Term b) {
            return Node.truth(Term.same(a, b));
        }
    },
    APPEND {
        @Override
        public Term apply2(Term a, Term b) {
            return Node.append(a, b);
        }
    },
    WITHOUT {
        @Override
        public Term apply2(Term collection, Term key) {
            return ((Keyed) collection).without(key);
        }
    },
    HAS_EXACTLY {
        @Override
        public Term apply2(Term collection, Term count) {
            return Node.truth(size(collection) == ((SmallInt) count).value);
        }
    },
    HAS_AT_LEAST {
        @Override
        public Term apply2(Term collection, Term count) {
            return Node.truth(size(collection) >= ((SmallInt) count).value);
        }
    },
    HAS_INDEX {
        @Override
        public Term apply2(Term list, Term index) {
            return Node.truth(index instanceof SmallInt small && small.value >= 0 && small.value < size(list));
        }
    },
    /** The item at a valid index, which counts from the end if it is negative. */
    ITEM {
        @Override
        public Term apply2(Term list, Term index) {
            int position = (int) ((SmallInt) index).value;
            return ((ListTerm) list).get(position < 0 ? size(list) + position : position);
        }
    };

    /** Binds a key in a map, whether or not it was bound. */
    public static final Primitive PUT = new Put();

    private static final class Put implements Primitive.Ternary {
        @Override
        public Term apply3(Term map, Term key, Term value) {
            return ((MapTerm) map).with(key, value);
        }
    }

    private static int size(Term collection) {
        return collection instanceof Keyed keyed ? keyed.size() : ((ListTerm) collection).size();
    }

    /** Adds an entry to a map that must not have its key yet. */
    public static Primitive insert() {
        return Primitive.ternary((map, key, value) -> MapHooks.insert((MapTerm) map, key, value));
    }

    /** Drops items from both ends of a list that is long enough. */
    public static Primitive trim(int front, int back) {
        return Primitive.unary(list -> ((ListTerm) list).slice(front, size(list) - back));
    }
}
