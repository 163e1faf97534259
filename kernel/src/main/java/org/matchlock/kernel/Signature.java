package org.matchlock.kernel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.hook.MachineInt;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/**
 * Keeps a derivation from assuming something by merely mentioning it. An undeclared constructor, token, hook or law
 * would constrain the carriers, whereas any other new symbol has an interpretation in every model.
 */
final class Signature {
    private final Theory theory;
    private final Set<Symbol> declared;
    private final Map<Sort, Set<Sort>> supersorts = new HashMap<>();
    private final @Nullable Inductive unsound;

    Signature(Theory theory) {
        this.theory = theory;
        this.declared = new HashSet<>(theory.symbols());
        for (RewriteSystem.Subsort subsort : theory.rewriting().subsorts()) {
            supersorts.computeIfAbsent(subsort.smaller(), _ -> new HashSet<>()).add(subsort.larger());
        }
        this.unsound = firstWithoutLeastSolution();
    }

    private @Nullable Inductive firstWithoutLeastSolution() {
        Set<Symbol> all = new HashSet<>();
        for (Inductive definition : theory.inductives()) {
            all.add(definition.symbol());
        }
        for (Inductive definition : theory.inductives()) {
            if (!Polarity.isPositive(all, definition.body())
                    && !Polarity.isPositive(theory.recursiveGroup(definition.symbol()), definition.body())) {
                return definition;
            }
        }
        return null;
    }

    void requireSoundDefinitions() {
        if (unsound != null) {
            throw new Rejection("an inductive symbol occurs negatively in its own definition", unsound.head());
        }
    }

    void requireDeclared(Hint hint, Set<Pattern> admitted) {
        for (Pattern pattern : hint.patterns()) {
            requireDeclared(pattern, admitted);
        }
        for (Hint child : hint.children()) {
            requireDeclared(child, admitted);
        }
    }

    void requireDeclared(Pattern pattern, Set<Pattern> admitted) {
        if (!admitted.add(pattern)) {
            return;
        }
        if (pattern instanceof Application application) {
            Rejection.unless(admits(application.symbol()), "the theory does not declare the symbol of", pattern);
        } else if (pattern instanceof Value(Sort sort, Object content)) {
            boolean exists = sort.domain() == Domain.FREE
                    ? theory.hasTokens(sort)
                    : !sort.domain().isCollection()
                            && (!(content instanceof MachineInt bits) || bits.width() == StandardModel.width(sort));
            Rejection.unless(exists, "the theory has no such value of sort " + sort, pattern);
        }
        for (Pattern child : pattern.children()) {
            requireDeclared(child, admitted);
        }
    }

    private boolean admits(Symbol symbol) {
        if (symbol.operation() != null || declared.contains(symbol)) {
            return true;
        }
        if (symbol.kind() == Symbol.Kind.INJECTION && symbol.argumentSorts().size() == 1) {
            Sort from = symbol.argumentSort(0);
            return symbol.equals(Symbol.injection(from, symbol.resultSort()))
                    && supersorts.getOrDefault(from, Set.of()).contains(symbol.resultSort());
        }
        return symbol.kind() != Symbol.Kind.CONSTRUCTOR
                && symbol.kind() != Symbol.Kind.INJECTION
                && symbol.laws().isNone()
                && symbol.hook() == null;
    }
}
