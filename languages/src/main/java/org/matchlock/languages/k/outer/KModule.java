package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.List;

/** A module as written. The span is that of its name. */
public record KModule(String name, Attributes attributes, List<Import> imports, List<Sentence> sentences, Span span) {

    /** An import, with the module's default visibility already applied. */
    public record Import(String module, boolean isPublic, Span span) {}

    /** Whether modules that import this one see the sentence's syntax. */
    public boolean exports(Sentence sentence) {
        return attributes.has("private")
                ? sentence.attributes().has("public")
                : !sentence.attributes().has("private");
    }

    public KModule withSentences(List<Sentence> replacement) {
        return new KModule(name, attributes, imports, replacement, span);
    }

    public KModule importing(String module) {
        List<Import> more = new ArrayList<>(imports);
        more.add(new Import(module, true, span));
        return new KModule(name, attributes, more, sentences, span);
    }
}
