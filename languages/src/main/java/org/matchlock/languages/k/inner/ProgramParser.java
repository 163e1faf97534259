package org.matchlock.languages.k.inner;

import java.util.BitSet;
import java.util.List;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.parse.Parser;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Parses programs: text in a module's own syntax, without variables. */
public final class ProgramParser {
    private ProgramParser() {}

    /** The definition's signature decides whether the term keeps locations and ambiguities. */
    public static Term parse(Modules modules, String module, Signature definition, Source source, String sort) {
        Signature scope = modules.programScope(module);
        Span text = new Span(source, 0, source.text().length());
        if (!scope.sorts().contains(sort)) {
            throw new InputException("module " + module + " has no sort " + sort + " to parse input as");
        }
        Parser parser = ProgramGrammar.parser(scope, modules.signature("DEFAULT-LAYOUT"), Vocabulary.of(List.of(text)));
        ForestReader reader = new ForestReader(scope, source);
        Choice root = reader.read(parser.parse(source, 0, text.end(), sort));
        Expectation expected = Expectation.within(sort);
        SortOrder order = scope.order();
        TermBuilder.Built built =
                new TermBuilder(scope, order, List.of(), new Annotations(definition)).build(root, expected);
        if (built.term() == null) {
            Diagnostic rejection = reader.rejection();
            throw (rejection != null
                            ? rejection
                            : new SortConflict(order, new GreatestSorts(order, order), Box.of(0, new BitSet()))
                                    .explain(root, expected))
                    .exception();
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
