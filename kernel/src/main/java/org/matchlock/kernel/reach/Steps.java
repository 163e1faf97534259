package org.matchlock.kernel.reach;

import static org.matchlock.kernel.reach.symbolic.Connectives.*;
import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.reach.symbolic.Choice;
import org.matchlock.kernel.reach.symbolic.Clause;
import org.matchlock.kernel.reach.symbolic.Instance;
import org.matchlock.kernel.reach.symbolic.Listener;
import org.matchlock.kernel.reach.symbolic.Needs;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;

/** One step of the semantics from a branch. The branches that it gives cover every successor, and every state that has none. */
final class Steps {
    /** A rule with one of its unifiers, and the condition that no rule of a higher priority applies. */
    private record Firing(Clause clause, Instance instance, Pattern allowed, int number) {}

    private final Branch branch;
    private final Simplifier simplifier;
    private final Listener listener;
    private final List<Firing> firings = new ArrayList<>();
    private final List<Pattern> missed = new ArrayList<>();

    Steps(Semantics semantics, Branch branch, Simplifier simplifier, Listener listener) {
        this.branch = branch;
        this.simplifier = simplifier;
        this.listener = listener;
        Pattern allowed = TOP;
        int priority = Integer.MIN_VALUE;
        for (Clause clause : semantics.transitions(branch.state().term())) {
            if (clause.rule().priority() != priority) {
                priority = clause.rule().priority();
                allowed = all(missed);
            }
            if (isBottom(allowed)) {
                break;
            }
            Rejection.unless(
                    clause.rule().left().sort().fits(branch.state().term().sort()),
                    "the rules are about states of another sort",
                    branch.state().term());
            for (Instance instance : simplifier.instances(clause)) {
                firings.add(new Firing(clause, instance, allowed, firings.size()));
                missed.add(negate(simplifier.some(instance.open(), instance.guard())));
            }
        }
    }

    /** The condition of each firing, in the order of their numbers. */
    List<Pattern> guards() {
        return firings.stream()
                .map(firing -> all(firing.instance.guard(), firing.allowed))
                .toList();
    }

    /** The remainder comes first. A rule whose {@code ensures} fails ends the run without making it stuck, as in K. */
    List<Branch> onAllPaths() {
        List<Branch> next = new ArrayList<>(branch.where(all(missed), simplifier));
        for (Firing firing : firings) {
            fire(firing, Map.of(), next);
        }
        return next;
    }

    /** Here a successor must exist, so what the rule cannot ensure stays. The witnesses choose its {@code ?} variables. */
    List<Branch> onOnePath(int number, Map<Variable, Pattern> witnesses, Pattern witnessesDefined) {
        Rejection.unless(number >= 0 && number < firings.size(), "no rule applies in that way");
        Firing chosen = firings.get(number);
        Rejection.unless(
                chosen.clause.rule().existentials().containsAll(witnesses.keySet()), "only a ? variable can be chosen");
        List<Branch> next = new ArrayList<>();
        Pattern taken = fire(
                        new Firing(chosen.clause, chosen.instance, all(chosen.allowed, witnessesDefined), number),
                        witnesses,
                        next)
                .get();
        next.addAll(0, branch.where(negate(taken), simplifier));
        return next;
    }

    /** Adds the successor, and the part where the rule applies but a function in its result is undefined. Gives where either is so. */
    private Supplier<Pattern> fire(Firing firing, Map<Variable, Pattern> witnesses, List<Branch> next) {
        RewriteRule rule = firing.clause.rule();
        Pattern guard = all(firing.instance.guard(), firing.allowed);
        if (isBottom(guard)) {
            return () -> BOTTOM;
        }
        Needs needs = new Needs();
        Map<Variable, Pattern> bindings =
                rule.existentials().isEmpty() ? firing.instance.bindings() : new HashMap<>(firing.instance.bindings());
        for (Variable variable : rule.existentials()) {
            needs.chosen().add(simplifier.names().like(variable));
            bindings.put(
                    variable, witnesses.getOrDefault(variable, needs.chosen().getLast()));
        }
        Clause.Body body = firing.clause.body();
        Pattern ensured = simplifier.assuming(guard, () -> simplifier.formula(body.ensures(), bindings));
        Pattern result = simplifier.assuming(
                all(guard, ensured),
                () -> simplifier.term(body.right(), branch.state().term().sort(), bindings, needs));
        Pattern defined = takeUnchosen(needs);
        Pattern taken = all(guard, ensured, needs.all());
        listener.used(rule);
        State undefined = isTop(defined)
                ? null
                : simplifier.where(all(taken, negate(defined)), branch.state().term());
        if (undefined != null) {
            Axiom waiver = new Axiom(
                    "the result of the rule is defined",
                    Choice.explicit(implies(rule.requires(), ceil(rule.right()))),
                    true,
                    rule.location());
            next.add(new Branch(
                    undefined,
                    branch.progress(),
                    waiver,
                    new Branch.Cause(negate(defined), false, rule, firing.number)));
        }
        State successor = simplifier.where(all(taken, defined), result);
        if (successor != null) {
            next.add(new Branch(
                    successor, Branch.Progress.RECENT, null, new Branch.Cause(guard, true, rule, firing.number)));
        }
        return () -> simplifier.some(
                Stream.concat(firing.instance.open().stream(), needs.chosen().stream())
                        .toList(),
                taken);
    }

    /** Takes out the conditions that the rule's choices cannot affect. The others narrow those choices, as {@code ensures} does. */
    private static Pattern takeUnchosen(Needs needs) {
        if (needs.defined().isEmpty()) {
            return TOP;
        }
        List<Pattern> unchosen = conjuncts(and(needs.defined()));
        needs.defined().clear();
        for (Pattern condition : needs.chosen().isEmpty() ? List.<Pattern>of() : unchosen) {
            if (!Collections.disjoint(Variables.free(condition), needs.chosen())) {
                needs.defined().add(condition);
            }
        }
        unchosen.removeAll(needs.defined());
        return all(unchosen);
    }
}
