package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.syntax.source.InputException;

/** The modules of a definition by name. All imports exist, and none is circular. */
public final class Modules {
    /** The module with the notation that every rule may use. */
    public static final String RULE_NOTATION = "RULE-NOTATION";

    private final Map<String, KModule> byName;

    Modules(Map<String, KModule> byName) {
        this.byName = byName;
    }

    public Collection<KModule> all() {
        return Collections.unmodifiableCollection(byName.values());
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public KModule get(String name) {
        KModule module = byName.get(name);
        if (module == null) {
            throw new InputException("there is no module " + name);
        }
        return module;
    }

    /** These modules, with one added or replaced. */
    public Modules with(KModule module) {
        Map<String, KModule> copy = new LinkedHashMap<>(byName);
        copy.put(module.name(), module);
        return new Modules(copy);
    }

    /** These modules, with more sentences at the end of one. */
    public Modules extend(String name, List<? extends Sentence> extra) {
        List<Sentence> sentences = new ArrayList<>(get(name).sentences());
        sentences.addAll(extra);
        return with(get(name).withSentences(sentences));
    }

    /** The named modules and all that they import, each after its imports. */
    public List<KModule> closure(String... names) {
        Map<String, KModule> closure = new LinkedHashMap<>();
        for (String name : names) {
            collect(name, false, closure);
        }
        return new ArrayList<>(closure.values());
    }

    /** Everything that the named modules contain, private or not. */
    public Signature signature(String... names) {
        List<Sentence> sentences = sentences(closure(names));
        return new Signature(sentences, sentences);
    }

    /** The syntax that a rule of the module may use. */
    public Signature ruleScope(String name) {
        return scope(List.of(RULE_NOTATION, name));
    }

    /** The syntax of programs: that of the module, and of each {@code M-PROGRAM-PARSING} for an M. */
    public Signature programScope(String name) {
        List<String> roots = new ArrayList<>(List.of(name));
        for (KModule module : closure(name)) {
            if (has(module.name() + "-PROGRAM-PARSING")) {
                roots.add(module.name() + "-PROGRAM-PARSING");
            }
        }
        return scope(roots);
    }

    private Signature scope(List<String> roots) {
        Map<String, KModule> seen = new LinkedHashMap<>();
        for (String root : roots) {
            for (KModule.Import imported : get(root).imports()) {
                collect(imported.module(), true, seen);
            }
            seen.put(root, get(root));
        }
        List<Sentence> visible = new ArrayList<>();
        for (KModule module : seen.values()) {
            boolean isRoot = roots.contains(module.name());
            for (Sentence sentence : module.sentences()) {
                if (isRoot || module.exports(sentence)) {
                    visible.add(sentence);
                }
            }
        }
        return new Signature(visible, sentences(closure(roots.toArray(new String[0]))));
    }

    private void collect(String name, boolean publicOnly, Map<String, KModule> into) {
        if (into.containsKey(name)) {
            return;
        }
        KModule module = get(name);
        for (KModule.Import imported : module.imports()) {
            if (imported.isPublic() || !publicOnly) {
                collect(imported.module(), publicOnly, into);
            }
        }
        into.put(name, module);
    }

    private static List<Sentence> sentences(List<KModule> modules) {
        List<Sentence> sentences = new ArrayList<>();
        for (KModule module : modules) {
            sentences.addAll(module.sentences());
        }
        return sentences;
    }
}
