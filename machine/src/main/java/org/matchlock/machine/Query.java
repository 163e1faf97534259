package org.matchlock.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.machine.explore.StateTable;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/** A pattern with a side condition, matched as the left side of a rule would be. */
final class Query {
    private final Signature signature;
    private final List<Variable> variables;
    private final BitSet subjects;
    private final Procedure procedure;

    Query(Program program, Pattern pattern, Pattern condition) {
        signature = program.signature();
        variables = List.copyOf(Variables.free(pattern));
        subjects = pattern.isPredicate() ? signature.members(signature.items()) : signature.members(pattern.sort());
        procedure = program.matcher(pattern, condition, variables);
    }

    /** The distinct substitutions under which the subject matches. */
    List<Map<Variable, Pattern>> matches(Term subject) {
        StateTable tuples = new StateTable();
        if (subjects.get(subject.tag)) {
            procedure.forEach(subject, (_, tuple) -> tuples.add(tuple));
        }
        List<Map<Variable, Pattern>> matches = new ArrayList<>();
        for (int i = 0; i < tuples.size(); i++) {
            Raiser raiser = new Raiser(signature);
            Map<Variable, Pattern> match = new LinkedHashMap<>();
            for (int j = 0; j < variables.size(); j++) {
                Term value = ((Node) tuples.get(i)).argument(j);
                if (value.tag != Term.INTERNAL_TAG) {
                    match.put(
                            variables.get(j),
                            raiser.pattern(value, variables.get(j).sort()));
                }
            }
            matches.add(match);
        }
        return matches;
    }

    boolean holdsOf(Term subject) {
        boolean[] matched = {false};
        if (subjects.get(subject.tag)) {
            procedure.forEach(subject, (_, _) -> matched[0] = true);
        }
        return matched[0];
    }
}
