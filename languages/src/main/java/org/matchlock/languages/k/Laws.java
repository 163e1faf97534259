package org.matchlock.languages.k;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.rewriting.RewriteRule;

/** Chooses, for a proof, among the library's lemmas on the operations that the prover only evaluates. */
public final class Laws {
    static final String FILE = "laws.k";

    private Laws() {}

    /** Whether a lemma comes with the library. */
    public static boolean isLaw(RewriteRule lemma) {
        return lemma.location().file().equals("library:" + FILE);
    }

    /** The modules, with the laws about those words that some text has. The others would only take time to parse. */
    static Modules importInto(String specification, Modules modules, Collection<String> texts) {
        List<KModule> seen = modules.closure(specification);
        KModule extended = modules.get(specification);
        for (KModule laws : modules.all()) {
            String subject = laws.attributes().get("laws-of");
            if (subject != null
                    && seen.stream().anyMatch(module -> module.name().equals(subject))
                    && isMentioned(laws, texts)) {
                extended = extended.importing(laws.name());
            }
        }
        return modules.with(extended);
    }

    private static boolean isMentioned(KModule laws, Collection<String> texts) {
        for (String word : laws.attributes().words("about")) {
            if (texts.stream().anyMatch(text -> text.contains(word))) {
                return true;
            }
        }
        return false;
    }

    /** Drops each law that would rewrite away a symbol on which one of the user's own lemmas matches. */
    static void yieldToLemmas(List<Rule> rules) {
        Set<String> matched = new HashSet<>();
        for (Rule rule : rules) {
            if (rule.attributes().has("simplification") && !SourceFiles.isLibrary(rule.span())) {
                Terms.forEach(
                        Terms.left(rule.body()),
                        term -> matched.add(term instanceof Term.Apply apply ? apply.label() : ""));
            }
        }
        if (!matched.isEmpty()) {
            rules.removeIf(rule -> rewritesOneOf(matched, rule));
        }
    }

    private static boolean rewritesOneOf(Set<String> labels, Rule rule) {
        Term.Apply head = rule.head();
        return SourceFiles.isLibrary(rule.span())
                && rule.attributes().has("simplification")
                && !rule.attributes().has("smt-lemma")
                && head != null
                && labels.contains(head.label());
    }
}
