package org.matchlock.languages.c.annotation;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/**
 * A function's contract.
 *
 * @param parameters their values on entry
 * @param universals the parameters, and the logical names of the entry state
 * @param result what it returns, unless it is void
 */
public record Contract(
        List<Variable> parameters,
        Set<Variable> universals,
        Description entry,
        Description exit,
        @Nullable Pattern result,
        Location location) {
    /** The rest of the caller's computation. */
    public static final Variable REST = new Variable("...k", Terms.COMPUTATION);

    private static final List<Configuration.Cell> DESCRIBED =
            List.of(Configuration.Cell.HEAP, Configuration.Cell.IN, Configuration.Cell.OUT, Configuration.Cell.STACK);

    /** The claim that every call of the function with this number meets the contract. */
    public Pattern claim(int function, Pattern program) {
        Configuration caller = Configuration.empty(program)
                .with(Configuration.Cell.ENV, new Variable("...env", Terms.LOCALS))
                .with(Configuration.Cell.FRAMES, new Variable("...frames", Terms.FRAMES));
        Pattern call = Terms.make(
                "enter",
                Terms.number(function),
                Terms.fields(List.<Pattern>copyOf(parameters).reversed()),
                new Variable("...site", Sort.INT));
        Pattern source = state(caller, call, entry, "...entry");
        Pattern target =
                state(caller, result == null ? Terms.make("nothing") : Terms.make("val", result), exit, "...exit");
        Set<Variable> existentials = Variables.free(target);
        existentials.removeAll(Variables.free(source));
        return implies(source, new Eventually(true, source.sort(), exists(existentials, target)));
    }

    private static Pattern state(Configuration caller, Pattern item, Description description, String piece) {
        Configuration state = caller.with(Configuration.Cell.K, Terms.before(item, REST));
        List<Pattern> parts = new ArrayList<>();
        for (Configuration.Cell cell : DESCRIBED) {
            state = state.with(cell, description.framed(cell, Variable::new, piece, parts));
        }
        parts.addFirst(state.term());
        parts.addAll(description.conditions());
        return and(parts);
    }
}
