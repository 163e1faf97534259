package org.matchlock.machine.term;

/** A persistent map, or a set, whose values are all {@code true}. Its size alone decides its representation. */
public abstract sealed class MapTerm extends Keyed permits FlatMap, TrieMap {
    MapTerm(int tag) {
        super(tag);
    }

    public static MapTerm empty(int tag) {
        return new FlatMap(tag, new int[0], new Term[0], new Term[0]);
    }

    /** The map with the key bound to the value, whether or not it was bound before. */
    public abstract MapTerm with(Term key, Term value);

    @Override
    public abstract MapTerm without(Term key);

    /** The entries of both maps, where those of the other win. */
    public MapTerm withAll(MapTerm other) {
        MapTerm result = this;
        for (int i = 0; i < other.size(); i++) {
            result = result.with(other.keyAt(i), other.valueAt(i));
        }
        return result;
    }
}
