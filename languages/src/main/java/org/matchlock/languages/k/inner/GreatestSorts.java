package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Span;

/** Picks, among the sorts that variables can have, those that let a rule match the most. */
final class GreatestSorts {
    private final SortOrder rank;
    private final SortOrder real;

    /** The rank extends the real order with every way in which one sort can be written for another. */
    GreatestSorts(SortOrder rank, SortOrder real) {
        this.rank = rank;
        this.real = real;
    }

    /** The assignments of sorts to variables that no other solution exceeds. */
    List<List<String>> greatest(List<Box> solutions, Span sentence) {
        List<List<String>> greatest = new ArrayList<>();
        for (Box box : solutions) {
            for (List<String> corner : corners(box, sentence)) {
                if (!isExceeded(corner, greatest)) {
                    greatest.removeIf(other -> isAtMost(other, corner));
                    greatest.add(corner);
                }
            }
        }
        return greatest;
    }

    /** The sorts of the set that are below no other. */
    List<String> tops(BitSet sorts) {
        List<String> tops = new ArrayList<>(1);
        for (int i = sorts.nextSetBit(0); i >= 0; i = sorts.nextSetBit(i + 1)) {
            String sort = rank.sort(i);
            boolean exceeded = false;
            for (String top : tops) {
                exceeded |= isAtMost(sort, top);
            }
            if (!exceeded) {
                tops.removeIf(top -> isAtMost(top, sort));
                tops.add(sort);
            }
        }
        return tops;
    }

    private List<List<String>> corners(Box box, Span sentence) {
        List<List<String>> corners = List.of(List.of());
        for (int variable = 0; variable < box.size(); variable++) {
            List<List<String>> longer = new ArrayList<>();
            for (String sort : tops(box.sorts(variable))) {
                for (List<String> corner : corners) {
                    longer.add(new ArrayList<>(corner));
                    longer.getLast().add(sort);
                }
            }
            SortInference.requireFew(longer, sentence);
            corners = longer;
        }
        return corners;
    }

    private boolean isExceeded(List<String> assignment, List<List<String>> others) {
        for (List<String> other : others) {
            if (isAtMost(assignment, other)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAtMost(List<String> a, List<String> b) {
        for (int i = 0; i < a.size(); i++) {
            if (!isAtMost(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isAtMost(String a, String b) {
        return rank.isSubsort(a, b) && (real.isSubsort(a, b) || !real.isSubsort(b, a));
    }
}
