package org.matchlock.machine.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map from half-open ranges of integers, which are the binary nodes that rules see as its keys. Ranges are disjoint,
 * not empty and in order, and neighbours that touch have different values.
 */
public final class RangeMap extends Keyed {
    private final ListTerm ranges;
    private final ListTerm values;

    private RangeMap(int tag, ListTerm ranges, ListTerm values) {
        super(tag);
        this.ranges = ranges;
        this.values = values;
    }

    public static RangeMap empty(int tag) {
        ListTerm none = ListTerm.of(INTERNAL_TAG, List.of());
        return new RangeMap(tag, none, none);
    }

    public static Term start(Term range) {
        return ((Node.Of2) range).a;
    }

    public static Term end(Term range) {
        return ((Node.Of2) range).b;
    }

    public static int compare(Term a, Term b) {
        if (a instanceof SmallInt x && b instanceof SmallInt y) {
            return Long.compare(x.value, y.value);
        }
        if (a.tag != INT_TAG || b.tag != INT_TAG) {
            throw new Failure("the keys of a range map must be integers", a.tag != INT_TAG ? a : b);
        }
        return SmallInt.valueOf(a).compareTo(SmallInt.valueOf(b));
    }

    @Override
    public int size() {
        return ranges.size();
    }

    @Override
    public Term keyAt(int index) {
        return ranges.get(index);
    }

    @Override
    public Term valueAt(int index) {
        return values.get(index);
    }

    /** The number of ranges that end at or before the point. */
    public int countBefore(Term point) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(end(keyAt(middle)), point) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The position of the range that holds the point, or -1. */
    public int indexOf(Term point) {
        int index = countBefore(point);
        return index < size() && compare(start(keyAt(index)), point) <= 0 ? index : -1;
    }

    public boolean overlaps(Term range) {
        int index = countBefore(start(range));
        return index < size() && compare(start(keyAt(index)), end(range)) < 0;
    }

    /** The value of exactly this range. */
    @Override
    public @Nullable Term get(Term range) {
        int index = indexOf(start(range));
        return index >= 0 && same(keyAt(index), range) ? valueAt(index) : null;
    }

    @Override
    public RangeMap without(Term range) {
        if (compare(start(range), end(range)) >= 0) {
            throw new Failure("a range of a range map is empty", range);
        }
        RangeMap cut = splitAt(start(range)).splitAt(end(range));
        return cut.removing(cut.countBefore(start(range)), cut.countBefore(end(range)));
    }

    public RangeMap with(Term range, Term value) {
        RangeMap rest = without(range);
        int index = rest.countBefore(start(range));
        boolean joinsLeft =
                index > 0 && same(end(rest.keyAt(index - 1)), start(range)) && same(rest.valueAt(index - 1), value);
        boolean joinsRight =
                index < rest.size() && same(start(rest.keyAt(index)), end(range)) && same(rest.valueAt(index), value);
        int first = joinsLeft ? index - 1 : index;
        Term joined = new Node.Of2(
                range.tag, start(joinsLeft ? rest.keyAt(first) : range), end(joinsRight ? rest.keyAt(index) : range));
        return rest.removing(first, joinsRight ? index + 1 : index).inserting(first, joined, value);
    }

    private RangeMap splitAt(Term point) {
        int index = indexOf(point);
        if (index < 0 || same(start(keyAt(index)), point)) {
            return this;
        }
        Term range = keyAt(index);
        return new RangeMap(tag, ranges.set(index, new Node.Of2(range.tag, point, end(range))), values)
                .inserting(index, new Node.Of2(range.tag, start(range), point), valueAt(index));
    }

    private RangeMap removing(int from, int to) {
        ListTerm none = ranges.slice(0, 0);
        return new RangeMap(tag, splice(ranges, from, to, none), splice(values, from, to, none));
    }

    private RangeMap inserting(int index, Term range, Term value) {
        return new RangeMap(
                tag,
                splice(ranges, index, index, ListTerm.single(INTERNAL_TAG, range)),
                splice(values, index, index, ListTerm.single(INTERNAL_TAG, value)));
    }

    private static ListTerm splice(ListTerm list, int from, int to, ListTerm middle) {
        return list.slice(0, from).concat(middle).concat(list.slice(to, list.size()));
    }
}
