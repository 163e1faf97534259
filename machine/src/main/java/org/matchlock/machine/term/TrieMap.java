package org.matchlock.machine.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A large map as a hash array mapped trie (Bagwell, 2001) whose branches know their size and their hash. */
final class TrieMap extends MapTerm {
    private static final int BITS = 5;

    private abstract static sealed class Tree {
        abstract int size();

        /** The sum of the entries' hashes, so that hashing a changed map visits only the changed path. */
        abstract int hash();
    }

    private static final class Entry extends Tree {
        final Term key;
        final Term value;

        Entry(Term key, Term value) {
            this.key = key;
            this.value = value;
        }

        @Override
        int size() {
            return 1;
        }

        @Override
        int hash() {
            return mix(key.hash() * 0x2545F491, value.hash());
        }
    }

    /** Below the last bits of the hash, a branch is a plain list of colliding entries and its bitmap is unused. */
    private static final class Branch extends Tree {
        final int bitmap;
        final int size;
        final Tree[] children;
        int hash;

        Branch(int bitmap, int size, Tree[] children) {
            this.bitmap = bitmap;
            this.size = size;
            this.children = children;
        }

        @Override
        int size() {
            return size;
        }

        @Override
        int hash() {
            int sum = hash;
            if (sum == 0) {
                for (Tree child : children) {
                    sum += child.hash();
                }
                hash = sum;
            }
            return sum;
        }

        /** The position of the child that may hold the key, or the complement of where it would go. */
        int position(Term key, int shift) {
            if (shift < Integer.SIZE) {
                int bit = bit(key, shift);
                int position = Integer.bitCount(bitmap & (bit - 1));
                return (bitmap & bit) != 0 ? position : ~position;
            }
            for (int i = 0; i < children.length; i++) {
                if (same(((Entry) children[i]).key, key)) {
                    return i;
                }
            }
            return ~children.length;
        }

        Branch replacing(int position, Tree child) {
            Tree[] changed = new Tree[children.length];
            System.arraycopy(children, 0, changed, 0, changed.length);
            changed[position] = child;
            return new Branch(bitmap, size + child.size() - children[position].size(), changed);
        }
    }

    private static final Branch EMPTY = new Branch(0, 0, new Tree[0]);

    private final Branch root;

    private TrieMap(int tag, Branch root) {
        super(tag);
        this.root = root;
    }

    static TrieMap of(FlatMap small) {
        Branch root = EMPTY;
        for (int i = 0; i < small.size(); i++) {
            root = put(root, new Entry(small.keyAt(i), small.valueAt(i)), 0);
        }
        return new TrieMap(small.tag, root);
    }

    private static int bit(Term key, int shift) {
        return 1 << ((key.hash() >>> shift) & 31);
    }

    @Override
    public int size() {
        return root.size;
    }

    @Override
    public Term keyAt(int index) {
        return entryAt(index).key;
    }

    @Override
    public Term valueAt(int index) {
        return entryAt(index).value;
    }

    private Entry entryAt(int index) {
        Tree tree = root;
        while (tree instanceof Branch branch) {
            int position = branch.size == branch.children.length ? index : 0;
            index -= position;
            while (index >= branch.children[position].size()) {
                index -= branch.children[position++].size();
            }
            tree = branch.children[position];
        }
        return (Entry) tree;
    }

    @Override
    public @Nullable Term get(Term key) {
        Tree tree = root;
        for (int shift = 0; tree instanceof Branch branch; shift += BITS) {
            int position = branch.position(key, shift);
            if (position < 0) {
                return null;
            }
            tree = branch.children[position];
        }
        Entry entry = (Entry) tree;
        return same(entry.key, key) ? entry.value : null;
    }

    @Override
    public MapTerm with(Term key, Term value) {
        return new TrieMap(tag, put(root, new Entry(key, value), 0));
    }

    private static Branch put(Branch branch, Entry entry, int shift) {
        int position = branch.position(entry.key, shift);
        if (position < 0) {
            Tree[] grown = Arrays.copyOf(branch.children, branch.children.length + 1);
            System.arraycopy(branch.children, ~position, grown, ~position + 1, branch.children.length - ~position);
            grown[~position] = entry;
            return new Branch(branch.bitmap | bit(entry.key, shift), branch.size + 1, grown);
        }
        if (branch.children[position] instanceof Entry old) {
            Tree both = same(old.key, entry.key) ? entry : put(put(EMPTY, old, shift + BITS), entry, shift + BITS);
            return branch.replacing(position, both);
        }
        return branch.replacing(position, put((Branch) branch.children[position], entry, shift + BITS));
    }

    @Override
    public MapTerm without(Term key) {
        if (get(key) == null) {
            return this;
        }
        TrieMap rest = new TrieMap(tag, remove(root, key, 0));
        return rest.size() > FlatMap.CAPACITY ? rest : empty(tag).withAll(rest);
    }

    private static Branch remove(Branch branch, Term key, int shift) {
        int position = branch.position(key, shift);
        if (branch.children[position] instanceof Branch inner) {
            Branch rest = remove(inner, key, shift + BITS);
            return branch.replacing(position, rest.size == 1 ? rest.children[0] : rest);
        }
        Tree[] shrunk = Arrays.copyOf(branch.children, branch.children.length - 1);
        System.arraycopy(branch.children, position + 1, shrunk, position, shrunk.length - position);
        return new Branch(branch.bitmap & ~bit(key, shift), branch.size - 1, shrunk);
    }

    @Override
    protected int computeHash() {
        return size() + root.hash();
    }

    @Override
    protected boolean sameContent(Term other) {
        return other instanceof TrieMap that && size() == that.size() && isIncluded(root, that.root, that);
    }

    /** Skips what the tree shares with its counterpart in the other map. */
    private static boolean isIncluded(Tree tree, @Nullable Tree counterpart, TrieMap other) {
        if (tree == counterpart) {
            return true;
        }
        if (tree instanceof Entry entry) {
            Term value = other.get(entry.key);
            return value != null && same(value, entry.value);
        }
        Tree[] children = ((Branch) tree).children;
        Tree[] others = counterpart instanceof Branch branch ? branch.children : EMPTY.children;
        for (int i = 0; i < children.length; i++) {
            if (!isIncluded(children[i], i < others.length ? others[i] : null, other)) {
                return false;
            }
        }
        return true;
    }
}
