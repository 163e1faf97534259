package org.matchlock.app.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values in the order in which they come. */
final class Pool<T> {
    private final Map<T, Integer> numbers = new LinkedHashMap<>();

    int add(T value) {
        return numbers.computeIfAbsent(value, _ -> numbers.size());
    }

    List<Integer> addAll(List<T> values) {
        return values.stream().map(this::add).toList();
    }

    List<T> values() {
        return List.copyOf(numbers.keySet());
    }
}
