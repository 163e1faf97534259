package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.Term;

/**
 * A rule, or one alternative of a rule with {@code #Or}, as instructions. The indexed ones are merged into the decision
 * tree. The residual ones and the result are lowered only when the tree first selects the clause.
 */
public final class Clause {
    /** What remains to do once the indexed instructions have succeeded. */
    public record Body(List<Instruction> residual, Expr result) {}

    public final RewriteRule rule;
    final List<Instruction.Test> tests = new ArrayList<>();
    final List<Instruction.Pick> picks = new ArrayList<>();
    final List<Instruction> structural = new ArrayList<>();
    final List<Pattern> conditions = new ArrayList<>();
    final Map<Variable, Expr.Slot> fresh = new LinkedHashMap<>();
    final Lowering scope;
    int privateSlots;
    private final Program program;
    private volatile @Nullable Body body;

    Clause(RewriteRule rule, Program program) {
        this.rule = rule;
        this.program = program;
        this.scope = new Lowering(program);
    }

    void addTest(Expr place, BitSet tags, Pattern source, boolean indexed) {
        Instruction.Test test = new Instruction.Test(place, tags, source);
        if (indexed) {
            tests.add(test);
        } else {
            structural.add(test);
        }
    }

    public Body body() {
        Body known = body;
        return known != null ? known : lower();
    }

    private Body lower() {
        synchronized (program) {
            Body known = body;
            if (known == null) {
                List<Instruction> residual = new ArrayList<>(structural);
                for (Pattern condition : conditions) {
                    residual.add(new Instruction.Guard(scope.lower(condition), null, condition));
                }
                for (Map.Entry<Variable, Expr.Slot> entry : fresh.entrySet()) {
                    residual.add(new Instruction.Bind(
                            entry.getValue(), scope.fresh(entry.getKey().sort()), entry.getKey()));
                    scope.bind(entry.getKey(), entry.getValue());
                }
                known = new Body(List.copyOf(residual), scope.result(rule));
                body = known;
            }
            return known;
        }
    }

    /** Whether running the residual instructions twice does no harm. */
    public boolean hasRepeatableResidual() {
        for (Instruction instruction : body().residual()) {
            if ((instruction instanceof Instruction.Guard guard
                            && !guard.condition().isRepeatable())
                    || (instruction instanceof Instruction.Bind bind
                            && !bind.value().isRepeatable())
                    || (instruction instanceof Instruction.Lookup lookup
                            && !lookup.key().isRepeatable())) {
                return false;
            }
        }
        return true;
    }

    /** The tags that the indexed tests allow at a place, or null if they do not look there. */
    @Nullable
    BitSet tagsAt(Expr place) {
        BitSet allowed = null;
        for (Instruction.Test test : tests) {
            if (test.place() == place) {
                allowed = allowed == null ? test.tags() : intersection(allowed, test.tags());
            }
        }
        return allowed;
    }

    private static BitSet intersection(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.and(b);
        return both;
    }

    boolean picksFrom(Expr collection) {
        for (Instruction.Pick pick : picks) {
            if (pick.collection() == collection) {
                return true;
            }
        }
        return false;
    }

    /** Runs the residual instructions from the given one, and gives the first result unless a sink takes them all. */
    @Nullable
    Term attempt(int from, Term[] frame, @Nullable Sink sink) {
        Body lowered = body();
        List<Instruction> residual = lowered.residual();
        for (int i = from; i < residual.size(); i++) {
            if (residual.get(i) instanceof Instruction.Pick pick) {
                Keyed entries = (Keyed) pick.collection().evaluate(frame);
                Term result = null;
                for (int entry = 0; result == null && entry < entries.size(); entry++) {
                    select(pick, entries, entry, frame);
                    result = attempt(i + 1, frame, sink);
                }
                return result;
            }
            if (!passes(residual.get(i), frame)) {
                return null;
            }
        }
        if (sink != null) {
            sink.accept(rule, lowered.result().evaluate(frame));
            return null;
        }
        if (rule.kind() == RewriteRule.Kind.TRANSITION) {
            return lowered.result().evaluate(frame);
        }
        Term result = lowered.result().evaluateLast(frame);
        return result instanceof TailCall call ? call.from(rule) : result;
    }

    static void select(Instruction.Pick pick, Keyed entries, int entry, Term[] frame) {
        pick.key().set(frame, entries.keyAt(entry));
        pick.value().set(frame, entries.valueAt(entry));
    }

    /** Runs any instruction but a pick. */
    static boolean passes(Instruction instruction, Term[] frame) {
        if (instruction instanceof Instruction.Guard guard) {
            return guard.condition().evaluate(frame).tag == Term.TRUE_TAG;
        }
        if (instruction instanceof Instruction.Test test) {
            return test.tags().get(test.place().evaluate(frame).tag);
        }
        if (instruction instanceof Instruction.Bind bind) {
            bind.slot().set(frame, bind.value().evaluate(frame));
            return true;
        }
        Instruction.Lookup lookup = (Instruction.Lookup) instruction;
        Term value =
                ((Keyed) lookup.collection().evaluate(frame)).get(lookup.key().evaluate(frame));
        if (value != null) {
            lookup.slot().set(frame, value);
        }
        return value != null;
    }
}
