package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/** Applies a symbol where it has no equation to apply: as its least overload that fits, or else as it is. */
final class Overloads implements Primitive {
    private record Candidate(
            Symbol symbol, List<BitSet> accepted, @Nullable Head freeHead) {}

    private final Program program;
    private final Symbol symbol;
    private final @Nullable Head head;
    private final List<Candidate> candidates = new ArrayList<>();

    Overloads(Program program, Symbol symbol) {
        Signature signature = program.signature();
        this.program = program;
        this.symbol = symbol;
        this.head = Labels.isFunction(symbol) ? null : signature.head(symbol);
        for (Symbol specific : signature.specifics(symbol)) {
            List<BitSet> accepted =
                    specific.argumentSorts().stream().map(signature::members).toList();
            boolean plain = !Labels.isFunction(specific) && !program.hasEquations(specific);
            candidates.add(new Candidate(specific, accepted, plain ? signature.head(specific) : null));
        }
    }

    @Override
    public Term apply(Term[] arguments) {
        for (Candidate candidate : candidates) {
            if (accepts(candidate.accepted(), arguments)) {
                Head free = candidate.freeHead();
                return free != null ? free.apply(arguments) : program.build(candidate.symbol(), arguments);
            }
        }
        if (head != null) {
            return head.apply(arguments);
        }
        String hook = Labels.hook(symbol);
        throw hook.isEmpty() || program.hasEquations(symbol)
                ? Failure.inCall("undefined function call: no rule applies", symbol, arguments)
                : Failure.inCall("the hook " + hook + " is not supported", symbol, arguments);
    }

    private static boolean accepts(List<BitSet> accepted, Term[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (!accepted.get(i).get(arguments[i].tag)) {
                return false;
            }
        }
        return true;
    }
}
