package org.matchlock.languages.k;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.cache.Snapshot;
import org.matchlock.languages.k.module.Options;

/**
 * What to compile: a definition and, for a proof, a specification on top of it.
 *
 * @param stored the sources and parses of an earlier compilation of the same definition
 */
record Request(
        Path file,
        Options options,
        @Nullable Snapshot stored,
        @Nullable Specification specification) {

    /** A file of claims. The options give its main module, and where and how to read it. */
    record Specification(Path file, Options options) {}
}
