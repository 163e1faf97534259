package org.matchlock.app.trace;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.In;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.reach.Display;

/** Prints symbolic states. A generated variable has the same plain name in all of them. */
public final class StateText {
    private final Display display;
    private final Cells cells;

    /** The plain names avoid those of the context's variables. */
    public StateText(Presentation presentation, Pattern context) {
        this.display = new Display(
                and(Variables.free(context).stream().map(Patterns::ceil).toList()));
        this.cells = new Cells(presentation, display::term);
    }

    /** For a presentation that names the variables itself. */
    public StateText(Presentation presentation) {
        this.display = new Display();
        this.cells = new Cells(presentation);
    }

    public Cells cells() {
        return cells;
    }

    /** The state's cells, in which a heap is written with the abstractions that describe it. */
    public Map<String, Pattern> patterns(State state) {
        Map<String, Pattern> patterns = cells.patterns(state.term());
        patterns.replaceAll(
                (_, content) -> content.sort().domain().isMap() ? state.facts().described(content) : content);
        return patterns;
    }

    /** Empty for a condition that always holds, or that tells users nothing. */
    public String condition(Pattern predicate) {
        Pattern telling =
                and(conjuncts(predicate).stream().filter(StateText::tells).toList());
        return telling.equals(TOP) ? "" : cells.text(display.condition(telling));
    }

    private static boolean tells(Pattern fact) {
        return !isAboutFrames(fact) && !Branches.isVacuous(fact);
    }

    /** Whether it only says what a {@code ...} does or does not match. There is one such fact for each rule of a language. */
    private static boolean isAboutFrames(Pattern fact) {
        Set<Variable> variables = Variables.free(fact);
        return !variables.isEmpty()
                && variables.stream()
                        .allMatch(variable -> variable.name().startsWith("_DotVar")
                                && variable.sort().name().equals("K"));
    }

    /** What is known of the state's variables, other than what its cells show. */
    public List<String> facts(State state) {
        List<String> facts = new ArrayList<>();
        state.values().forEach((variable, value) -> {
            if (!value.equals(variable) && !isFrame(variable)) {
                facts.add(variable.name() + " = " + cells.text(value));
            }
        });
        for (Pattern fact : state.facts().all()) {
            boolean describes = fact instanceof In(Variable part, Application _)
                    && part.sort().domain().isMap()
                    && Variables.isFree(part, state.term());
            boolean isImplied = fact instanceof Ceil(Pattern call)
                    && (Operation.MERGE.heads(call) || state.term().contains(call::equals));
            if (!describes && !isImplied && tells(fact)) {
                facts.add(condition(fact));
            }
        }
        return facts;
    }

    /** The values of the variables that have names, on one line. */
    public String values(Map<Variable, Pattern> values) {
        return values.entrySet().stream()
                .filter(entry -> !isFrame(entry.getKey()))
                .map(entry -> entry.getKey().name() + " = " + cells.text(entry.getValue()))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    /** Whether the variable stands for a {@code _} or a {@code ...}. */
    public static boolean isFrame(Variable variable) {
        return variable.name().startsWith("_Gen") || variable.name().startsWith("_DotVar");
    }
}
