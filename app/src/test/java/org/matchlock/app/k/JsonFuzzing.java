package org.matchlock.app.k;

import org.matchlock.syntax.source.Source;

/** Opens the reader of terms in JSON to the fuzzer. */
public final class JsonFuzzing {
    private JsonFuzzing() {}

    public static Source toKast(Source json) {
        return JsonInput.toKast(json);
    }
}
