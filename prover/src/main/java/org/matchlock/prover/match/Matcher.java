package org.matchlock.prover.match;

import static org.matchlock.logic.Patterns.apply;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;

/**
 * Finds the substitutions that make a template equal to a subject, modulo the laws of their symbols. Both should be in
 * {@link NormalForm}. Only the given variables are bound; all others, and all of the subject's, are constants.
 */
public final class Matcher {
    private final Set<? extends AnyVariable> variables;
    private final Map<AnyVariable, Pattern> bindings;
    private final Deadline deadline;

    private Matcher(Set<? extends AnyVariable> variables, Map<AnyVariable, Pattern> bindings, Deadline deadline) {
        this.variables = variables;
        this.bindings = bindings;
        this.deadline = deadline;
    }

    /** The first match that the test accepts. The test sees each match in turn, and must copy one to keep it. */
    public static Optional<Map<AnyVariable, Pattern>> first(
            Pattern template,
            Pattern subject,
            Set<? extends AnyVariable> variables,
            Deadline deadline,
            Predicate<Map<AnyVariable, Pattern>> accepts) {
        Map<AnyVariable, Pattern> bindings = new LinkedHashMap<>();
        boolean found =
                new Matcher(variables, bindings, deadline).match(template, subject, () -> accepts.test(bindings));
        return found ? Optional.of(bindings) : Optional.empty();
    }

    public static Optional<Map<AnyVariable, Pattern>> first(
            Pattern template, Pattern subject, Set<? extends AnyVariable> variables, Deadline deadline) {
        return first(template, subject, variables, deadline, _ -> true);
    }

    /** Matches and then goes on. If that fails, the bindings are as they were. */
    private boolean match(Pattern template, Pattern subject, BooleanSupplier then) {
        if (template instanceof AnyVariable variable && variables.contains(variable)) {
            return bind(variable, subject, then);
        }
        if (template instanceof Application application) {
            Symbol symbol = application.symbol();
            if (!symbol.laws().isNone()) {
                return subject.sort().fits(symbol.resultSort()) && moduloLaws(application, subject, then);
            }
            return subject instanceof Application other
                    && symbol.equals(other.symbol())
                    && pairwise(application.arguments(), other.arguments(), 0, then);
        }
        if (template instanceof Binder || template.children().isEmpty()) {
            return template.equals(subject) && then.getAsBoolean();
        }
        return template.getClass() == subject.getClass()
                && template.children().size() == subject.children().size()
                && pairwise(template.children(), subject.children(), 0, then);
    }

    private boolean bind(AnyVariable variable, Pattern subject, BooleanSupplier then) {
        Pattern earlier = bindings.get(variable);
        if (earlier != null) {
            return earlier.equals(subject) && then.getAsBoolean();
        }
        if (!subject.sort().fits(variable.sort())) {
            return false;
        }
        bindings.put(variable, subject);
        if (then.getAsBoolean()) {
            return true;
        }
        bindings.remove(variable);
        return false;
    }

    private boolean pairwise(List<Pattern> templates, List<Pattern> subjects, int index, BooleanSupplier then) {
        return index == templates.size()
                ? then.getAsBoolean()
                : match(
                        templates.get(index),
                        subjects.get(index),
                        () -> pairwise(templates, subjects, index + 1, then));
    }

    private boolean moduloLaws(Application template, Pattern subject, BooleanSupplier then) {
        Symbol symbol = template.symbol();
        List<Pattern> templates = new ArrayList<>(template.arguments());
        if (!symbol.laws().associative()) {
            return binary(symbol, templates, subject, then);
        }
        if (!symbol.laws().commutative()) {
            return sequence(symbol, templates, Patterns.operands(symbol, subject), then);
        }
        // Rigid operands go first, since they leave the fewest choices.
        templates.sort(Comparator.comparing(this::isVariable));
        return bag(symbol, templates, Patterns.operands(symbol, subject), then);
    }

    private boolean binary(Symbol symbol, List<Pattern> templates, Pattern subject, BooleanSupplier then) {
        List<List<Pattern>> readings = new ArrayList<>();
        if (subject instanceof Application other && other.symbol().equals(symbol)) {
            readings.add(other.arguments());
            if (symbol.laws().commutative()) {
                readings.add(other.arguments().reversed());
            }
        }
        Symbol unit = symbol.laws().unit();
        if (unit != null) {
            readings.add(List.of(subject, apply(unit)));
            readings.add(List.of(apply(unit), subject));
        }
        return readings.stream().anyMatch(reading -> pairwise(templates, reading, 0, then));
    }

    private boolean sequence(Symbol symbol, List<Pattern> templates, List<Pattern> subjects, BooleanSupplier then) {
        if (templates.isEmpty()) {
            return subjects.isEmpty() && then.getAsBoolean();
        }
        deadline.check();
        Pattern first = templates.get(0);
        List<Pattern> rest = templates.subList(1, templates.size());
        int shortest = isVariable(first) && symbol.laws().unit() != null ? 0 : 1;
        int longest = Math.min(subjects.size(), isVariable(first) ? subjects.size() : 1);
        for (int length = rest.isEmpty() ? Math.max(shortest, subjects.size()) : shortest;
                length <= longest;
                length++) {
            List<Pattern> after = subjects.subList(length, subjects.size());
            if (match(
                    first,
                    Patterns.join(symbol, subjects.subList(0, length)),
                    () -> sequence(symbol, rest, after, then))) {
                return true;
            }
        }
        return false;
    }

    private boolean bag(Symbol symbol, List<Pattern> templates, List<Pattern> subjects, BooleanSupplier then) {
        if (templates.isEmpty()) {
            return subjects.isEmpty() && then.getAsBoolean();
        }
        deadline.check();
        Pattern first = templates.get(0);
        List<Pattern> rest = templates.subList(1, templates.size());
        if (isVariable(first)) {
            Pattern known = bindings.get(first);
            if (known != null) {
                List<Pattern> left = new ArrayList<>(subjects);
                return Patterns.operands(symbol, known).stream().allMatch(left::remove)
                        && bag(symbol, rest, left, then);
            }
            return rest.isEmpty()
                    ? take(symbol, first, subjects, then)
                    : share(symbol, templates, subjects, 0, List.of(), then);
        }
        for (int i = 0; i < subjects.size(); i++) {
            int taken = i;
            if (match(first, subjects.get(i), () -> bag(symbol, rest, without(subjects, taken), then))) {
                return true;
            }
        }
        return false;
    }

    /** Tries each part of the subjects from the index on for the first template, a variable. */
    private boolean share(
            Symbol symbol,
            List<Pattern> templates,
            List<Pattern> subjects,
            int index,
            List<Pattern> taken,
            BooleanSupplier then) {
        if (index == subjects.size()) {
            return take(
                    symbol,
                    templates.get(0),
                    taken,
                    () -> bag(symbol, templates.subList(1, templates.size()), subjects, then));
        }
        List<Pattern> more = new ArrayList<>(taken);
        more.add(subjects.get(index));
        return share(symbol, templates, without(subjects, index), index, more, then)
                || share(symbol, templates, subjects, index + 1, taken, then);
    }

    private boolean take(Symbol symbol, Pattern variable, List<Pattern> operands, BooleanSupplier then) {
        return (!operands.isEmpty() || symbol.laws().unit() != null)
                && match(variable, Patterns.join(symbol, operands), then);
    }

    private boolean isVariable(Pattern template) {
        return template instanceof AnyVariable variable && variables.contains(variable);
    }

    private static List<Pattern> without(List<Pattern> patterns, int index) {
        List<Pattern> others = new ArrayList<>(patterns);
        others.remove(index);
        return others;
    }
}
