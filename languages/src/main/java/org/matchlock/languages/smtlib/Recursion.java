package org.matchlock.languages.smtlib;

import static org.matchlock.logic.Patterns.TOP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Inductive;

/** Reads a group of recursive predicates as inductive symbols. */
final class Recursion {
    /** One predicate as written. */
    record Definition(Node name, Node parameters, Node result, Node body) {}

    private final Declarations declarations;
    private final List<Definition> group;
    private final List<String> names = new ArrayList<>();

    private Recursion(Declarations declarations, List<Definition> group) {
        this.declarations = declarations;
        this.group = group;
    }

    static void define(Declarations declarations, List<Definition> group) {
        new Recursion(declarations, group).define();
    }

    private void define() {
        for (Definition definition : group) {
            if (!declarations.sort(definition.result()).equals(Sort.BOOL)) {
                throw definition
                        .result()
                        .error("a recursive definition is supported only for a predicate, of sort Bool");
            }
            names.add(declarations.uniqueName(definition.name()));
            declarations.declare(definition.name(), new Declarations.Callable(List.of(), TOP, null));
        }
        // Declared constants that the bodies mention become further parameters.
        Set<Variable> constants = new LinkedHashSet<>();
        List<Inductive> inductives = elaborate(List.of(), constants);
        if (!constants.isEmpty()) {
            inductives = elaborate(List.copyOf(constants), new HashSet<>());
        }
        inductives.forEach(declarations.theory::inductive);
    }

    private List<Inductive> elaborate(List<Variable> constants, Set<Variable> unbound) {
        List<Expressions> scopes = new ArrayList<>();
        List<Application> heads = new ArrayList<>();
        for (Definition definition : group) {
            scopes.add(new Expressions(declarations));
            List<Variable> written = scopes.getLast().bind(definition.parameters());
            List<Variable> parameters = new ArrayList<>(written);
            parameters.addAll(constants);
            List<Sort> sorts = parameters.stream().map(Variable::sort).toList();
            Sort heap = declarations.heap(definition.name()).sort();
            heads.add(
                    new Application(Symbol.of(names.get(heads.size()), Symbol.Kind.RELATION, sorts, heap), parameters));
            declarations.redefine(definition.name().text(), new Declarations.Callable(written, heads.getLast(), null));
        }
        List<Symbol> symbols = heads.stream().map(Application::symbol).toList();
        List<Inductive> inductives = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            Pattern body = scopes.get(i).formula(group.get(i).body());
            if (!Polarity.isPositive(Set.copyOf(symbols), body)) {
                throw group.get(i)
                        .body()
                        .error("a recursive call is negated here, so the definition has no least fixpoint");
            }
            List<Variable> parameters = List.copyOf(Variables.free(heads.get(i)));
            Set<Variable> free = Variables.free(body);
            parameters.forEach(free::remove);
            unbound.addAll(free);
            if (free.isEmpty()) {
                inductives.add(new Inductive(symbols.get(i), parameters, body));
            }
        }
        return inductives;
    }
}
