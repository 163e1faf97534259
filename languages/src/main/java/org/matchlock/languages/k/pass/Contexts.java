package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Turns each context into a heating and a cooling rule, with a freezer for what is set aside. */
final class Contexts {
    static final String HOLE = "HOLE";

    private final Standard standard;
    private final @Nullable CellDeclaration mainCell;
    private final Set<String> freezers = new HashSet<>();

    Contexts(Signature signature, Configuration configuration) {
        this.standard = new Standard(signature);
        this.mainCell = configuration.mainCell();
    }

    List<Rule> rules(Rule context) {
        Span span = context.span();
        Term focus = focus(context.body());
        Term whole = Terms.left(focus);
        Term frozen = Terms.sequence(List.of(heated(focus, context), freezer(whole)), span);
        Rule heat = derive(context, new Term.Rewrite(whole, frozen, span), "heat");
        Rule cool = derive(context, new Term.Rewrite(frozen, whole, span), "cool");
        return List.of(heat.withRequires(context.requires()), cool);
    }

    /** Heating waits for a hole that is no result, and cooling for one that is. */
    Rule withResultCondition(Rule rule) {
        boolean heats = rule.attributes().has("heat");
        if (!heats && !rule.attributes().has("cool")) {
            return rule;
        }
        Term hole = Terms.variables(rule.body()).get(HOLE);
        if (hole == null) {
            throw rule.span().failure("a heating or cooling rule needs a variable named HOLE");
        }
        Term isResult = standard.is(rule.attributes().get("result", Sorts.RESULT), hole, rule.span());
        return rule.withRequires(standard.and(rule.requires(), heats ? standard.not(isResult) : isResult));
    }

    private Rule derive(Rule context, Term rewrite, String direction) {
        Attributes attributes = context.attributes().with(direction);
        String label = attributes.get("label");
        Term body = Terms.contains(context.body(), this::isMainCell)
                ? Terms.bottomUp(context.body(), t -> isMainCell(t) ? t.withChildren(List.of(rewrite)) : t)
                : rewrite;
        return context.derive(body, label == null ? attributes : attributes.with("label", label + "-" + direction));
    }

    private Term focus(Term body) {
        List<Term> found = new ArrayList<>();
        Terms.forEach(body, term -> found.addAll(isMainCell(term) ? term.children() : List.of()));
        return found.isEmpty() ? body : found.getFirst();
    }

    private boolean isMainCell(Term term) {
        return mainCell != null && term instanceof Term.Cell cell && cell.name().equals(mainCell.name());
    }

    /** What goes to the front of the computation: the hole, or what the context rewrites it to. */
    private static Term heated(Term focus, Rule context) {
        List<Term> rewrites = new ArrayList<>();
        Terms.forEach(focus, term -> rewrites.addAll(term instanceof Term.Rewrite ? List.of(term) : List.of()));
        Term hole = Terms.variables(focus).get(HOLE);
        if (hole == null) {
            throw context.span().failure("a context needs a variable named HOLE in its computation");
        }
        if (rewrites.isEmpty()) {
            return hole;
        }
        if (rewrites.size() > 1 || !Terms.same(rewrites.getFirst().children().getFirst(), hole)) {
            throw rewrites.getLast().span().failure("a context can have one rewrite, and only of HOLE");
        }
        return rewrites.getFirst().children().getLast();
    }

    private Term freezer(Term whole) {
        Map<String, Term.Variable> kept = Terms.variables(whole);
        kept.remove(HOLE);
        String stem = "#freezer" + (whole instanceof Term.Apply apply ? apply.label() : "");
        int number = whole.children().stream().map(Contexts::hasHole).toList().indexOf(true);
        number = Math.max(0, number);
        while (!freezers.add(stem + number)) {
            number++;
        }
        String label = stem + number + "_";
        List<String> sorts = Collections.nCopies(kept.size(), Sorts.K);
        Production production =
                Production.call(Sorts.ITEM, label, sorts, label, Attributes.flags("generated"), whole.span());
        return new Term.Apply(production, new ArrayList<>(kept.values()), whole.span());
    }

    private static boolean hasHole(Term term) {
        return Terms.variables(term).containsKey(HOLE);
    }
}
