package org.matchlock.app.c;

import static org.matchlock.logic.Patterns.and;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.languages.c.annotation.Assertion;
import org.matchlock.languages.c.annotation.Description;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;

/** An invariant or an assertion as a pattern over one state. */
final class Checkpoint {
    /** The variables that the match finds. */
    final Set<Variable> unknowns = new LinkedHashSet<>();
    /** Those of them that another iteration of a loop may change. */
    final Set<Variable> varying = new HashSet<>();

    final Pattern pattern;

    private final Assertion assertion;

    private final Map<Variable, Pattern> meanings;

    /**
     * Builds the pattern.
     *
     * @param values those of the contract's universals and frames
     * @param remembered what the {@code !} names stand for. Any other is existential.
     * @param generalises whether the variables that the loop may change are left open
     */
    Checkpoint(
            Assertion assertion,
            Configuration state,
            Map<Variable, Pattern> values,
            Map<Variable, Pattern> remembered,
            boolean generalises) {
        this.assertion = assertion;

        this.meanings = new HashMap<>(remembered);
        Configuration described =
                state.with(Configuration.Cell.ENV, locals(state.get(Configuration.Cell.ENV), generalises));
        for (Variable variable : assertion.description().variables()) {
            meanings.computeIfAbsent(
                    variable,
                    _ -> values.containsKey(variable) ? values.get(variable) : unknown(variable, generalises));
        }
        Description description = assertion.description().map(Substitution.of(meanings)::apply);
        List<Pattern> parts = new ArrayList<>();
        for (Configuration.Cell cell : description.cells().keySet()) {
            described = described.with(cell, content(description, cell, state, parts));
        }
        parts.forEach(constraint -> unknown((Variable) constraint.children().getFirst(), generalises));
        parts.addFirst(described.term());
        parts.addAll(description.conditions());
        this.pattern = and(parts);
    }

    private Variable unknown(Variable variable, boolean varies) {
        unknowns.add(variable);
        if (varies) {
            varying.add(variable);
        }
        return variable;
    }

    private Pattern locals(Pattern environment, boolean generalises) {
        Map<Pattern, Pattern> slots = Terms.entries(environment);
        slots.replaceAll((name, slot) -> {
            String local = name.toString();
            boolean isNamed = assertion.mentioned().contains(local);
            if (generalises && !assertion.note().declared().contains(local)) {
                return unknown(new Variable("...slot " + local, Terms.SLOT), true);
            }
            boolean varies =
                    generalises && isNamed && assertion.note().assigned().contains(local);
            return varies || (isNamed && !Terms.head(slot).equals("holds"))
                    ? Terms.make("holds", unknown(new Variable("$" + local, Sort.INT), varies))
                    : slot;
        });
        assertion
                .slots()
                .forEach((variable, slot) -> meanings.put(
                        variable,
                        Objects.requireNonNull(slots.get(Terms.string(slot)))
                                .children()
                                .getFirst()));
        return Terms.map(Terms.LOCALS, slots);
    }

    /** The stack cell also holds the function itself, which the annotation does not list. */
    private Pattern content(
            Description description, Configuration.Cell cell, Configuration state, List<Pattern> constraints) {
        Pattern content = description.framed(
                cell, (name, sort) -> unknown(new Variable(name + " here", sort), false), "...piece", constraints);
        return cell == Configuration.Cell.STACK
                ? Terms.concatenation(
                        Terms.INTS, List.of(Terms.parts(state.get(cell)).getFirst(), content))
                : content;
    }
}
