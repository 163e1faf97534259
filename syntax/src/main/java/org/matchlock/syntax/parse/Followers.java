package org.matchlock.syntax.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.grammar.Scanner;

/**
 * Decides whether a token can follow a finished production in its actual context.
 *
 * <p>Earley's algorithm finishes every suffix of a right-recursive list after each element, which is
 * quadratic. With this exact lookahead a list is finished only where the next token could follow
 * it. Each question is answered once, which keeps the whole linear for LR(1) grammars.
 */
final class Followers {
    /** A production that started at a position, with the earlier ones that it could finish. */
    private static final class Question {
        final int origin;
        final int production;
        final Deque<Item> enclosing = new ArrayDeque<>(2);

        Question(int origin, int production) {
            this.origin = origin;
            this.production = production;
        }
    }

    private final Chart chart;
    private final Tables tables;

    /** By origin: each answered question as {@link #key}, negated if the answer was no. */
    private final long[] @Nullable [] answers;

    Followers(Chart chart) {
        this.chart = chart;
        this.tables = chart.tables;
        this.answers = new long[chart.waiting.length][];
    }

    boolean canFollow(Item finished, int token) {
        long known = answer(finished, token);
        if (known != 0) {
            return known > 0;
        }
        Deque<Question> open = new ArrayDeque<>();
        boolean found = ask(finished, token, open);
        while (!open.isEmpty()) {
            Item enclosing = found ? null : open.getFirst().enclosing.poll();
            if (enclosing == null) {
                remember(open.pop(), token, found);
            } else {
                found = ask(enclosing, token, open);
            }
        }
        return found;
    }

    /** Whether the token is seen to follow at once. A new question is left on the stack. */
    private boolean ask(Item item, int token, Deque<Question> open) {
        long known = answer(item, token);
        if (known != 0) {
            return known > 0;
        }
        Question question = new Question(item.origin, item.slot.production);
        open.push(question);
        List<Integer> finished = new ArrayList<>(List.of(question.production));
        for (int i = 0; i < finished.size(); i++) {
            if (isTakenAtOrigin(question, finished.get(i), token, finished)) {
                return true;
            }
        }
        return false;
    }

    /** Looks at each parent of a production, and collects the parents that it would finish. */
    private boolean isTakenAtOrigin(Question question, int production, int token, List<Integer> finished) {
        int origin = question.origin;
        if (origin == 0 && token == Scanner.END && chart.goal.allows(production)) {
            return true;
        }
        for (Item parent : chart.waiting[origin]) {
            if (parent.origin == origin) {
                if (takes(parent.slot, production, token, finished)) {
                    return true;
                }
            } else if (tables.choice(parent.slot).allows(production)) {
                Tables.Reach reach = tables.reach(parent.slot.next, token);
                if (reach == Tables.Reach.TAKES_TOKEN) {
                    return true;
                } else if (reach == Tables.Reach.ONLY_ENDS) {
                    question.enclosing.add(parent);
                }
            }
        }
        for (Slot parent : tables.continuingWith(token)) {
            if (chart.predicted[origin].has(parent.production) && takes(parent, production, token, finished)) {
                return true;
            }
        }
        return false;
    }

    private boolean takes(Slot parent, int production, int token, List<Integer> finished) {
        if (!tables.choice(parent).allows(production)) {
            return false;
        }
        Tables.Reach reach = tables.reach(parent.next, token);
        if (reach == Tables.Reach.ONLY_ENDS && !finished.contains(parent.production)) {
            finished.add(parent.production);
        }
        return reach == Tables.Reach.TAKES_TOKEN;
    }

    /** Positive for yes, negative for no, and zero if the question is new. */
    private long answer(Item item, int token) {
        long[] known = answers[item.origin];
        long key = key(item.slot.production, token);
        for (int i = 0; known != null && i < known.length; i++) {
            if (known[i] == key || known[i] == -key) {
                return known[i];
            }
        }
        return 0;
    }

    private void remember(Question question, int token, boolean follows) {
        long[] known = answers[question.origin];
        long[] more = known == null ? new long[1] : Arrays.copyOf(known, known.length + 1);
        more[more.length - 1] = follows ? key(question.production, token) : -key(question.production, token);
        answers[question.origin] = more;
    }

    private static long key(int production, int token) {
        return ((production + 1L) << 32) + token;
    }
}
