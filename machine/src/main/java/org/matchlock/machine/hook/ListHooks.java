package org.matchlock.machine.hook;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.hook.MachineInt;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.ListTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** The {@code LIST} family. */
final class ListHooks {
    private final Symbol symbol;
    private final int tag;

    private ListHooks(Symbol symbol, int tag) {
        this.symbol = symbol;
        this.tag = tag;
    }

    static @Nullable Primitive find(String name, Symbol symbol, Signature signature) {
        int tag = signature.head(symbol.resultSort()).tag;
        ListHooks lists = new ListHooks(symbol, tag);
        return switch (name) {
            case "unit" -> MapHooks.constant(ListTerm.of(tag, List.of()));
            case "element" -> Primitive.unary(item -> ListTerm.single(tag, item));
            case "concat" -> Primitive.binary((a, b) -> ((ListTerm) a).concat((ListTerm) b));
            case "push" ->
                Primitive.binary((item, list) -> ListTerm.single(tag, item).concat((ListTerm) list));
            case "size" -> Primitive.unary(list -> new SmallInt(((ListTerm) list).size()));
            case "sizeMInt" -> Primitive.unary(lists::sizeAsMachineInt);
            case "in" -> Primitive.binary(ListHooks::contains);
            case "get", "getMInt" -> Primitive.binary(lists::get);
            case "update", "updateMInt" -> Primitive.ternary(lists::update);
            case "range" -> Primitive.ternary(lists::range);
            case "make" -> Primitive.binary(lists::make);
            case "updateAll" -> call -> lists.overwrite((ListTerm) call[2], call);
            case "fill" -> lists::fill;
            default -> null;
        };
    }

    /** The value of an integer of either kind, or a number that is no valid index or count if it is too large. */
    private static long number(Term term) {
        if (term instanceof SmallInt small) {
            return small.value == (int) small.value ? small.value : Integer.MIN_VALUE;
        }
        return ((Token) term).value() instanceof MachineInt bits && bits.value().bitLength() < Integer.SIZE
                ? bits.value().longValue()
                : Integer.MIN_VALUE;
    }

    private Term sizeAsMachineInt(Term list) {
        BigInteger size = BigInteger.valueOf(((ListTerm) list).size());
        return new Token(tag, new MachineInt(ScalarHook.width(symbol.resultSort()), size));
    }

    private static Term contains(Term item, Term list) {
        return Node.truth(((ListTerm) list).toList().stream().anyMatch(other -> Term.same(other, item)));
    }

    private Term get(Term list, Term index) {
        int size = ((ListTerm) list).size();
        long position = number(index);
        if (position < -size || position >= size) {
            throw outOfRange(list, index);
        }
        return ((ListTerm) list).get((int) (position < 0 ? size + position : position));
    }

    private Term update(Term list, Term index, Term item) {
        long position = number(index);
        if (position < 0 || position >= ((ListTerm) list).size()) {
            throw outOfRange(list, index, item);
        }
        return ((ListTerm) list).set((int) position, item);
    }

    private Term range(Term list, Term front, Term back) {
        int size = ((ListTerm) list).size();
        if (number(front) < 0 || number(back) < 0 || number(front) + number(back) > size) {
            throw outOfRange(list, front, back);
        }
        return ((ListTerm) list).slice((int) number(front), size - (int) number(back));
    }

    private Term make(Term count, Term item) {
        if (number(count) < 0) {
            throw outOfRange(count, item);
        }
        return ListTerm.repeat(tag, item, (int) number(count));
    }

    private Term fill(Term[] call) {
        if (number(call[2]) < 0) {
            throw outOfRange(call);
        }
        return overwrite(ListTerm.repeat(tag, call[3], (int) number(call[2])), call);
    }

    /** Writes the part into the call's first argument, at its second. */
    private Term overwrite(ListTerm part, Term[] call) {
        ListTerm list = (ListTerm) call[0];
        long from = number(call[1]);
        if (part.size() == 0) {
            return list;
        }
        if (from < 0 || from + part.size() > list.size()) {
            throw outOfRange(call);
        }
        return list.slice(0, (int) from).concat(part).concat(list.slice((int) from + part.size(), list.size()));
    }

    private Failure outOfRange(Term... call) {
        return Failure.inCall("a list index or length is out of range", symbol, call);
    }
}
