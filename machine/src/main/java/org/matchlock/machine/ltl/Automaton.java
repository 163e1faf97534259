package org.matchlock.machine.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The tableau of a formula, built as it is needed (after Gerth, Peled, Vardi and Wolper, 1995). A state is a set of
 * obligations. It is expanded only against the atoms of an actual system state, which prunes most alternatives at once.
 * A run is accepted if no {@code until} is postponed on every move from some point on.
 */
final class Automaton {
    /** The state with nothing left to show, which accepts every continuation. */
    static final int SATISFIED = 0;

    static final int INITIAL = 1;

    /** A move, with the numbers of the {@code until} formulas whose goals it puts off. */
    record Move(int next, BitSet postponed) {}

    private record Option(BitSet obligations, BitSet postponed) {
        Option with(Option other) {
            return new Option(union(obligations, other.obligations), union(postponed, other.postponed));
        }

        boolean demandsNoMoreThan(Option other) {
            return union(obligations, other.obligations).equals(other.obligations)
                    && union(postponed, other.postponed).equals(other.postponed);
        }
    }

    private static final List<Option> HOLDS = List.of(new Option(new BitSet(), new BitSet()));

    private final Numbering<Formula> formulas = new Numbering<>();
    private final Numbering<BitSet> states = new Numbering<>();
    private final List<Map<BitSet, List<Move>>> moves = new ArrayList<>();
    private boolean hasRelease;

    Automaton(Formula formula) {
        register(formula);
        states.numberOf(new BitSet());
        states.numberOf(only(formula));
    }

    private void register(Formula formula) {
        formulas.numberOf(formula);
        hasRelease |= formula.kind() == Formula.Kind.RELEASE;
        formula.operands().forEach(this::register);
    }

    /** Every {@code until} has a number below this. */
    int formulaCount() {
        return formulas.size();
    }

    /** Whether a run can be accepted without ever reaching {@link #SATISFIED}. */
    boolean needsCycles() {
        return hasRelease;
    }

    /** The moves out of a state, on reading a system state where just these atoms hold. */
    List<Move> moves(int state, BitSet atoms) {
        while (moves.size() <= state) {
            moves.add(new HashMap<>());
        }
        List<Move> known = moves.get(state).get(atoms);
        if (known == null) {
            List<Option> options = HOLDS;
            for (int obligation : states.get(state).stream().toArray()) {
                options = both(options, expand(formulas.get(obligation), atoms));
            }
            known = options.stream()
                    .map(option -> new Move(states.numberOf(option.obligations()), option.postponed()))
                    .toList();
            moves.get(state).put(atoms, known);
        }
        return known;
    }

    private List<Option> expand(Formula formula, BitSet atoms) {
        List<Formula> operands = formula.operands();
        return switch (formula.kind()) {
            case TRUE -> HOLDS;
            case FALSE -> List.of();
            case ATOM -> atoms.get(formula.atom()) ? HOLDS : List.of();
            case NOT_ATOM -> atoms.get(formula.atom()) ? List.of() : HOLDS;
            case AND -> both(expand(operands.get(0), atoms), expand(operands.get(1), atoms));
            case OR -> either(expand(operands.get(0), atoms), expand(operands.get(1), atoms));
            case NEXT -> List.of(new Option(only(operands.get(0)), new BitSet()));
            case UNTIL ->
                either(
                        expand(operands.get(1), atoms),
                        both(expand(operands.get(0), atoms), List.of(new Option(only(formula), only(formula)))));
            case RELEASE ->
                both(
                        expand(operands.get(1), atoms),
                        either(expand(operands.get(0), atoms), List.of(new Option(only(formula), new BitSet()))));
        };
    }

    private static List<Option> both(List<Option> left, List<Option> right) {
        return either(left.stream().flatMap(a -> right.stream().map(a::with)).toList(), List.of());
    }

    /** The options of both lists, without those that demand more than another. */
    private static List<Option> either(List<Option> left, List<Option> right) {
        List<Option> kept = new ArrayList<>();
        for (Option option : Stream.concat(left.stream(), right.stream()).toList()) {
            if (kept.stream().noneMatch(other -> other.demandsNoMoreThan(option))) {
                kept.removeIf(option::demandsNoMoreThan);
                kept.add(option);
            }
        }
        return kept;
    }

    private BitSet only(Formula formula) {
        BitSet set = new BitSet();
        set.set(formulas.numberOf(formula));
        return set;
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }
}
