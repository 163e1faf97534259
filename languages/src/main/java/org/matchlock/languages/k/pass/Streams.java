package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Gives each cell that is tied to a stream the library's rules for reading or writing it. */
final class Streams {
    private static final String SEPARATORS = " \n\t\r";

    private final Standard standard;
    private final CellDeclaration cell;

    Streams(Signature signature, CellDeclaration cell) {
        this.standard = new Standard(signature);
        this.cell = cell;
    }

    /** The template's rules for this cell, and for input a request for each rule that awaits some. */
    List<Rule> rules(List<Rule> template, List<Rule> userRules) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : template) {
            rules.add(rule.withBody(Terms.bottomUp(rule.body(), this::rename)));
        }
        if (cell.attributes().get("stream", "").equals("stdin")) {
            for (Rule rule : userRules) {
                if (rule.kind() == Sentence.Kind.RULE && Terms.contains(rule.body(), t -> awaited(t) != null)) {
                    rules.add(request(rule));
                }
            }
        }
        return rules;
    }

    private Term rename(Term term) {
        return term instanceof Term.Cell c
                ? new Term.Cell(cell.production(), c.openLeft(), c.content(), c.openRight(), c.span())
                : term;
    }

    /** The rule with no effect but to ask for the next item of input. */
    private Rule request(Rule rule) {
        Rule request = rule.derive(withRequest(rule.body()), rule.attributes().only("priority", "owise"));
        Term requires = rule.requires();
        boolean testsInput = requires != null
                && !request.variables()
                        .keySet()
                        .containsAll(Terms.variables(requires).keySet());
        return testsInput ? request : request.withRequires(requires);
    }

    private Term withRequest(Term term) {
        Term.Variable awaited = awaited(term);
        if (awaited == null) {
            return term instanceof Term.Rewrite ? Terms.left(term) : Terms.mapChildren(term, this::withRequest);
        }
        Span span = term.span();
        Term parse = standard.call(
                "#parseInput", span, Standard.string(awaited.sort(), span), Standard.string(SEPARATORS, span));
        Term buffer = standard.call("#buffer", span, new Term.Variable("_Gen-buffer", Sorts.STRING, span));
        Term ask = new Term.Rewrite(standard.apply(".List", span), standard.apply("ListItem", span, parse), span);
        return cell.around(standard.apply("_List_", span, ask, standard.apply("ListItem", span, buffer)), true, span);
    }

    /** The variable if the term is this cell, matching {@code ListItem(X:Int)} or a string first. */
    private Term.@Nullable Variable awaited(Term term) {
        if (!(term instanceof Term.Cell written) || !written.name().equals(cell.name())) {
            return null;
        }
        Term first = Terms.left(written.content());
        while (Terms.is(first, "_List_")) {
            first = first.children().getFirst();
        }
        return Terms.is(first, "ListItem")
                        && first.children().getFirst() instanceof Term.Variable variable
                        && (variable.sort().equals(Sorts.INT) || variable.sort().equals(Sorts.STRING))
                ? variable
                : null;
    }
}
