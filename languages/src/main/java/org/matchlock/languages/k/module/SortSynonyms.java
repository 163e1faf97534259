package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;

/** Replaces each sort synonym in a production by the sort it stands for. */
final class SortSynonyms {
    private SortSynonyms() {}

    static Modules resolve(Modules modules) {
        if (synonyms(modules.all()).isEmpty()) {
            return modules;
        }
        Modules resolved = modules;
        for (KModule module : modules.all()) {
            Map<String, String> synonyms = synonyms(modules.closure(module.name()));
            List<Sentence> sentences = new ArrayList<>();
            for (Sentence sentence : module.sentences()) {
                sentences.add(sentence instanceof Production p ? p.substitute(synonyms) : sentence);
            }
            resolved = resolved.with(module.withSentences(sentences));
        }
        return resolved;
    }

    private static Map<String, String> synonyms(Collection<KModule> modules) {
        Map<String, String> synonyms = new HashMap<>();
        for (KModule module : modules) {
            for (Sentence sentence : module.sentences()) {
                if (sentence instanceof Sentence.SortSynonym synonym) {
                    synonyms.put(synonym.name(), synonyms.getOrDefault(synonym.sort(), synonym.sort()));
                }
            }
        }
        return synonyms;
    }
}
