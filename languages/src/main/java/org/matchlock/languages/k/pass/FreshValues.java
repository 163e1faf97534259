package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;

/** Replaces each {@code !X} by the value that its sort's generator makes from an unused number. */
final class FreshValues {
    private static final Production LET = Production.call(
            Sorts.K, Builtins.LET, Collections.nCopies(3, Sorts.K), Builtins.LET, Attributes.NONE, Span.NONE);

    private final Signature signature;
    private final Standard standard;
    private final CellDeclaration counter;

    FreshValues(Signature signature, Configuration configuration) {
        this.signature = signature;
        this.standard = new Standard(signature);
        this.counter = configuration.counter();
    }

    /** The rule without fresh variables. The cell that draws the numbers is added to the list. */
    Rule inStep(Rule rule, VariableNames names, List<Term> cells) {
        List<Term.Variable> fresh = freshIn(rule.variables());
        Span span = rule.span();
        boolean mentionsCounter = Terms.contains(rule.body(), this::isCounter);
        if (!fresh.isEmpty() && mentionsCounter) {
            throw fresh.getFirst().span().failure("a rule with a fresh variable cannot name <generatedCounter>");
        }
        if (fresh.isEmpty() && (mentionsCounter || rule.kind() != Sentence.Kind.CLAIM)) {
            return rule;
        }
        Term next = names.variable("_Gen", Sorts.INT, span);
        Map<String, Term> values = new HashMap<>();
        for (Term.Variable variable : fresh) {
            values.put(variable.name(), generate(variable, plus(next, values.size())));
        }
        // A claim says nothing of how many fresh values the run draws.
        Term after = fresh.isEmpty() ? names.variable("?_Gen", Sorts.INT, span) : plus(next, fresh.size());
        cells.add(counter.around(new Term.Rewrite(next, after, span), false, span));
        return rule.map(term -> Terms.substitute(term, values));
    }

    /** An equation has no counter cell to rewrite, so it draws its numbers through a hook. */
    Rule inEquation(Rule rule, VariableNames names) {
        Rule result = rule;
        for (Term.Variable variable : freshIn(rule.variables()).reversed()) {
            if (!(result.body() instanceof Term.Rewrite(Term left, Term right, Span span))) {
                throw variable.span().failure("an equation with a fresh variable needs its rewrite at the top");
            }
            Attributes marks = Attributes.flags("function", "impure").with("hook", "KREFLECTION.freshNumber");
            Production draw = Production.call(Sorts.INT, "#freshNumber", List.of(), "#freshNumber", marks, span);
            Term value = generate(variable, Terms.apply(draw, span));
            Term named = names.variable("Fresh", variable.sort(), span);
            Term inner = Terms.substitute(right, Map.of(variable.name(), named));
            result = result.withBody(new Term.Rewrite(left, Terms.apply(LET, span, named, value, inner), span));
        }
        return result;
    }

    /** The initial configuration with its fresh values drawn, and the counter set past them. */
    Term inInitial(Term configuration) {
        Map<String, Term> values = new HashMap<>();
        Term drawn = Terms.bottomUp(configuration, term -> {
            if (!(term instanceof Term.Variable variable) || !variable.isFresh()) {
                return term;
            }
            String key = variable.isAnonymous() ? "#" + values.size() : variable.name();
            values.putIfAbsent(key, generate(variable, Standard.number(values.size(), term.span())));
            return values.getOrDefault(key, term);
        });
        Term count = Standard.number(values.size(), configuration.span());
        return Terms.bottomUp(drawn, term -> isCounter(term) ? term.withChildren(List.of(count)) : term);
    }

    private boolean isCounter(Term term) {
        return term instanceof Term.Cell cell && cell.name().equals(counter.name());
    }

    private Term plus(Term number, int offset) {
        Span span = number.span();
        return offset == 0 ? number : standard.apply("_+Int_", span, number, Standard.number(offset, span));
    }

    private Term generate(Term.Variable variable, Term number) {
        for (Production production : signature.productions()) {
            if (production.has("freshGenerator") && production.sort().equals(variable.sort())) {
                boolean isIdentity = variable.sort().equals(Sorts.INT) && SourceFiles.isLibrary(production.span());
                return isIdentity ? number : Terms.apply(production, variable.span(), number);
            }
        }
        throw variable.span()
                .failure("sort " + variable.sort()
                        + " has no [freshGenerator] function; is the variable's sort missing?");
    }

    private static List<Term.Variable> freshIn(Map<String, Term.Variable> variables) {
        List<Term.Variable> fresh = new ArrayList<>(variables.values());
        fresh.removeIf(variable -> !variable.isFresh());
        return fresh;
    }
}
