package org.matchlock.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.explore.Successors;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Term;

/**
 * Runs the rewrite rules of a theory on ground terms. Rules are prepared when first needed, and compiled when hot.
 *
 * <p>One thread at a time may use a machine, and it needs a deep stack ({@link Stacks}). Every method throws
 * {@link MachineException} if the rules are undefined on the way.
 */
public final class Machine implements AutoCloseable {
    private final Options options;
    private final Tiers tiers;
    private final Program program;
    private final Procedure step;
    private @Nullable Successors successors;

    private Machine(Theory theory, Options options) {
        this.options = options;
        this.tiers = new Tiers(options.compilation(), options.deadline());
        this.program = new Program(theory, options.host(), tiers);
        this.step = program.over(Procedure.Mode.STEP, program.transitions());
    }

    public static Machine of(Theory theory) {
        return of(theory, Options.defaults());
    }

    public static Machine of(Theory theory, Options options) {
        return new Machine(theory, options);
    }

    /** The term with all its functions evaluated, and its {@code anywhere} rules and overloads applied. */
    public Pattern evaluate(Pattern ground) {
        return guarded(() -> raise(program.evaluate(ground), ground));
    }

    /** Takes transitions until none applies, or until {@code depth} are taken if that is not negative. */
    public Run run(Pattern initial, long depth) {
        return guarded(() -> {
            Tiers.Progress end = tiers.run(step, program.evaluate(initial), depth < 0 ? Long.MAX_VALUE : depth);
            return new Run(raise(end.state(), initial), end.steps());
        });
    }

    /** Every transition out of the state. */
    public List<Transition> successors(Pattern state) {
        return guarded(() -> {
            Successors.Buffer buffer = new Successors.Buffer();
            relation().addAll(program.evaluate(state), buffer);
            Set<Transition> transitions = new LinkedHashSet<>();
            for (int i = 0; i < buffer.size(); i++) {
                transitions.add(new Transition(buffer.rule(i), raise(buffer.state(i), state)));
            }
            return List.copyOf(transitions);
        });
    }

    public SearchResult search(Pattern initial, Search search) {
        return guarded(() ->
                new Searcher(program, relation(), search, initial.sort(), options).from(program.evaluate(initial)));
    }

    /** Whether every run from the initial state meets the requirement. */
    public CheckResult check(Pattern initial, Requirement requirement) {
        return guarded(() -> new ModelChecker(program, relation(), requirement, initial.sort(), options)
                .from(program.evaluate(initial)));
    }

    /** Every substitution under which the subject matches the pattern and the condition holds. */
    public List<Map<Variable, Pattern>> match(Pattern pattern, Pattern condition, Pattern subject) {
        return guarded(() -> new Query(program, pattern, condition).matches(program.evaluate(subject)));
    }

    /** The rules that come closest to applying to the state, the closest first. */
    public List<NearMiss> whyStuck(Pattern state) {
        return guarded(() -> {
            Term term = program.evaluate(state);
            return program.stateTags().get(term.tag) ? NearMisses.of(term, step, program.signature()) : List.of();
        });
    }

    /** Closes the files that the program left open. */
    @Override
    public void close() {
        guarded(() -> {
            program.primitives().close();
            return this;
        });
    }

    private Successors relation() {
        if (successors == null) {
            successors = new Successors(program);
        }
        return successors;
    }

    private Pattern raise(Term term, Pattern origin) {
        return new Raiser(program.signature()).pattern(term, origin.sort());
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            String problem = String.valueOf(failure.getMessage());
            throw new MachineException(problem, failure.culprit(program.signature()), failure.rule());
        } catch (ClassCastException e) {
            // Checking each argument of each hook would slow down all the definitions that use them rightly.
            throw new MachineException(
                    "a built-in operation met a term of the wrong sort; is a hook attribute misplaced?", null, null);
        } catch (StackOverflowError e) {
            throw new MachineException("function calls are nested too deeply; one may never end", null, null);
        } catch (OutOfMemoryError e) {
            throw new MachineException("the run is out of memory; a depth bound may help", null, null);
        }
    }
}
