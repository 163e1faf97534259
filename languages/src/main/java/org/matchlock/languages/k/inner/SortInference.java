package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Span;

/**
 * Finds the greatest sorts for a sentence's variables under which some reading is well sorted.
 *
 * <p>The solutions of a reading are a union of {@linkplain Box boxes}: children intersect, and
 * alternatives unite. A first pass keeps one box around each union. That rules out most readings,
 * so that the exact pass has few boxes to multiply.
 */
final class SortInference {
    private static final int MAX_BOXES = 2000;

    private final SortOrder written;

    private final Box bounds;
    private final boolean exact;
    private final Memo<List<Box>> memo = new Memo<>();

    /** The written order also lets an element stand for a list, and a cell for a bag. */
    SortInference(SortOrder written, Box bounds, boolean exact) {
        this.written = written;

        this.bounds = bounds;
        this.exact = exact;
    }

    List<Box> solve(Choice choice, Expectation expected) {
        List<Box> known = memo.get(choice, expected);
        if (known != null) {
            return known;
        }
        List<Box> solutions = new ArrayList<>(1);
        for (Reading reading : choice.readings()) {
            for (Box box : solve(reading, expected)) {
                unite(solutions, box, choice.span());
            }
        }
        return memo.put(choice, expected, solutions);
    }

    List<Box> solve(Reading reading, Expectation expected) {
        if (reading instanceof Reading.Variable variable) {
            Box box = bounds.narrow(variable.index(), expected.variableSorts(written));
            return box == null ? List.of() : List.of(box);
        }
        if (!expected.admits(reading, written)) {
            return List.of();
        }
        List<Box> solutions = List.of(bounds);
        List<Choice> children = reading.children();
        for (int i = 0; i < children.size() && !solutions.isEmpty(); i++) {
            List<Box> child = solve(children.get(i), expected.forChild(reading, i));
            solutions = i == 0 ? child : intersect(solutions, child, reading.span());
        }
        return solutions;
    }

    private List<Box> intersect(List<Box> these, List<Box> those, Span span) {
        List<Box> common = new ArrayList<>(1);
        for (Box one : these) {
            for (Box other : those) {
                Box box = one.intersect(other);
                if (box != null) {
                    unite(common, box, span);
                }
            }
        }
        return common;
    }

    private void unite(List<Box> boxes, Box box, Span span) {
        for (int i = boxes.size() - 1; i >= 0; i--) {
            if (box.isWithin(boxes.get(i))) {
                return;
            }
            if (boxes.get(i).isWithin(box)) {
                boxes.remove(i);
            }
        }
        boxes.add(exact || boxes.isEmpty() ? box : boxes.removeLast().hull(box));
        requireFew(boxes, span);
    }

    static void requireFew(List<?> solutions, Span span) {
        if (solutions.size() > MAX_BOXES) {
            throw span.failure("this has too many readings; give some variables their sorts, as X:Int");
        }
    }
}
