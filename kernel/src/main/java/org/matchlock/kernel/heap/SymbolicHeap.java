package org.matchlock.kernel.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Exists;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Top;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/**
 * {@code exists variables . conditions /\ atom * … * atom}, where the conditions are those of {@link Ownership}. An atom
 * is any pattern; one that is not taken apart here is matched only by itself.
 */
public record SymbolicHeap(List<Variable> variables, List<Pattern> conditions, List<Pattern> atoms) {
    private static final List<Pattern> ANY = List.of(TOP);

    /** Symbolic heaps whose union is the pattern. Their bound variables come from the supply, which must avoid it. */
    public static List<SymbolicHeap> cases(Pattern pattern, FreshNames names) {
        if (pattern instanceof Bottom) {
            return List.of();
        }
        if (pattern instanceof Exists binder && Separation.asWand(pattern).isEmpty()) {
            Variable fresh = names.like(binder.variable());
            return cases(binder.instantiate(fresh), names).stream()
                    .map(body -> body.binding(fresh))
                    .toList();
        }
        if (pattern instanceof And) {
            return conjunction(pattern, names);
        }
        if (Ownership.isCondition(pattern)) {
            return List.of(new SymbolicHeap(List.of(), conjuncts(pattern), ANY));
        }
        if (pattern instanceof Or(List<Pattern> operands)) {
            return operands.stream()
                    .flatMap(operand -> cases(operand, names).stream())
                    .toList();
        }
        if (Operation.MERGE.heads(pattern) || Operation.EMPTY.heads(pattern)) {
            return List.of(star(pattern.children(), names));
        }
        return List.of(
                pattern instanceof Application application ? withTermsAsArguments(application, names) : of(pattern));
    }

    private static SymbolicHeap of(Pattern atom) {
        return new SymbolicHeap(List.of(), List.of(), List.of(atom));
    }

    /** A bound heap that occurs only as one atom is any heap at all. */
    private SymbolicHeap binding(Variable variable) {
        List<Pattern> others = new ArrayList<>(atoms);
        if (others.remove(variable)
                && concat(others, conditions).stream().noneMatch(other -> Variables.isFree(variable, other))) {
            return new SymbolicHeap(variables, conditions, concat(others, ANY));
        }
        return new SymbolicHeap(concat(List.of(variable), variables), conditions, atoms);
    }

    private static List<SymbolicHeap> conjunction(Pattern pattern, FreshNames names) {
        List<Variable> variables = new ArrayList<>();
        List<Pattern> conditions = new ArrayList<>();
        List<Pattern> spatial = new ArrayList<>();
        for (Pattern conjunct : conjuncts(pattern)) {
            if (conjunct instanceof Exists && conjunct.isPredicate()) {
                List<SymbolicHeap> opened = cases(conjunct, names);
                variables.addAll(opened.size() == 1 ? opened.getFirst().variables : List.of());
                conditions.addAll(opened.size() == 1 ? opened.getFirst().conditions : List.of(conjunct));
            } else {
                (Ownership.isCondition(conjunct) ? conditions : spatial).add(conjunct);
            }
        }
        List<SymbolicHeap> bodies = spatial.size() > 1 ? List.of(of(and(spatial))) : cases(and(spatial), names);
        return bodies.stream()
                .map(body -> new SymbolicHeap(
                        concat(variables, body.variables), concat(conditions, body.conditions), body.atoms))
                .toList();
    }

    private static SymbolicHeap star(List<Pattern> operands, FreshNames names) {
        List<Variable> variables = new ArrayList<>();
        List<Pattern> conditions = new ArrayList<>();
        List<Pattern> atoms = new ArrayList<>();
        for (Pattern operand : operands) {
            List<SymbolicHeap> cases = cases(operand, names);
            boolean inline =
                    cases.size() == 1 && and(cases.getFirst().conditions).isPredicate();
            SymbolicHeap piece = inline ? cases.getFirst() : of(operand);
            variables.addAll(piece.variables);
            conditions.addAll(piece.conditions);
            atoms.addAll(piece.atoms);
        }
        return new SymbolicHeap(variables, conditions, atoms);
    }

    /** Symbols apply pointwise, so σ(φ) is ∃x. x ∈ φ ∧ σ(x). */
    private static SymbolicHeap withTermsAsArguments(Application application, FreshNames names) {
        List<Variable> variables = new ArrayList<>();
        List<Pattern> conditions = new ArrayList<>();
        Pattern atom = withTerms(application, names, variables, conditions);
        return new SymbolicHeap(variables, conditions, List.of(atom));
    }

    private static Pattern withTerms(
            Application application, FreshNames names, List<Variable> variables, List<Pattern> conditions) {
        List<Pattern> arguments = new ArrayList<>();
        for (Pattern argument : application.arguments()) {
            if (Patterns.isTerm(argument)) {
                arguments.add(argument);
            } else if (argument instanceof Application inner
                    && inner.symbol().kind().isFunctional()) {
                arguments.add(withTerms(inner, names, variables, conditions));
            } else {
                variables.add(names.variable("v", application.symbol().argumentSort(arguments.size())));
                arguments.add(variables.getLast());
                conditions.addAll(argument instanceof Top ? List.of() : List.of(member(variables.getLast(), argument)));
            }
        }
        return variables.isEmpty() ? application : application.withChildren(arguments);
    }

    /** The body, with the bindings applied to its free variables and the witnesses put for its bound ones. */
    public SymbolicHeap instance(
            Map<? extends AnyVariable, ? extends Pattern> bindings, List<? extends Pattern> witnesses) {
        Rejection.unless(witnesses.size() == variables.size(), "each bound variable needs one witness");
        Map<AnyVariable, Pattern> all = new HashMap<>(bindings);
        for (int i = 0; i < variables.size(); i++) {
            all.put(variables.get(i), witnesses.get(i));
        }
        Substitution substitution = Substitution.of(all);
        return new SymbolicHeap(List.of(), apply(substitution, conditions), apply(substitution, atoms));
    }

    private static List<Pattern> apply(Substitution substitution, List<Pattern> patterns) {
        List<Pattern> results = new ArrayList<>(patterns.size());
        for (Pattern pattern : patterns) {
            results.add(substitution.apply(pattern));
        }
        return results;
    }

    public Pattern pattern(Sort heap) {
        return exists(variables, and(concat(conditions, List.of(Separation.star(heap, atoms)))));
    }

    private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
