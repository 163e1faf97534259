package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Builds the term that a text means once its variables have sorts. */
final class TermBuilder {
    /**
     * The term, or null if no reading is well sorted. An ambiguity is an error only if this part is
     * used in the end, so its two readings are carried along.
     */
    record Built(@Nullable Term term, List<Term> ambiguity) {
        static final Built NONE = new Built(null, List.of());
    }

    private final Signature scope;
    private final SortOrder written;
    private final List<String> variableSorts;
    private final Annotations annotations;
    private final Preferences preferences;
    private final Memo<Built> memo = new Memo<>();

    TermBuilder(Signature scope, SortOrder written, List<String> variableSorts, Annotations annotations) {
        this.scope = scope;
        this.written = written;
        this.variableSorts = variableSorts;
        this.annotations = annotations;
        this.preferences = new Preferences(scope);
    }

    Built build(Choice choice, Expectation expected) {
        Built built = memo.get(choice, expected);
        if (built != null) {
            return built;
        }
        List<Built> candidates = new ArrayList<>(1);
        for (Reading reading : choice.readings()) {
            candidates.add(build(reading, expected));
        }
        built = choose(candidates);
        if (built.term() != null && !scope.order().isSubsort(sort(built.term()), expected.sort())) {
            built = new Built(fit(built.term(), expected.sort()), built.ambiguity());
        }
        if (built.term() != null && annotations.locates(expected.sort()) && !Terms.is(built.term(), "#location")) {
            built = new Built(annotations.located(built.term(), expected.sort()), built.ambiguity());
        }
        return memo.put(choice, expected, built);
    }

    Built choose(List<Built> candidates) {
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        List<Term> terms = new ArrayList<>();
        IdentityHashMap<Term, Built> origins = new IdentityHashMap<>();
        for (Built candidate : candidates) {
            if (candidate.term() != null) {
                terms.add(candidate.term());
                origins.put(candidate.term(), candidate);
            }
        }
        List<Term> best = terms.size() < 2 ? terms : preferences.best(terms);
        if (best.size() < 2) {
            return best.isEmpty() ? Built.NONE : origins.getOrDefault(best.getFirst(), Built.NONE);
        }
        Term kept = annotations.ambiguity(best);
        if (kept != null) {
            return new Built(kept, List.of());
        }
        // A smaller ambiguity inside is easier to read, and usually has the same cause.
        Built first = origins.getOrDefault(best.getFirst(), Built.NONE);
        return first.ambiguity().isEmpty() ? new Built(best.getFirst(), best) : first;
    }

    private Built build(Reading reading, Expectation expected) {
        if (reading instanceof Reading.Variable variable) {
            String sort = variableSorts.get(variable.index());
            return expected.variableSorts(written).get(written.index(sort))
                    ? new Built(new Term.Variable(variable.name(), sort, variable.span()), List.of())
                    : Built.NONE;
        }
        if (!expected.admits(reading, written)) {
            return Built.NONE;
        }
        List<Term> children = new ArrayList<>(reading.children().size());
        List<Term> ambiguity = List.of();
        for (Choice choice : reading.children()) {
            Built child = build(choice, expected.forChild(reading, children.size()));
            if (child.term() == null) {
                return Built.NONE;
            }
            children.add(child.term());
            ambiguity = ambiguity.isEmpty() ? child.ambiguity() : ambiguity;
        }
        return new Built(assemble(reading, children), ambiguity);
    }

    private Term assemble(Reading reading, List<Term> children) {
        Span span = reading.span();
        if (reading instanceof Reading.Token token) {
            return annotations.located(new Term.Token(token.text(), token.sort(), span), token.sort());
        }
        if (reading instanceof Reading.Cell cell) {
            return new Term.Cell(cell.production(), cell.openLeft(), children.getFirst(), cell.openRight(), span);
        }
        if (!(reading instanceof Reading.Node node) || node.production().isBracket()) {
            return children.getFirst();
        }
        Production production = node.production();
        return switch (production.label()) {
            case "#KRewrite" -> new Term.Rewrite(children.get(0), children.get(1), span);
            case "#KAs" -> new Term.As(children.get(0), children.get(1), span);
            case "#KSequence", "#EmptyK" -> Terms.sequence(children, span);
            case "#cells", "#noCells" -> Terms.bag(children, span);
            default -> annotations.located(new Term.Apply(production, children, span), production.sort());
        };
    }

    /** The sort of a term, as far as it decides whether the term is a list's only element. */
    private String sort(Term term) {
        return term instanceof Term.Rewrite ? Sorts.BOTTOM : scope.sortOf(term);
    }

    /** A parametric term whose parts have no least common sort takes the sort of its position. */
    private Term fit(Term term, String expected) {
        if (term instanceof Term.Apply apply
                && apply.production().isPolymorphic()
                && sort(term).equals(Sorts.ITEM)
                && !Sorts.isAuxiliary(expected)) {
            Production instance =
                    apply.production().substitute(Map.of(apply.production().sort(), expected));
            return new Term.Apply(instance, apply.children(), apply.span());
        }
        return asList(term, expected);
    }

    /** The list of one element that the term stands for, or the term if there is no such list. */
    private Term asList(Term element, String expected) {
        String sort = sort(element);
        Production best = null;
        for (Production list : scope.lists()) {
            if (scope.order().isSubsort(list.sort(), expected)
                    && written.isSubsort(sort, list.argumentSorts().getFirst())
                    && (best == null || scope.order().isSubsort(list.sort(), best.sort()))) {
                best = list;
            }
        }
        if (best == null) {
            return element;
        }
        String inner = best.argumentSorts().getFirst();
        boolean isDirect = scope.order().isSubsort(sort, inner) || inner.equals(expected);
        Term end = Terms.apply(scope.terminator(best.sort()), element.span());
        return Terms.apply(best, element.span(), isDirect ? element : asList(element, inner), end);
    }
}
