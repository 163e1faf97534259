package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.Term;

/**
 * A node of a decision tree over clauses in order of priority. Children are made when a run first needs them, so a
 * tree costs only what is used of it and cannot blow up.
 */
public abstract sealed class Decision {
    public final @Nullable Decision parent;
    final Procedure owner;
    final List<Clause> candidates;
    int visits;

    private Decision(Procedure owner, @Nullable Decision parent, List<Clause> candidates) {
        this.owner = owner;
        this.parent = parent;
        this.candidates = candidates;
    }

    /** How often the interpreter has come here. */
    public int visits() {
        return visits;
    }

    /** The first result, or null if there is none or a sink takes them all. */
    abstract @Nullable Term run(Term[] frame, @Nullable Sink sink);

    /** The picks whose entries are in the frame at this node, outermost first. */
    public List<Instruction.Pick> enclosingPicks() {
        List<Instruction.Pick> picks = new ArrayList<>();
        for (Decision node = this; node.parent != null; node = node.parent) {
            if (node.parent instanceof Each each && each.body == node) {
                picks.addFirst(each.pick);
            }
        }
        return picks;
    }

    /** The node that does the first candidate's next instruction, preferring the one that most candidates need. */
    static Decision grow(Procedure owner, @Nullable Decision parent, List<Clause> candidates, List<Expr> settled) {
        if (candidates.isEmpty()) {
            return new Fail(owner, parent);
        }
        Clause first = candidates.getFirst();
        Expr best = null;
        int bestCount = 0;
        for (Instruction.Test test : first.tests) {
            if (!settled.contains(test.place()) && isReachable(test.place(), first, settled)) {
                int count = 0;
                for (Clause clause : candidates) {
                    count += clause.tagsAt(test.place()) == null ? 0 : 1;
                }
                best = count > bestCount ? test.place() : best;
                bestCount = Math.max(count, bestCount);
            }
        }
        if (best != null) {
            return new Switch(owner, parent, candidates, settled, best);
        }
        for (Instruction.Pick pick : first.picks) {
            if (!settled.contains(pick.key().witness)) {
                return new Each(owner, parent, candidates, settled, pick);
            }
        }
        return new Attempt(owner, parent, candidates, settled);
    }

    /** Whether everything that encloses the place is known to have the shape that the clause expects. */
    private static boolean isReachable(Expr place, Clause clause, List<Expr> settled) {
        while (place instanceof Expr.Field field) {
            place = field.parent;
            if (clause.tagsAt(place) != null && !settled.contains(place)) {
                return false;
            }
        }
        for (Instruction.Pick pick : clause.picks) {
            if (pick.key() == place || pick.value() == place) {
                return settled.contains(pick.key().witness);
            }
        }
        return true;
    }

    private static List<Expr> plus(List<Expr> settled, Expr place) {
        List<Expr> more = new ArrayList<>(settled);
        more.add(place);
        return more;
    }

    /** No clause applies. */
    public static final class Fail extends Decision {
        private Fail(Procedure owner, @Nullable Decision parent) {
            super(owner, parent, List.of());
        }

        @Override
        @Nullable
        Term run(Term[] frame, @Nullable Sink sink) {
            visits++;
            return null;
        }
    }

    /** The tags that lead to one child of a switch. */
    public record Branch(BitSet tags, Decision child) {}

    /** Goes on by the tag of the term at a place. Tags that leave the same candidates share a child. */
    public static final class Switch extends Decision {
        public final Expr place;
        private final List<Expr> settled;
        private final Map<List<Clause>, Decision> byCandidates = new HashMap<>();
        private volatile @Nullable Decision[] byTag = new Decision[0];
        private @Nullable List<Branch> branches;

        private Switch(
                Procedure owner, @Nullable Decision parent, List<Clause> candidates, List<Expr> settled, Expr place) {
            super(owner, parent, candidates);
            this.place = place;
            this.settled = plus(settled, place);
        }

        @Override
        @Nullable
        Term run(Term[] frame, @Nullable Sink sink) {
            visits++;
            int tag = place.evaluate(frame).tag;
            @Nullable Decision[] known = byTag;
            Decision child = tag < known.length ? known[tag] : null;
            return (child != null ? child : discover(tag)).run(frame, sink);
        }

        private synchronized Decision discover(int tag) {
            List<Clause> remaining = new ArrayList<>();
            for (Clause clause : candidates) {
                BitSet allowed = clause.tagsAt(place);
                if (allowed == null || allowed.get(tag)) {
                    remaining.add(clause);
                }
            }
            Decision child = child(remaining);
            @Nullable Decision[] grown = Arrays.copyOf(byTag, Math.max(byTag.length, tag + 1));
            grown[tag] = child;
            byTag = grown;
            return child;
        }

        private Decision child(List<Clause> remaining) {
            Decision child = byCandidates.get(remaining);
            if (child == null) {
                child = grow(owner, this, remaining, settled);
                byCandidates.put(remaining, child);
            }
            return child;
        }

        /** A partition of all tags. The last branch has those that no candidate asks for. */
        public synchronized List<Branch> branches() {
            if (branches == null) {
                branches = partition();
            }
            return branches;
        }

        /** The tags that lead to a child. */
        public BitSet tagsOf(Decision child) {
            for (Branch branch : branches()) {
                if (branch.child() == child) {
                    return branch.tags();
                }
            }
            throw new IllegalArgumentException("not a child of this switch");
        }

        private List<Branch> partition() {
            BitSet indifferent = new BitSet();
            Map<Integer, BitSet> askers = new TreeMap<>();
            for (int i = 0; i < candidates.size(); i++) {
                BitSet allowed = candidates.get(i).tagsAt(place);
                indifferent.set(i, allowed == null);
                for (int tag = allowed == null ? -1 : allowed.nextSetBit(0);
                        allowed != null && tag >= 0;
                        tag = allowed.nextSetBit(tag + 1)) {
                    askers.computeIfAbsent(tag, _ -> new BitSet()).set(i);
                }
            }
            BitSet unasked = new BitSet();
            unasked.set(0, owner.program.signature().capacity());
            Map<BitSet, BitSet> groups = new LinkedHashMap<>();
            for (Map.Entry<Integer, BitSet> entry : askers.entrySet()) {
                groups.computeIfAbsent(entry.getValue(), _ -> new BitSet()).set(entry.getKey());
                unasked.clear(entry.getKey());
            }
            groups.put(new BitSet(), unasked);
            List<Branch> all = new ArrayList<>();
            for (Map.Entry<BitSet, BitSet> group : groups.entrySet()) {
                List<Clause> remaining = new ArrayList<>();
                for (int i = 0; i < candidates.size(); i++) {
                    if (indifferent.get(i) || group.getKey().get(i)) {
                        remaining.add(candidates.get(i));
                    }
                }
                all.add(new Branch(group.getValue(), child(remaining)));
            }
            return all;
        }
    }

    /** Tries each entry of a collection on the clauses of the best priority that pick from it, and then the others. */
    public static final class Each extends Decision {
        public final Instruction.Pick pick;
        private final List<Expr> settled;
        private volatile @Nullable Decision body;
        private volatile @Nullable Decision otherwise;

        private Each(
                Procedure owner,
                @Nullable Decision parent,
                List<Clause> candidates,
                List<Expr> settled,
                Instruction.Pick pick) {
            super(owner, parent, candidates);
            this.pick = pick;
            this.settled = settled;
        }

        public Decision body() {
            Decision known = body;
            return known != null ? known : discover(true);
        }

        public Decision otherwise() {
            Decision known = otherwise;
            return known != null ? known : discover(false);
        }

        private synchronized Decision discover(boolean inside) {
            Decision child = inside ? body : otherwise;
            if (child != null) {
                return child;
            }
            List<Clause> chosen = new ArrayList<>();
            int priority = candidates.getFirst().rule.priority();
            for (Clause clause : candidates) {
                if (inside == (clause.rule.priority() == priority && clause.picksFrom(pick.collection()))) {
                    chosen.add(clause);
                }
            }
            child = grow(owner, this, chosen, inside ? plus(settled, pick.key().witness) : settled);
            if (inside) {
                body = child;
            } else {
                otherwise = child;
            }
            return child;
        }

        @Override
        @Nullable
        Term run(Term[] frame, @Nullable Sink sink) {
            visits++;
            Keyed entries = (Keyed) pick.collection().evaluate(frame);
            for (int entry = 0; entry < entries.size(); entry++) {
                Clause.select(pick, entries, entry, frame);
                Term result = body().run(frame, sink);
                if (result != null) {
                    return result;
                }
            }
            return otherwise().run(frame, sink);
        }
    }

    /** Runs the rest of a clause whose indexed instructions have all succeeded, and then tries the other candidates. */
    public static final class Attempt extends Decision {
        public final Clause clause;
        private final List<Expr> settled;
        private final Map<Attempt, int[]> followers = new LinkedHashMap<>();
        private volatile @Nullable Decision otherwise;

        private Attempt(Procedure owner, @Nullable Decision parent, List<Clause> candidates, List<Expr> settled) {
            super(owner, parent, candidates);
            this.clause = candidates.getFirst();
            this.settled = settled;
        }

        public Decision otherwise() {
            Decision known = otherwise;
            return known != null ? known : discover();
        }

        private synchronized Decision discover() {
            Decision child = otherwise;
            child = child != null ? child : grow(owner, this, candidates.subList(1, candidates.size()), settled);
            otherwise = child;
            return child;
        }

        /** The attempts that made the next step after this one while the run was interpreted. */
        public Set<Attempt> followers() {
            return followers.keySet();
        }

        public int timesFollowedBy(Attempt next) {
            int[] count = followers.get(next);
            return count == null ? 0 : count[0];
        }

        void noteFollower(Attempt next) {
            int[] count = followers.get(next);
            if (count == null) {
                followers.put(next, new int[] {1});
            } else {
                count[0]++;
            }
        }

        @Override
        @Nullable
        Term run(Term[] frame, @Nullable Sink sink) {
            visits++;
            Term result;
            try {
                result = clause.attempt(0, frame, sink);
            } catch (Failure failure) {
                throw failure.blame(clause.rule);
            }
            if (result == null) {
                return otherwise().run(frame, sink);
            }
            owner.noteSuccess(this);
            return result;
        }
    }
}
