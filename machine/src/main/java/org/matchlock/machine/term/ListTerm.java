package org.matchlock.machine.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A persistent list: a height-balanced tree of short arrays, with logarithmic access, slicing and concatenation. */
public final class ListTerm extends Term {
    private static final int LEAF_SIZE = 16;
    private static final Term[] NONE = {};

    // A leaf has items and no children; a join has both children.
    private final Term[] items;
    private final @Nullable ListTerm left;
    private final @Nullable ListTerm right;
    private final int size;
    private final int height;

    private ListTerm(int tag, Term[] items) {
        super(tag);
        this.items = items;
        this.left = null;
        this.right = null;
        this.size = items.length;
        this.height = 0;
    }

    private ListTerm(ListTerm left, ListTerm right) {
        super(left.tag);
        if (left.size + right.size < 0) {
            throw new Failure("a list has too many elements");
        }
        this.items = NONE;
        this.left = left;
        this.right = right;
        this.size = left.size + right.size;
        this.height = Math.max(left.height, right.height) + 1;
    }

    public static ListTerm single(int tag, Term item) {
        return new ListTerm(tag, new Term[] {item});
    }

    public static ListTerm of(int tag, List<Term> items) {
        int middle = items.size() / 2;
        return items.size() <= LEAF_SIZE
                ? new ListTerm(tag, items.toArray(NONE))
                : of(tag, items.subList(0, middle)).concat(of(tag, items.subList(middle, items.size())));
    }

    /** Shares its halves, so that it takes logarithmic space. */
    public static ListTerm repeat(int tag, Term item, int count) {
        if (count <= LEAF_SIZE) {
            return of(tag, Collections.nCopies(count, item));
        }
        ListTerm half = repeat(tag, item, count / 2);
        return half.concat(half).concat(repeat(tag, item, count % 2));
    }

    private ListTerm left() {
        return Objects.requireNonNull(left);
    }

    private ListTerm right() {
        return Objects.requireNonNull(right);
    }

    public int size() {
        return size;
    }

    public Term get(int index) {
        ListTerm list = this;
        while (list.height > 0) {
            int before = list.left().size;
            list = index < before ? list.left() : list.right();
            index -= index < before ? 0 : before;
        }
        return list.items[index];
    }

    public ListTerm set(int index, Term item) {
        if (height == 0) {
            Term[] changed = Term.copy(items);
            changed[index] = item;
            return new ListTerm(tag, changed);
        }
        return index < left().size
                ? new ListTerm(left().set(index, item), right())
                : new ListTerm(left(), right().set(index - left().size, item));
    }

    /** The items from one position up to, but without, another. */
    public ListTerm slice(int from, int to) {
        if (from == 0 && to == size) {
            return this;
        }
        if (height == 0) {
            return new ListTerm(tag, Arrays.copyOfRange(items, from, to));
        }
        int middle = left().size;
        if (to <= middle || from >= middle) {
            return to <= middle ? left().slice(from, to) : right().slice(from - middle, to - middle);
        }
        return left().slice(from, middle).concat(right().slice(0, to - middle));
    }

    public ListTerm concat(ListTerm other) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other : this;
        }
        if (height == 0 && other.height == 0 && size + other.size <= LEAF_SIZE) {
            Term[] both = Arrays.copyOf(items, size + other.size);
            System.arraycopy(other.items, 0, both, size, other.size);
            return new ListTerm(tag, both);
        }
        // A leaf sinks all the way, to merge with its neighbour.
        if (height > other.height + 1 || (height > 0 && other.height == 0)) {
            return balanced(left(), right().concat(other));
        }
        if (other.height > height + 1 || (other.height > 0 && height == 0)) {
            return balanced(concat(other.left()), other.right());
        }
        return new ListTerm(this, other);
    }

    private static ListTerm balanced(ListTerm a, ListTerm b) {
        if (a.height > b.height + 1) {
            ListTerm inner = a.right();
            return a.left().height >= inner.height
                    ? new ListTerm(a.left(), new ListTerm(inner, b))
                    : new ListTerm(new ListTerm(a.left(), inner.left()), new ListTerm(inner.right(), b));
        }
        if (b.height > a.height + 1) {
            ListTerm inner = b.left();
            return b.right().height >= inner.height
                    ? new ListTerm(new ListTerm(a, inner), b.right())
                    : new ListTerm(new ListTerm(a, inner.left()), new ListTerm(inner.right(), b.right()));
        }
        return new ListTerm(a, b);
    }

    public List<Term> toList() {
        List<Term> all = new ArrayList<>(size);
        addTo(all);
        return all;
    }

    private void addTo(List<Term> all) {
        if (height == 0) {
            Collections.addAll(all, items);
        } else {
            left().addTo(all);
            right().addTo(all);
        }
    }

    @Override
    protected int computeHash() {
        return fold(size);
    }

    private int fold(int code) {
        for (Term item : items) {
            code = mix(code, item.hash());
        }
        return height == 0 ? code : right().fold(left().fold(code));
    }

    @Override
    protected boolean sameContent(Term other) {
        ListTerm that = (ListTerm) other;
        for (int i = 0; i < size && size == that.size; i++) {
            if (!same(get(i), that.get(i))) {
                return false;
            }
        }
        return size == that.size;
    }
}
