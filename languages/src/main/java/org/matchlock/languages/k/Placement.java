package org.matchlock.languages.k;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.source.Diagnostics;

/**
 * Keeps claims out of a definition, and keeps a specification from changing the semantics that its
 * claims are about. It may add tokens, functions, macros of its own, and lemmas.
 */
final class Placement {
    private static final String ADVICE = "; move this to the definition";

    private final Set<String> definition = new HashSet<>();
    private final List<KModule> specification = new ArrayList<>();
    private final Diagnostics diagnostics;

    /** The second list has the specification's module and all that it imports. */
    Placement(List<KModule> definition, List<KModule> withSpecification, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        definition.forEach(module -> this.definition.add(module.name()));
        for (KModule module : withSpecification) {
            if (!this.definition.contains(module.name()) && !SourceFiles.isLibrary(module.span())) {
                specification.add(module);
            }
        }
    }

    void check(List<Rule> rules) {
        Set<String> modules = new HashSet<>();
        Set<String> ownLabels = new HashSet<>();
        for (KModule module : specification) {
            modules.add(module.name());
            for (Sentence sentence : module.sentences()) {
                check(sentence);
                ownLabels.addAll(sentence instanceof Production production ? Set.of(production.label()) : Set.of());
            }
        }
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            boolean isOwnMacro = rule.isMacro() && head != null && ownLabels.contains(head.label());
            if (rule.kind() == Sentence.Kind.CLAIM) {
                if (definition.contains(rule.module())) {
                    diagnostics.add(
                            rule.span().error("a claim belongs in a specification for kprove, not in the definition"));
                }
            } else if (modules.contains(rule.module()) && !rule.attributes().has("simplification") && !isOwnMacro) {
                diagnostics.add(
                        rule.span().error("a specification can have only claims and [simplification] rules" + ADVICE));
            }
        }
    }

    private void check(Sentence sentence) {
        if (sentence instanceof Production production && !isHarmless(production)) {
            diagnostics.add(
                    sentence.span().error("a specification can declare only tokens, functions and macros" + ADVICE));
        } else if (sentence instanceof Sentence.Bubble bubble && bubble.kind() == Sentence.Kind.CONFIGURATION) {
            diagnostics.add(sentence.span().error("a specification cannot have a configuration" + ADVICE));
        }
    }

    private static boolean isHarmless(Production production) {
        boolean evaluates = production.has("strict") || production.has("seqstrict") || production.has("hybrid");
        return !evaluates
                && (production.isToken()
                        || production.isBracket()
                        || production.isFunction()
                        || production.attributes().isMacro());
    }
}
