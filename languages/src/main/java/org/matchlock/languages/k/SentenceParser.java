package org.matchlock.languages.k;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.matchlock.languages.k.cache.ParseCache;
import org.matchlock.languages.k.inner.RuleParser;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/** Parses the sentences of modules, or takes them from the cache. */
final class SentenceParser {
    private final ParseCache cache;
    private final Diagnostics diagnostics;

    SentenceParser(ParseCache cache, Diagnostics diagnostics) {
        this.cache = cache;
        this.diagnostics = diagnostics;
    }

    /** The initial contents of cells. */
    List<Term> contents(Modules modules, String module, List<Span> texts) {
        ParseCache.Reader cached = cache.reader(() -> modules.signature(Modules.RULE_NOTATION, module));
        List<Term> terms = new ArrayList<>();
        RuleParser parser = null;
        for (Span text : texts) {
            Term term = cached.get(module, text);
            if (term == null) {
                parser = parser != null ? parser : new RuleParser(modules, modules.ruleScope(module), texts);
                term = parser.contents(text);
                cache.put(module, text, term);
            }
            terms.add(term);
        }
        return terms;
    }

    /** The rules, claims and contexts of the modules. Those in error are reported and left out. */
    List<Rule> rules(Modules modules, List<KModule> wanted) {
        List<String> names = new ArrayList<>(List.of(Modules.RULE_NOTATION));
        wanted.forEach(module -> names.add(module.name()));
        ParseCache.Reader cached = cache.reader(() -> modules.signature(names.toArray(new String[0])));
        List<Rule> rules = new ArrayList<>();
        for (KModule module : wanted) {
            parse(modules, module, cached, rules);
        }
        return rules;
    }

    private void parse(Modules modules, KModule module, ParseCache.Reader cached, List<Rule> into) {
        List<Sentence.Bubble> bubbles = new ArrayList<>();
        List<Span> texts = new ArrayList<>();
        for (Sentence sentence : module.sentences()) {
            if (sentence instanceof Sentence.Bubble bubble && bubble.kind() != Sentence.Kind.CONFIGURATION) {
                bubbles.add(bubble);
                texts.add(bubble.body());
            }
        }
        RuleParser parser = null;
        for (Sentence.Bubble bubble : bubbles) {
            Term term = cached.get(module.name(), bubble.body());
            if (term == null && parser == null) {
                parser = new RuleParser(modules, modules.ruleScope(module.name()), texts);
            }
            try {
                if (term == null) {
                    term = Objects.requireNonNull(parser).sentence(bubble);
                    cache.put(module.name(), bubble.body(), term);
                }
                into.add(RuleParser.rule(term, bubble, module));
            } catch (InputException e) {
                diagnostics.addAll(e);
            }
        }
    }
}
