package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;

/** The conjectures that would each prove a residual. A stronger one is often the only one that induction can prove. */
final class Generalisations {
    private static final int STEPS = 60;

    private final Branch branch;
    private final Library library;
    private final List<Pattern> left;
    private final List<SymbolicHeap> right;
    private final List<Pattern> wanted;

    Generalisations(Branch branch, Residual residual) {
        this.branch = branch;
        this.library = branch.library;
        this.left = branch.atoms(residual.parts());
        this.right = residual.cases();
        this.wanted = right.stream()
                .flatMap(side -> side.atoms().stream())
                .filter(Atoms::isAbstraction)
                .toList();
    }

    List<Conjecture> all(int round) {
        List<Conjecture> all = new ArrayList<>();
        withoutConstants(all);
        all.add(Conjecture.of(library, left, right, Map.of()));
        if (round > 1) {
            withCellFolded(all);
        }
        return all;
    }

    /** A constant in the same place on both sides, such as the null before a doubly linked list, need not be constant. */
    private void withoutConstants(List<Conjecture> all) {
        Map<Variable, Pattern> meanings = new HashMap<>();
        List<Pattern> general = new ArrayList<>(left);
        List<SymbolicHeap> cases = right;
        for (Pattern atom : wanted) {
            for (int place = 0; place < atom.children().size(); place++) {
                Pattern constant = atom.children().get(place);
                if (constant instanceof Value
                        && !library.numbers.places(Atoms.symbol(atom)).contains(place)) {
                    Variable variable = library.work.fresh(new Variable("c", constant.sort()));
                    int at = place;
                    List<Pattern> changed = general.stream()
                            .map(there -> replaced(there, at, constant, variable))
                            .toList();
                    cases = changed.equals(general) ? cases : replaced(cases, place, constant, variable);
                    meanings.putAll(changed.equals(general) ? Map.of() : Map.of(variable, constant));
                    general = changed;
                }
            }
        }
        if (!meanings.isEmpty()) {
            all.add(Conjecture.of(library, general, cases, meanings));
        }
    }

    private static Pattern replaced(Pattern atom, int place, Pattern term, Variable variable) {
        List<Pattern> arguments = new ArrayList<>(atom.children());
        if (!Atoms.isAbstraction(atom)
                || place >= arguments.size()
                || !arguments.get(place).equals(term)) {
            return atom;
        }
        arguments.set(place, variable);
        return atom.withChildren(arguments);
    }

    private static List<SymbolicHeap> replaced(List<SymbolicHeap> cases, int place, Pattern term, Variable variable) {
        return cases.stream()
                .map(side -> new SymbolicHeap(
                        side.variables(),
                        side.conditions(),
                        side.atoms().stream()
                                .map(atom -> replaced(atom, place, term, variable))
                                .toList()))
                .toList();
    }

    /** A cell that is the smallest case of the wanted abstraction may stand for any of its heaps: an accumulator. */
    private void withCellFolded(List<Conjecture> all) {
        List<Pattern> cells = left.stream().filter(Atoms::isCell).toList();
        if (wanted.size() != 1
                || cells.size() != 1
                || left.stream().anyMatch(atom -> Atoms.sameSymbol(atom, wanted.getFirst()))) {
            return;
        }
        Pattern head = library.definition(wanted.getFirst()).head();
        Branch alone = Branch.of(library, new SymbolicHeap(List.of(), List.of(), cells), false);
        new Covering(alone, Covering.Mode.WHOLE, STEPS)
                .any(List.of(new SymbolicHeap(List.copyOf(Variables.free(head)), List.of(), List.of(head))), match -> {
                    List<Pattern> arguments = new ArrayList<>(match.cover().patterns());
                    Map<Variable, Pattern> meanings = new HashMap<>();
                    List<SymbolicHeap> cases = right;
                    for (int place = 0; place < arguments.size(); place++) {
                        Pattern argument = arguments.get(place);
                        if (arguments.indexOf(argument) < place) {
                            Variable variable = library.work.fresh(new Variable("c", argument.sort()));
                            meanings.put(variable, argument);
                            arguments.set(place, variable);
                            cases = replaced(cases, place, argument, variable);
                        }
                    }
                    Pattern folded = head.withChildren(arguments);
                    return branch.entails(match.obligation())
                            && all.add(Conjecture.of(
                                    library,
                                    left.stream()
                                            .map(atom -> Atoms.isCell(atom) ? folded : atom)
                                            .toList(),
                                    cases,
                                    meanings));
                });
    }

    /**
     * The residual with guesses for some unknowns. A root that nothing points to is put at such a root on the left, and an
     * atom that starts where one of its kind does also takes over that one's other starting arguments.
     */
    static Residual anchored(Branch branch, Residual residual) {
        if (residual.cases().size() != 1) {
            return residual;
        }
        SymbolicHeap side = residual.cases().getFirst();
        List<Pattern> wanted = sources(side.atoms());
        List<Pattern> free = sources(branch.atoms(residual.parts()));
        free.removeAll(wanted);
        wanted.removeIf(root -> !Workspace.isUnknown(root));
        Map<Variable, Pattern> bindings = new HashMap<>();
        for (int i = 0;
                i < Math.min(wanted.size(), free.size())
                        && wanted.get(i).sort().equals(free.get(i).sort());
                i++) {
            bindings.put((Variable) wanted.get(i), free.get(i));
        }
        for (Pattern atom : Terms.substitute(side.atoms(), bindings::get)) {
            for (Pattern there : branch.atoms(residual.parts())) {
                if (Atoms.isAbstraction(atom)
                        && Atoms.sameSymbol(atom, there)
                        && atom.children().stream()
                                .limit(1)
                                .allMatch(root -> root.equals(there.children().getFirst()))) {
                    takeOverStart(branch.library, atom, there, bindings);
                }
            }
        }
        return bindings.isEmpty() ? residual : residual.with(bindings);
    }

    private static void takeOverStart(Library library, Pattern atom, Pattern there, Map<Variable, Pattern> bindings) {
        Definition definition = library.definition(atom);
        Linear size = library.numbers.size(List.of(definition.head()));
        for (int place = 0; place < atom.children().size(); place++) {
            Pattern parameter = definition.head().children().get(place);
            boolean measures = parameter.sort().domain() == Domain.FREE
                    || parameter.sort().domain().isCollection()
                    || (size != null && size.terms().containsKey(parameter));
            if (Workspace.isUnknown(atom.children().get(place)) && !measures && !definition.carries(place)) {
                bindings.putIfAbsent(
                        (Variable) atom.children().get(place), there.children().get(place));
            }
        }
    }

    private static List<Pattern> sources(List<Pattern> atoms) {
        List<Pattern> sources = new ArrayList<>();
        for (Pattern atom : atoms) {
            if (atom instanceof Application
                    && !atom.children().isEmpty()
                    && atom.children().getFirst() instanceof Variable root
                    && atoms.stream()
                                    .filter(other -> Variables.isFree(root, other))
                                    .count()
                            == 1) {
                sources.add(root);
            }
        }
        return sources;
    }
}
