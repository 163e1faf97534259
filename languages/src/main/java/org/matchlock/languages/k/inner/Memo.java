package org.matchlock.languages.k.inner;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Results by choice and expectation. A choice meets few expectations, so they form a chain. */
final class Memo<T> {
    private record Entry<T>(
            Expectation expectation, T result, @Nullable Entry<T> next) {}

    private final IdentityHashMap<Choice, Entry<T>> entries = new IdentityHashMap<>();

    @Nullable
    T get(Choice choice, Expectation expectation) {
        for (Entry<T> entry = entries.get(choice); entry != null; entry = entry.next()) {
            if (entry.expectation().equals(expectation)) {
                return entry.result();
            }
        }
        return null;
    }

    T put(Choice choice, Expectation expectation, T result) {
        entries.put(choice, new Entry<>(expectation, result, entries.get(choice)));
        return result;
    }
}
