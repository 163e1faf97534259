package org.matchlock.machine.plan;

import static org.matchlock.logic.Patterns.apply;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.hook.Structural;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/**
 * Turns a left side without disjunctions into the instructions of a clause.
 *
 * <p>Constructors are taken apart first. The entries of maps and sets wait until their keys are known, and are then
 * looked up. Only when no key is known is an entry picked by trying them all.
 */
final class LeftSide {
    /** A map, set or range map whose entries are still to be matched. */
    private static final class OpenCollection {
        final Pattern source;
        final Expr place;
        final boolean indexed;
        final List<Pattern> elements = new ArrayList<>();
        final List<Pattern> others = new ArrayList<>();
        final List<Expr> keys = new ArrayList<>();
        final List<Expr> values = new ArrayList<>();

        OpenCollection(Pattern source, Expr place, boolean indexed) {
            this.source = source;
            this.place = place;
            this.indexed = indexed;
        }
    }

    /** A pattern that can be matched only once some of its variables are bound. */
    private record Waiting(Pattern pattern, Expr place) {}

    private final Program program;
    private final Signature signature;
    private final Slots slots;
    private final Clause clause;
    private final Lowering scope;
    private final List<OpenCollection> open = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final Set<Variable> indexedVariables = new HashSet<>();
    private final List<Pattern> constraints = new ArrayList<>();

    private LeftSide(Program program, Slots slots, Clause clause) {
        this.program = program;
        this.signature = program.signature();
        this.slots = slots;
        this.clause = clause;
        this.scope = clause.scope;
    }

    /** The clause that matches each pattern against the argument in its position. */
    static Clause clause(RewriteRule rule, List<Pattern> patterns, Slots slots, Program program) {
        LeftSide left = new LeftSide(program, slots, new Clause(rule, program));
        for (int i = 0; i < patterns.size(); i++) {
            left.match(patterns.get(i), slots.argument(i), true);
        }
        while (!left.open.isEmpty() || !left.waiting.isEmpty()) {
            left.advance();
        }
        left.constraints.add(rule.requires());
        SideConditions conditions = new SideConditions(program, left.clause, left.indexedVariables);
        for (Pattern constraint : left.constraints) {
            conditions.require(constraint);
        }
        if (rule.kind() == RewriteRule.Kind.EQUATION) {
            left.reserveFresh(rule.right());
        }
        return left.clause;
    }

    /** The disjunction-free patterns whose union the pattern is. */
    static List<Pattern> alternatives(Pattern pattern) {
        if (pattern.isPredicate() || !pattern.contains(part -> part instanceof Or)) {
            return List.of(pattern);
        }
        if (pattern instanceof Or) {
            return pattern.children().stream()
                    .flatMap(part -> alternatives(part).stream())
                    .toList();
        }
        List<List<Pattern>> rows = List.of(List.of());
        for (Pattern child : pattern.children()) {
            List<List<Pattern>> longer = new ArrayList<>();
            for (List<Pattern> row : rows) {
                for (Pattern choice : alternatives(child)) {
                    longer.add(Stream.concat(row.stream(), Stream.of(choice)).toList());
                }
            }
            rows = longer;
        }
        return rows.stream().map(pattern::withChildren).toList();
    }

    private void match(Pattern pattern, Expr place, boolean indexed) {
        if (pattern instanceof Application application) {
            matchApplication(application, place, indexed);
        } else if (pattern instanceof Variable variable) {
            matchVariable(variable, place, indexed);
        } else if (pattern instanceof Value value) {
            Term term = program.value(value);
            clause.addTest(place, program.only(term.tag), value, indexed);
            if (!(term instanceof Node)) {
                guard(Expr.apply(Structural.SAME, place, Expr.constant(term)), place, value);
            }
        } else if (pattern.isPredicate()) {
            constraints.add(pattern);
        } else if (pattern instanceof And || pattern instanceof Exists) {
            for (Pattern part : pattern.children()) {
                match(part, place, indexed);
            }
        } else {
            unsupported(pattern, "a concrete run cannot match " + pattern);
        }
    }

    private void matchVariable(Variable variable, Expr place, boolean indexed) {
        Expr earlier = scope.variables().get(variable);
        if (earlier != null) {
            guard(scope.equality(earlier, place), place, variable);
        } else if (indexed) {
            indexedVariables.add(variable);
        }
        scope.bind(variable, place);
    }

    private void matchApplication(Application pattern, Expr place, boolean indexed) {
        Symbol symbol = pattern.symbol();
        if (symbol.kind() == Symbol.Kind.INJECTION) {
            matchInjection(pattern, place, indexed);
        } else if (!Labels.isFunction(symbol)) {
            scope.bind(pattern, place);
            if (signature.cell(pattern.sort()) == null) {
                clause.addTest(place, program.matching(symbol), pattern, indexed);
            }
            int arity = pattern.arguments().size();
            for (int i = 0; i < arity; i++) {
                match(pattern.argument(i), place.field(arity, i), indexed);
            }
        } else if (!CollectionPatterns.buildsCollection(symbol)) {
            waiting.add(new Waiting(pattern, place));
        } else if (pattern.sort().domain() == Domain.SEQ) {
            matchList(pattern, place);
        } else {
            openCollection(pattern, place, indexed);
        }
    }

    private void matchInjection(Application injection, Expr place, boolean indexed) {
        Pattern inner = injection.argument(0);
        if (injection.sort().equals(signature.computations())) {
            Pattern item = inner.sort().equals(signature.items())
                    ? inner
                    : apply(Symbol.injection(inner.sort(), signature.items()), inner);
            Pattern end = apply(signature.head(Term.DOTK_TAG).symbol());
            match(apply(signature.head(Term.KSEQ_TAG).symbol(), item, end), place, indexed);
            return;
        }
        boolean testsItself = inner instanceof Value
                || (inner instanceof Application application
                        && !Labels.isFunction(application.symbol())
                        && signature.cell(inner.sort()) == null);
        if (!testsItself) {
            clause.addTest(place, signature.members(inner.sort()), inner, indexed);
        }
        match(inner, place, indexed);
    }

    private void matchList(Pattern list, Expr place) {
        List<Pattern> parts = CollectionPatterns.parts(list);
        List<Pattern> others = parts.stream()
                .filter(part -> !CollectionPatterns.isElement(part))
                .toList();
        if (others.size() > 1) {
            waiting.add(new Waiting(list, place));
            return;
        }
        scope.bind(list, place);
        int count = parts.size() - others.size();
        int front = others.isEmpty() ? count : parts.indexOf(others.getFirst());
        Primitive fits = others.isEmpty() ? Structural.HAS_EXACTLY : Structural.HAS_AT_LEAST;
        guard(Expr.apply(fits, place, Expr.number(count)), place, list);
        for (int i = 0; i < parts.size(); i++) {
            if (i == front) {
                match(parts.get(i), Expr.apply(Structural.trim(front, count - front), place), false);
            } else {
                matchItem(parts.get(i).children().getFirst(), place, Expr.number(i < front ? i : i - parts.size()));
            }
        }
    }

    private void matchItem(Pattern item, Expr list, Expr index) {
        Expr.Slot slot = privateSlot();
        clause.structural.add(new Instruction.Bind(slot, Expr.apply(Structural.ITEM, list, index), item));
        match(item, slot, false);
    }

    private void openCollection(Pattern pattern, Expr place, boolean indexed) {
        OpenCollection collection = new OpenCollection(pattern, place, indexed);
        for (Pattern part : CollectionPatterns.parts(pattern)) {
            (CollectionPatterns.isElement(part) ? collection.elements : collection.others).add(part);
        }
        if (collection.others.size() > 1) {
            waiting.add(new Waiting(pattern, place));
            return;
        }
        scope.bind(pattern, place);
        if (collection.others.isEmpty()) {
            guard(Expr.apply(Structural.HAS_EXACTLY, place, Expr.number(collection.elements.size())), place, pattern);
        }
        open.add(collection);
    }

    /** Settles one of the things that are left, the cheapest first. */
    private void advance() {
        for (OpenCollection collection : open) {
            if (collection.elements.isEmpty()) {
                open.remove(collection);
                for (Pattern other : collection.others) {
                    match(
                            other,
                            scope.rest(new Lowering.Rest(collection.place, collection.keys, collection.values)),
                            false);
                }
                return;
            }
            for (Pattern element : collection.elements) {
                if (isComputable(element.children().getFirst())) {
                    lookUp(collection, element);
                    return;
                }
            }
        }
        for (int i = 0; i < waiting.size(); i++) {
            Pattern pattern = waiting.get(i).pattern();
            if (isComputable(
                    CollectionPatterns.isListUpdate(pattern)
                            ? pattern.children().get(1)
                            : pattern)) {
                resume(waiting.remove(i));
                return;
            }
        }
        if (open.isEmpty()) {
            Pattern pattern = waiting.removeFirst().pattern();
            unsupported(
                    pattern, "the left side calls a function on unbound variables, or has two collection variables");
        } else {
            pickBest();
        }
    }

    private boolean isComputable(Pattern pattern) {
        return !pattern.contains(part -> part instanceof Variable
                ? !scope.variables().containsKey(part)
                : !(part instanceof Application || part instanceof Value));
    }

    private void resume(Waiting item) {
        Pattern pattern = item.pattern();
        if (CollectionPatterns.isListUpdate(pattern)) {
            Expr index = scope.lower(pattern.children().get(1));
            guard(Expr.apply(Structural.HAS_INDEX, item.place(), index), item.place(), pattern);
            matchItem(pattern.children().get(2), item.place(), index);
            match(pattern.children().get(0), item.place(), false);
        } else {
            guard(scope.equality(scope.lower(pattern), item.place()), item.place(), pattern);
        }
    }

    private void lookUp(OpenCollection collection, Pattern element) {
        Expr key = scope.lower(element.children().getFirst());
        Expr.Slot value = privateSlot();
        clause.structural.add(new Instruction.Lookup(value, collection.place, key, element));
        take(collection, element, key, value, false);
    }

    /** Picks the largest entry among those whose key no other entry could provide. */
    private void pickBest() {
        List<Pattern> elements = open.stream()
                .flatMap(collection -> collection.elements.stream())
                .toList();
        Pattern best = elements.getFirst();
        for (Pattern element : elements) {
            best = elements.size() > 1 && merit(element, elements) > merit(best, elements) ? element : best;
        }
        for (OpenCollection collection : open) {
            if (collection.elements.contains(best)) {
                pick(collection, best);
                return;
            }
        }
    }

    private static int merit(Pattern element, List<Pattern> all) {
        Set<Variable> inKey = Variables.free(element.children().getFirst());
        boolean provided = all.stream()
                .anyMatch(other ->
                        !other.equals(element) && other.children().getLast().contains(inKey::contains));
        int[] size = {0};
        element.forEach(part -> size[0] += part instanceof Application ? 1 : 0);
        return provided ? size[0] : size[0] + Short.MAX_VALUE;
    }

    private void pick(OpenCollection collection, Pattern element) {
        boolean indexed = collection.indexed && !clause.picksFrom(collection.place);
        Instruction.Pick pick = indexed
                ? slots.sharedPick(collection.place, element)
                : new Instruction.Pick(collection.place, privateSlot(), privateSlot(), element);
        if (indexed) {
            clause.picks.add(pick);
        } else {
            clause.structural.add(pick);
        }
        match(element.children().getFirst(), pick.key(), indexed);
        take(collection, element, pick.key(), pick.value(), indexed);
    }

    private void take(OpenCollection collection, Pattern element, Expr key, Expr value, boolean indexed) {
        for (Expr other : collection.keys) {
            guard(Expr.not(Expr.apply(Structural.SAME, other, key)), collection.place, collection.source);
        }
        collection.elements.remove(element);
        collection.keys.add(key);
        collection.values.add(element.children().size() > 1 ? value : Expr.TRUE);
        if (element.children().size() > 1) {
            match(element.children().get(1), value, indexed);
        }
    }

    private void reserveFresh(Pattern right) {
        if (right instanceof Variable variable
                && Lowering.isFresh(variable)
                && !scope.variables().containsKey(variable)) {
            clause.fresh.computeIfAbsent(variable, _ -> privateSlot());
        }
        for (Pattern child : right.children()) {
            reserveFresh(child);
        }
    }

    private void guard(Expr condition, Expr subject, Pattern source) {
        clause.structural.add(new Instruction.Guard(condition, subject, source));
    }

    /** Fails only if the rest of the rule matches, so that the rule does not spoil runs that never need it. */
    private void unsupported(Pattern source, String problem) {
        clause.structural.add(new Instruction.Guard(Lowering.failure(problem), null, source));
    }

    private Expr.Slot privateSlot() {
        return new Expr.Slot(- ++clause.privateSlots);
    }
}
