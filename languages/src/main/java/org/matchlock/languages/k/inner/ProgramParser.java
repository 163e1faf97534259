package org.matchlock.languages.k.inner;

import java.util.BitSet;
import java.util.List;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.syntax.parse.Forest;
import org.matchlock.syntax.parse.SyntaxError;
import org.matchlock.syntax.parse.Tree;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Parses programs: text in a module's own syntax, without variables. */
public final class ProgramParser {
    private final Signature scope;
    private final Source source;
    private final Annotations annotations;

    private ProgramParser(Signature scope, Source source, Annotations annotations) {
        this.scope = scope;
        this.source = source;
        this.annotations = annotations;
    }

    /** The definition's signature decides whether the term keeps locations and ambiguities, unless shifting settles those. */
    public static Term parse(
            Modules modules, String module, Signature definition, Source source, String sort, boolean shifts) {
        Signature scope = modules.programScope(module);
        Span text = new Span(source, 0, source.text().length());
        if (!scope.sorts().contains(sort)) {
            throw new InputException("module " + module + " has no sort " + sort + " to parse input as");
        }
        Forest forest = forest(scope, modules.signature("DEFAULT-LAYOUT"), text, sort);
        return new ProgramParser(scope, source, new Annotations(definition, shifts)).term(forest, sort);
    }

    /** A list stands as an item only in a program that has no other reading. */
    private static Forest forest(Signature scope, Signature layout, Span text, String sort) {
        Vocabulary vocabulary = Vocabulary.of(List.of(text));
        try {
            return ProgramGrammar.parser(scope, layout, vocabulary, false).parse(text.source(), 0, text.end(), sort);
        } catch (SyntaxError _) {
            return ProgramGrammar.parser(scope, layout, vocabulary, true).parse(text.source(), 0, text.end(), sort);
        }
    }

    /** Nearly all of a program has one reading, whose sorts the parser has checked already. */
    private Term term(Forest forest, String sort) {
        List<Tree> trees = forest.alternatives();
        Form form = (Form) trees.getFirst().production().payload();
        Production production = form.production();
        if (trees.size() > 1 || !isOrdinary(production) || annotations.hasLocations()) {
            return disambiguate(forest, sort);
        }
        Span span = new Span(source, forest.start(), forest.end());
        if (production.isToken()) {
            return new Term.Token(span.text(), production.sort(), span);
        }
        List<Forest> parts = trees.getFirst().children();
        Term[] children = new Term[production.argumentSorts().size()];
        for (int i = 0; i < parts.size(); i++) {
            children[i] = term(parts.get(i), production.argumentSorts().get(i));
        }
        if (form.kind() == Form.Kind.LAST_ELEMENT) {
            children[1] = Terms.apply(scope.terminator(production.sort()), span);
        }
        return production.isBracket() ? children[0] : Terms.apply(production, span, children);
    }

    /** Not parametric, and no notation such as {@code ~>} that has a kind of term to itself. */
    private static boolean isOrdinary(Production production) {
        return production.parameters().isEmpty()
                && !production.sort().equals(Sorts.K)
                && !production.sort().endsWith("}");
    }

    private Term disambiguate(Forest forest, String sort) {
        ForestReader reader = new ForestReader(scope, source);
        Choice root = reader.read(forest);
        Expectation expected = Expectation.within(sort);
        SortOrder order = scope.order();
        TermBuilder.Built built = new TermBuilder(scope, order, List.of(), annotations).build(root, expected);
        if (built.term() == null) {
            Diagnostic rejection = reader.rejection();
            SortConflict conflict = new SortConflict(order, new GreatestSorts(order, order), Box.of(0, new BitSet()));
            throw (rejection != null ? rejection : conflict.explain(root, expected)).exception();
        }
        if (!built.ambiguity().isEmpty()) {
            List<Term> readings = built.ambiguity();
            throw new Preferences(scope)
                    .ambiguity(readings.get(0), readings.get(1))
                    .exception();
        }
        return built.term();
    }
}
