package org.matchlock.app.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;

/** What happened on a path, newest first: a branch that was taken, or a node that was freed. */
record Trail(
        Pattern site,
        Pattern value,
        boolean frees,
        @Nullable Trail earlier) {
    static List<Trail> inOrder(@Nullable Trail newest) {
        List<Trail> all = new ArrayList<>();
        for (Trail next = newest; next != null; next = next.earlier) {
            all.add(next);
        }
        return all.reversed();
    }
}
