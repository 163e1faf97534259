package org.matchlock.languages.k;

import java.util.List;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.syntax.source.Diagnostics;

/** Refuses productions that would pass for the built-in notation, before any rule is parsed. */
final class ReservedNames {
    private ReservedNames() {}

    static void check(Modules modules, Diagnostics diagnostics) {
        Signature notation = modules.signature(Modules.RULE_NOTATION);
        for (KModule module : modules.all()) {
            for (Sentence sentence : SourceFiles.isLibrary(module.span()) ? List.<Sentence>of() : module.sentences()) {
                if (sentence instanceof Production production) {
                    check(production, notation, diagnostics);
                }
            }
        }
        diagnostics.throwIfErrors();
    }

    /** The logic writes {@code ~>} with these symbols. */
    private static boolean passesForSequencing(Production production) {
        return production.sort().equals(Sorts.K)
                && List.of("append", "kseq", "dotk").contains(production.label());
    }

    private static void check(Production production, Signature notation, Diagnostics diagnostics) {
        if (notation.production(production.label()) != null
                || List.of("#variable", "#KToken").contains(production.label())
                || passesForSequencing(production)) {
            diagnostics.add(production.span().error("the symbol " + production.label() + " is reserved"));
        }
        for (String attribute : List.of("cell", "parentCell", "generated", "imported", Builtins.CONNECTIVE)) {
            if (production.has(attribute)) {
                diagnostics.add(production.span().error("the attribute '" + attribute + "' is reserved"));
            }
        }
    }
}
