package org.matchlock.languages.theory.scope;

import org.matchlock.logic.Location;

/** A name that can be applied: a declared symbol, a notation, or a family of built-in operations. */
public sealed interface Operator permits Operator.Declared, BuiltIn {
    Fixity fixity();

    /** How many places it has. */
    int arity();

    default boolean takes(int arguments) {
        return fixity().listed() ? arguments >= arity() : arguments == arity();
    }

    /** An operator with one signature. Each declaration is one object, however often it is imported. */
    final class Declared implements Operator {
        private final Fixity fixity;
        private final Signature signature;
        private final Location location;

        public Declared(Fixity fixity, Signature signature, Location location) {
            this.fixity = fixity;
            this.signature = signature;
            this.location = location;
        }

        @Override
        public Fixity fixity() {
            return fixity;
        }

        @Override
        public int arity() {
            return signature.arguments().size();
        }

        public Signature signature() {
            return signature;
        }

        public Location location() {
            return location;
        }
    }
}
