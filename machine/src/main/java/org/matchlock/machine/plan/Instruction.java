package org.matchlock.machine.plan;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;

/** One step of matching a rule. Each keeps the part of the rule that it came from, to explain a failure. */
public sealed interface Instruction {
    Pattern source();

    /** The term at the place has one of the tags. */
    record Test(Expr place, BitSet tags, Pattern source) implements Instruction {}

    /** A condition holds: a side condition if there is no subject, and otherwise a demand on the subject. */
    record Guard(Expr condition, @Nullable Expr subject, Pattern source) implements Instruction {}

    /** Keeps a value in a slot, and never fails. */
    record Bind(Expr.Slot slot, Expr value, Pattern source) implements Instruction {}

    /** The collection has the key, whose value goes to the slot. */
    record Lookup(Expr.Slot slot, Expr collection, Expr key, Pattern source) implements Instruction {}

    /** Goes on once for each entry of the collection. */
    record Pick(Expr collection, Expr.Slot key, Expr.Slot value, Pattern source) implements Instruction {}
}
