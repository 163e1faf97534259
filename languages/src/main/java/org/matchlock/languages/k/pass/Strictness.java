package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;

/** Turns {@code strict} and {@code seqstrict} into contexts, and {@code hybrid} into equations. */
final class Strictness {
    /** An argument to evaluate, and the context aliases that say where; none means anywhere. */
    private record Hole(int index, List<String> aliases) {}

    private final Signature signature;
    private final Standard standard;
    private final List<Rule> aliases;

    Strictness(Signature signature, List<Rule> aliases) {
        this.signature = signature;
        this.standard = new Standard(signature);
        this.aliases = aliases;
    }

    List<Rule> sentences(Production declared) {
        List<Rule> sentences = new ArrayList<>();
        if (declared.has("strict") || declared.has("seqstrict") || declared.has("hybrid")) {
            for (Production instance : signature.instances(declared)) {
                if (!instance.parameters().isEmpty()) {
                    throw declared.span().failure("strictness is not supported for a production over any sort");
                }
                sentences.addAll(ofInstance(instance));
            }
        }
        return sentences;
    }

    private List<Rule> ofInstance(Production production) {
        List<Rule> sentences = new ArrayList<>();
        List<Hole> earlier = new ArrayList<>();
        for (Hole hole : holes(production)) {
            for (Rule alias : aliases(hole, production)) {
                sentences.add(context(production, hole, production.has("seqstrict") ? earlier : List.of(), alias));
            }
            earlier.add(hole);
        }
        if (production.has("hybrid")) {
            List<String> sorts = production.attributes().words("hybrid");
            for (String sort : sorts.isEmpty() ? List.of(Sorts.RESULT) : sorts) {
                sentences.add(hybrid(production, earlier, sort));
            }
        }
        return sentences;
    }

    private Rule context(Production production, Hole hole, List<Hole> evaluated, Rule alias) {
        Span span = production.span();
        Attributes attributes = production
                .attributes()
                .only("result")
                .withAll(alias.attributes().without("context"))
                .with("label", production.label() + (hole.index() + 1));
        Term.Apply general = Standard.general(production, VariableNames.avoiding(alias));
        Term requires = alias.requires();
        for (Hole done : evaluated) {
            String result = attributes.get("result", Sorts.RESULT);
            requires = standard.and(requires, standard.is(result, general.child(done.index()), span));
        }
        String sort = production.argumentSorts().get(hole.index());
        Term variable = new Term.Variable(Contexts.HOLE, sort.equals(Sorts.K) ? Sorts.ITEM : sort, span);
        List<Term> arguments = new ArrayList<>(general.children());
        arguments.set(hole.index(), wrapped(variable, alias));
        Map<String, Term> here = Map.of("HERE", general.withChildren(arguments));
        return new Rule(Sentence.Kind.CONTEXT, alias.body(), requires, null, attributes, "", span)
                .map(term -> Terms.substitute(term, here));
    }

    /** The hole, rewritten to the wrapper that the alias's {@code context} attribute names. */
    private Term wrapped(Term hole, Rule alias) {
        String label = alias.attributes().get("context");
        if (label == null) {
            return hole;
        }
        for (Production wrapper : signature.productions()) {
            boolean named = wrapper.tags().contains(label) || wrapper.isTerminal(0, label);
            if (named && wrapper.isSymbol() && wrapper.argumentSorts().size() == 1) {
                return new Term.Rewrite(hole, Terms.apply(wrapper, hole.span(), hole), hole.span());
            }
        }
        throw alias.span().failure("there is no symbol '" + label + "' with one argument");
    }

    private Rule hybrid(Production production, List<Hole> holes, String sort) {
        Span span = production.span();
        Term.Apply general = Standard.general(production, new VariableNames(List.of()));
        Term requires = null;
        for (Hole hole : holes) {
            requires = standard.and(requires, standard.is(sort, general.child(hole.index()), span));
        }
        return Standard.rule(standard.is(sort, general, span), Standard.truth(true, span), Attributes.NONE, span)
                .withRequires(requires);
    }

    private List<Rule> aliases(Hole hole, Production production) {
        Span span = production.span();
        if (hole.aliases().isEmpty()) {
            Term here = new Term.Variable("HERE", Sorts.K, span);
            return List.of(new Rule(Sentence.Kind.CONTEXT_ALIAS, here, null, null, Attributes.NONE, "", span));
        }
        List<Rule> found = new ArrayList<>();
        for (String name : hole.aliases()) {
            int before = found.size();
            for (Rule alias : aliases) {
                String label = alias.attributes().get("label", "");
                if (name.equals(label) || name.equals(alias.module() + "." + label)) {
                    found.add(alias);
                }
            }
            if (found.size() == before) {
                throw span.failure("there is no context alias [" + name + "]");
            }
        }
        return found;
    }

    /** Reads "", "1, 2", "alias" or "alias; 1; other; 2". */
    private static List<Hole> holes(Production production) {
        String text = production.attributes().get(production.has("strict") ? "strict" : "seqstrict");
        if (text == null) {
            return List.of();
        }
        List<String> parts = new ArrayList<>(List.of(text.split(";", -1)));
        if (parts.size() == 1) {
            parts.add(!text.isEmpty() && Character.isDigit(text.charAt(0)) ? 0 : 1, "");
        }
        if (parts.size() % 2 != 0) {
            throw production.span().failure("write strictness as (alias; positions; alias; positions)");
        }
        List<Hole> holes = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            for (int index : positions(parts.get(i + 1), production)) {
                holes.add(new Hole(index, Attributes.wordsOf(parts.get(i))));
            }
        }
        return holes;
    }

    private static List<Integer> positions(String text, Production production) {
        List<String> all = new ArrayList<>();
        for (int i = 1; i <= production.argumentSorts().size(); i++) {
            all.add(Integer.toString(i));
        }
        List<Integer> indices = new ArrayList<>();
        for (String word : text.isBlank() ? all : Attributes.wordsOf(text)) {
            if (!all.contains(word)) {
                throw production
                        .span()
                        .failure("cannot be strict in argument " + word + ": the production has " + all.size());
            }
            indices.add(all.indexOf(word));
        }
        return indices;
    }
}
