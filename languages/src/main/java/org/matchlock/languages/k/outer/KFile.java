package org.matchlock.languages.k.outer;

import java.util.List;

/** The contents of one source file. */
public record KFile(List<Requirement> requirements, List<KModule> modules) {
    public record Requirement(String path, Span span) {}
}
