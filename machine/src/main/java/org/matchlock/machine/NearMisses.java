package org.matchlock.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.plan.Clause;
import org.matchlock.machine.plan.Diagnosis;
import org.matchlock.machine.plan.Instruction;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/** Explains why no rule applies to a state. */
final class NearMisses {
    private static final int MOST = 8;

    private record Ranked(NearMiss miss, int closeness) {}

    private NearMisses() {}

    static List<NearMiss> of(Term state, Procedure transitions, Signature signature) {
        List<Ranked> ranked = new ArrayList<>();
        for (Clause clause : transitions.clauses()) {
            Diagnosis diagnosis = Diagnosis.of(transitions, clause, state);
            if (diagnosis != null && (diagnosis.closeness() > 0 || diagnosis.hasRightShape())) {
                int closeness = diagnosis.closeness() + (diagnosis.hasRightShape() ? 100 : 0);
                // Heating and cooling are the rules that users do not write, and seldom the ones they want to hear of.
                boolean generated = clause.rule.attributes().has("heat")
                        || clause.rule.attributes().has("cool");
                ranked.add(new Ranked(
                        describe(clause.rule, diagnosis, signature), generated ? closeness - 100 : closeness));
            }
        }
        return ranked.stream()
                .sorted(Comparator.comparingInt(Ranked::closeness).reversed())
                .limit(MOST)
                .map(Ranked::miss)
                .toList();
    }

    private static NearMiss describe(RewriteRule rule, Diagnosis diagnosis, Signature signature) {
        Raiser raiser = new Raiser(signature);
        Map<Variable, Pattern> bindings = new LinkedHashMap<>();
        diagnosis
                .bindings()
                .forEach((variable, value) -> bindings.put(variable, raiser.pattern(value, variable.sort())));
        Instruction failed = diagnosis.failed();
        Term found = diagnosis.found();
        if (found == null || diagnosis.isCondition()) {
            return new NearMiss(rule, NearMiss.Reason.CONDITION, failed.source(), null, bindings);
        }
        boolean missing = failed instanceof Instruction.Lookup || failed instanceof Instruction.Pick;
        NearMiss.Reason reason = missing ? NearMiss.Reason.MISSING : NearMiss.Reason.SHAPE;
        return new NearMiss(rule, reason, failed.source(), raiser.pattern(found), bindings);
    }
}
