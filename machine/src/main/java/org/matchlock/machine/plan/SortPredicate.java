package org.matchlock.machine.plan;

import static org.matchlock.logic.Patterns.isTrue;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/**
 * What the tag of an argument tells about a predicate such as {@code isKResult}, worked out from its equations.
 *
 * @param isExact whether the tag alone decides it
 */
record SortPredicate(BitSet mayHold, BitSet mayFail, boolean isExact) {
    /** The analysis, or null unless the equations end in a catch-all, which makes the predicate total. */
    static @Nullable SortPredicate of(List<RewriteRule> equations, Program program) {
        BitSet undecided = new BitSet();
        undecided.set(0, program.signature().capacity());
        BitSet mayHold = new BitSet();
        BitSet mayFail = new BitSet();
        boolean decides = true;
        for (RewriteRule equation : equations) {
            if (equation.left().children().size() != 1) {
                return null;
            }
            Pattern argument = equation.left().children().getFirst();
            Pattern item = subject(argument, program.signature());
            BitSet covered = (BitSet) undecided.clone();
            if (!(argument instanceof Variable)) {
                covered.and(tags(item, program));
            }
            if (!equation.right().equals(Value.FALSE)) {
                mayHold.or(covered);
            }
            if (!equation.right().equals(Value.TRUE)) {
                mayFail.or(covered);
            }
            decides &= equation.right() instanceof Value;
            if (item instanceof Variable && isTrivial(equation.requires()) && isTrivial(equation.ensures())) {
                undecided.andNot(covered);
            }
        }
        return undecided.isEmpty()
                ? new SortPredicate(mayHold, mayFail, decides && !mayHold.intersects(mayFail))
                : null;
    }

    private static boolean isTrivial(Pattern condition) {
        return condition instanceof Top || condition.equals(isTrue(Value.TRUE));
    }

    private static BitSet tags(@Nullable Pattern item, Program program) {
        if (item instanceof Application application && !Labels.isFunction(application.symbol())) {
            return program.matching(application.symbol());
        }
        return program.signature().members(item == null ? program.signature().items() : item.sort());
    }

    /**
     * What an argument holds under its injections and as the only item of a computation. A variable of sort K stands
     * for itself, and any other computation gives null.
     */
    static @Nullable Pattern subject(Pattern argument, Signature signature) {
        Pattern item = argument;
        if (argument instanceof Application application && argument.sort().equals(signature.computations())) {
            boolean single =
                    application.symbol().equals(signature.head(Term.KSEQ_TAG).symbol())
                            && application.argument(1) instanceof Application end
                            && end.symbol().equals(signature.head(Term.DOTK_TAG).symbol());
            if (!single) {
                return null;
            }
            item = application.argument(0);
        } else if (argument.sort().equals(signature.computations()) && !(argument instanceof Variable)) {
            return null;
        }
        while (item instanceof Application injection && injection.symbol().kind() == Symbol.Kind.INJECTION) {
            item = injection.argument(0);
        }
        return item;
    }
}
