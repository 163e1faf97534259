package org.matchlock.prover.pure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/**
 * Matches a trigger with a term, where a subterm may stand for any term that is thought equal to it. A wrong guess only gives a
 * useless instance.
 */
record TriggerMatcher(Function<Pattern, Collection<Pattern>> forms) {
    /** The matches, as extensions of the given one, of the arguments with those of the term. */
    List<Map<Variable, Pattern>> arguments(
            List<Pattern> patterns, List<Pattern> terms, Map<Variable, Pattern> bindings) {
        List<Map<Variable, Pattern>> matches = patterns.size() == terms.size() ? List.of(bindings) : List.of();
        for (int i = 0; i < patterns.size() && !matches.isEmpty(); i++) {
            List<Map<Variable, Pattern>> longer = new ArrayList<>();
            for (Map<Variable, Pattern> match : matches) {
                longer.addAll(match(patterns.get(i), terms.get(i), match));
            }
            matches = longer;
        }
        return matches;
    }

    private List<Map<Variable, Pattern>> match(Pattern pattern, Pattern term, Map<Variable, Pattern> bindings) {
        if (pattern instanceof Variable variable) {
            Map<Variable, Pattern> more = new LinkedHashMap<>(bindings);
            more.putIfAbsent(variable, term);
            return List.of(more);
        }
        if (Variables.isGround(pattern)) {
            return List.of(bindings);
        }
        if (Operation.ADD.heads(pattern)
                && pattern.sort().equals(Sort.INT)
                && pattern.children().getLast() instanceof Value step) {
            return match(pattern.children().getFirst(), NormalForm.ofHead(Operation.SUBTRACT.of(term, step)), bindings);
        }
        List<Map<Variable, Pattern>> matches = new ArrayList<>();
        for (Pattern form : forms.apply(term)) {
            if (pattern instanceof Application call && call.symbol().laws().associative()) {
                matches.addAll(joined(call, Patterns.operands(call.symbol(), form), bindings));
            } else if (pattern instanceof Application call
                    && form instanceof Application other
                    && call.symbol().equals(other.symbol())) {
                matches.addAll(arguments(call.arguments(), other.arguments(), bindings));
            }
        }
        return matches;
    }

    /** One operand of the pattern takes all that the others leave: the last variable. It may be empty if it is the only one. */
    private List<Map<Variable, Pattern>> joined(
            Application pattern, List<Pattern> operands, Map<Variable, Pattern> bindings) {
        List<Pattern> written = pattern.arguments();
        int greedy = -1;
        int variables = 0;
        for (int i = 0; i < written.size(); i++) {
            greedy = written.get(i) instanceof Variable ? i : greedy;
            variables += written.get(i) instanceof Variable ? 1 : 0;
        }
        int taken = operands.size() - written.size() + 1;
        if (greedy < 0 || taken < (variables == 1 && pattern.symbol().laws().unit() != null ? 0 : 1)) {
            return arguments(written, operands, bindings);
        }
        List<Pattern> grouped = new ArrayList<>(operands.subList(0, greedy));
        grouped.add(Patterns.join(pattern.symbol(), operands.subList(greedy, greedy + taken)));
        grouped.addAll(operands.subList(greedy + taken, operands.size()));
        return arguments(written, grouped, bindings);
    }
}
