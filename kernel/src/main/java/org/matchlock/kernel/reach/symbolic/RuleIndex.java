package org.matchlock.kernel.reach.symbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/**
 * Discards transitions that cannot match. A rule is left out only if it and the state have different constructors at the same
 * position. The position is the one that tells the most rules apart, and the order of the rules is kept.
 */
final class RuleIndex {
    private static final int SMALL = 6;
    private static final int DEEPEST = 8;

    private final List<Clause> rules;
    private final @Nullable List<Integer> position;
    private final Set<Symbol> heads;
    private final Map<Optional<Symbol>, RuleIndex> narrower = new ConcurrentHashMap<>();

    RuleIndex(List<Clause> rules) {
        Map<List<Integer>, Set<Symbol>> found = new LinkedHashMap<>();
        for (Clause rule : rules.size() <= SMALL ? List.<Clause>of() : rules) {
            collect(rule.left(), List.of(), found);
        }
        List<Integer> best = null;
        Set<Symbol> most = Set.of();
        for (Map.Entry<List<Integer>, Set<Symbol>> entry : found.entrySet()) {
            if (entry.getValue().size() > Math.max(1, most.size())) {
                best = entry.getKey();
                most = entry.getValue();
            }
        }
        this.rules = rules;
        this.position = best;
        this.heads = most;
    }

    private static void collect(Pattern pattern, List<Integer> position, Map<List<Integer>, Set<Symbol>> found) {
        Application call = constructed(pattern);
        if (call != null && position.size() < DEEPEST) {
            found.computeIfAbsent(position, _ -> new HashSet<>()).add(call.symbol());
            for (int i = 0; i < call.arguments().size(); i++) {
                if (!(Constructors.core(call.argument(i)) instanceof Variable)) {
                    List<Integer> below = new ArrayList<>(position);
                    below.add(i);
                    collect(call.argument(i), below, found);
                }
            }
        }
    }

    private static @Nullable Application constructed(Pattern pattern) {
        return Constructors.core(pattern) instanceof Application call
                        && call.symbol().kind() == Symbol.Kind.CONSTRUCTOR
                ? call
                : null;
    }

    /** What stands at the position, or where the way to it leaves the constructors. */
    private static @Nullable Pattern at(Pattern pattern, List<Integer> position) {
        for (int index : position) {
            Application call = constructed(pattern);
            if (call == null || index >= call.arguments().size()) {
                return null;
            }
            pattern = call.argument(index);
        }
        return Constructors.core(pattern);
    }

    List<Clause> candidates(Pattern state) {
        Pattern found = position == null ? null : at(state, position);
        Application call = found == null ? null : constructed(found);
        // No constructor builds a value, or a number or a collection that is still symbolic.
        if (position == null
                || found == null
                || (call == null && !(found instanceof Value) && !isApart(found.sort()))) {
            return rules;
        }
        Optional<Symbol> head =
                call != null && heads.contains(call.symbol()) ? Optional.of(call.symbol()) : Optional.empty();
        RuleIndex next = narrower.get(head);
        if (next == null) {
            next = new RuleIndex(withHead(head, position));
            narrower.put(head, next);
        }
        return next.candidates(state);
    }

    private boolean isApart(Sort sort) {
        for (Symbol head : heads) {
            if (head.resultSort().equals(sort)) {
                return false;
            }
        }
        return sort.domain() == Domain.INT || sort.domain() == Domain.BOOL;
    }

    private List<Clause> withHead(Optional<Symbol> head, List<Integer> where) {
        List<Clause> kept = new ArrayList<>();
        for (Clause rule : rules) {
            Pattern written = at(rule.left(), where);
            Application call = written == null ? null : constructed(written);
            if (call == null || head.equals(Optional.of(call.symbol()))) {
                kept.add(rule);
            }
        }
        return kept;
    }
}
