package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.machine.Transition;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Failure;
import org.matchlock.prover.reach.Node;

/** Runs an input on the machine: along a path that symbolic execution found, and then on to the end. */
final class Replay {
    static final int STEPS_AFTER_PATH = 10_000;

    /** How a run ends. */
    enum Ending {
        /** No rule applies. */
        FINAL,
        /** A function is undefined on the way. */
        ERROR,
        /** It was still going when the machine was stopped. */
        UNFINISHED
    }

    /**
     * A run.
     *
     * @param notes what the dialect kept of the states on the way
     * @param isOneOfSeveral whether the rules left a choice, so that the input may have other results too
     */
    record Outcome(
            Pattern initial,
            Pattern last,
            List<RewriteRule> rules,
            List<Pattern> notes,
            Ending ending,
            String error,
            boolean isOneOfSeveral) {}

    private final Machine machine;
    private final Dialect dialect;

    Replay(Machine machine, Dialect dialect) {
        this.machine = machine;
        this.dialect = dialect;
    }

    /** Empty if the machine does not take the path. */
    Optional<Outcome> along(Node root, Node end, Substitution input) {
        List<Failure.Step> path = end.path().stream()
                .filter(step -> step.rule() != null)
                .limit(end.steps())
                .toList();
        Pattern initial = input.apply(root.state().term());
        Pattern state = initial;
        List<RewriteRule> rules = new ArrayList<>();
        List<Pattern> notes = new ArrayList<>();
        boolean chose = false;
        if (!Variables.isGround(initial)) {
            return Optional.empty();
        }
        try {
            state = initial = machine.evaluate(initial);
            while (rules.size() < path.size() + STEPS_AFTER_PATH) {
                List<Transition> choices = machine.successors(state);
                boolean isOnPath = rules.size() < path.size();
                Optional<Transition> taken = isOnPath
                        ? choose(choices, path.get(rules.size()), input)
                        : choices.stream().findFirst();
                if (taken.isEmpty()) {
                    return isOnPath
                            ? Optional.empty()
                            : Optional.of(new Outcome(initial, state, rules, notes, Ending.FINAL, "", chose));
                }
                if (!isOnPath && Explorer.isFinal(end)) {
                    return Optional.empty();
                }
                chose |= choices.size() > 1;
                dialect.note(state).ifPresent(notes::add);
                rules.add(taken.get().rule());
                state = taken.get().state();
            }
            return Optional.of(new Outcome(initial, state, rules, notes, Ending.UNFINISHED, "", chose));
        } catch (MachineException e) {
            return Optional.of(
                    new Outcome(initial, state, rules, notes, Ending.ERROR, e.describe(dialect::text), chose));
        }
    }

    /** Where one rule applies in several ways, the symbolic state tells which is meant. */
    private Optional<Transition> choose(List<Transition> choices, Failure.Step step, Substitution input) {
        List<Transition> byRule = choices.stream()
                .filter(choice -> choice.rule().equals(step.rule()))
                .toList();
        Pattern expected = byRule.size() > 1 ? input.apply(step.state().term()) : null;
        if (expected == null || !Variables.isGround(expected)) {
            return byRule.stream().findFirst();
        }
        Pattern evaluated = machine.evaluate(expected);
        return byRule.stream()
                .filter(choice -> choice.state().equals(evaluated))
                .findFirst();
    }
}
