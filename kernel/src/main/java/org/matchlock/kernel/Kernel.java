package org.matchlock.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.kernel.reach.ReachRule;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.kernel.smt.Query;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;

/** Checks derivations in one theory. It does no search. It is safe for concurrent use. */
public final class Kernel {
    private static final Map<String, Rule> RULES = new HashMap<>();

    static {
        for (Rule[] family : List.<Rule[]>of(
                HilbertRule.values(),
                FixpointRule.values(),
                CoarseRule.values(),
                HeapRule.values(),
                ReachRule.values())) {
            for (Rule rule : family) {
                RULES.merge(rule.label(), rule, (one, _) -> {
                    throw new IllegalStateException("two rules are named " + one.label());
                });
            }
        }
    }

    private final Theory theory;
    private final Solver solver;
    private final Signature signature;
    private final Map<Pattern, Axiom> axioms = new HashMap<>();
    private final Map<Derivation, Step> accepted = new ConcurrentHashMap<>();

    public Kernel(Theory theory, Solver solver) {
        this.theory = theory;
        this.solver = solver;
        this.signature = new Signature(theory);
        for (Axiom axiom : theory.axioms()) {
            axioms.putIfAbsent(axiom.pattern(), axiom);
        }
    }

    public Theory theory() {
        return theory;
    }

    /** The derivation's conclusion as a theorem. Throws a {@link Rejection} at the first faulty step. */
    public Theorem check(Derivation derivation, Deadline deadline) {
        signature.requireSoundDefinitions();
        Set<Pattern> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Axiom> usedAxioms = new LinkedHashSet<>();
        Set<RewriteRule> usedRules = new LinkedHashSet<>();
        int leaves = 0;
        List<Derivation> steps = derivation.steps();
        for (Derivation next : steps) {
            Step step = accepted.get(next);
            if (step == null) {
                signature.requireDeclared(next.conclusion(), admitted);
                signature.requireDeclared(next.hint(), admitted);
                step = checkStep(next, deadline);
                accepted.put(next, step);
            }
            usedAxioms.addAll(step.usedAxioms);
            usedRules.addAll(step.usedRules);
            leaves += step.leaves;
        }
        return new Theorem(
                theory,
                derivation,
                new Basis(
                        Collections.unmodifiableSet(usedAxioms),
                        Collections.unmodifiableSet(usedRules),
                        steps.size(),
                        leaves));
    }

    private Step checkStep(Derivation derivation, Deadline deadline) {
        Rule rule = RULES.get(derivation.rule());
        if (rule == null) {
            throw new Rejection("there is no rule named " + derivation.rule());
        }
        deadline.check();
        Step step = new Step(derivation, deadline);
        try {
            rule.check(step);
        } catch (IllSorted e) {
            throw new Rejection("the step is ill-sorted: " + e.getMessage());
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw new Rejection("a number in the step is out of range");
        }
        return step;
    }

    private final class Step implements Inference {
        private final Derivation derivation;
        private final Deadline deadline;
        private final List<Pattern> premises = new ArrayList<>();
        private final Set<Axiom> usedAxioms = new LinkedHashSet<>();
        private final Set<RewriteRule> usedRules = Collections.newSetFromMap(new IdentityHashMap<>());
        private int leaves;

        Step(Derivation derivation, Deadline deadline) {
            this.derivation = derivation;
            this.deadline = deadline;
            for (Derivation premise : derivation.premises()) {
                premises.add(premise.conclusion());
            }
        }

        @Override
        public Theory theory() {
            return theory;
        }

        @Override
        public Pattern conclusion() {
            return derivation.conclusion();
        }

        @Override
        public List<Pattern> premises() {
            return premises;
        }

        @Override
        public Hint hint() {
            return derivation.hint();
        }

        @Override
        public Deadline deadline() {
            return deadline;
        }

        @Override
        public void requireValid(List<Pattern> assumptions, Pattern goal) {
            if (solver.solve(Query.of(theory, assumptions, goal).script(), deadline) != Solver.Answer.UNSATISFIABLE) {
                deadline.check();
                throw new Rejection("the solver does not confirm", goal);
            }
            leaves++;
        }

        @Override
        public void use(Axiom axiom) {
            usedAxioms.add(axiom);
        }

        @Override
        public void use(RewriteRule rule) {
            usedRules.add(rule);
        }

        @Override
        public Optional<Axiom> axiom(Pattern pattern) {
            return Optional.ofNullable(axioms.get(pattern));
        }
    }
}
