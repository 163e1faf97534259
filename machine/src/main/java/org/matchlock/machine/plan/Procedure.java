package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.term.Term;

/** A set of rules that are tried together: the equations of one symbol, or transitions. Prepared at its first use. */
public final class Procedure {
    /** How the rules are used. */
    public enum Mode {
        /** Equations: the first that applies gives the value. */
        FUNCTION,
        /** Transitions: the first that applies gives the next state. */
        STEP,
        /** Every match of every rule is reported. */
        ALL
    }

    private record Plan(Slots slots, List<Clause> clauses, Decision root, int frameSize) {}

    public final Mode mode;
    public final int arity;
    public final Program program;
    private final List<RewriteRule> rules;
    private final Supplier<Primitive> fallback;
    private @Nullable Plan plan;
    private @Nullable Code code;
    private int calls;
    private Decision.@Nullable Attempt lastSuccess;

    /** The rules are in order of priority. The fallback gives a function's value where no equation does. */
    Procedure(Program program, Mode mode, int arity, List<RewriteRule> rules, Supplier<Primitive> fallback) {
        this.program = program;
        this.mode = mode;
        this.arity = arity;
        this.rules = rules;
        this.fallback = fallback;
    }

    private Plan plan() {
        Plan known = plan;
        return known != null ? known : prepare();
    }

    private Plan prepare() {
        synchronized (program) {
            if (plan == null) {
                Slots slots = new Slots(arity);
                List<Clause> clauses = new ArrayList<>();
                int privateSlots = 0;
                for (RewriteRule rule : rules) {
                    for (Pattern left : LeftSide.alternatives(rule.left())) {
                        List<Pattern> patterns =
                                rule.kind() == RewriteRule.Kind.EQUATION ? left.children() : List.of(left);
                        clauses.add(LeftSide.clause(rule, patterns, slots, program));
                        privateSlots = Math.max(privateSlots, clauses.getLast().privateSlots);
                    }
                }
                Decision root = Decision.grow(this, null, clauses, List.of());
                plan = new Plan(slots, clauses, root, slots.count() + privateSlots);
            }
            return plan;
        }
    }

    public Decision root() {
        return plan().root();
    }

    public int frameSize() {
        return plan().frameSize();
    }

    public Expr.Slot argument(int index) {
        return plan().slots().argument(index);
    }

    public List<Clause> clauses() {
        return plan().clauses();
    }

    public Primitive fallback() {
        return fallback.get();
    }

    /** The value of a function, or the call that will give it. The array may be reused as the frame. */
    Term enter(Term[] arguments) {
        Term result = run(arguments, null);
        return result != null ? result : fallback().apply(Arrays.copyOf(arguments, arity));
    }

    public Term call(Term... arguments) {
        return TailCall.finish(enter(arguments));
    }

    /** Reports every match against the subject. */
    public void forEach(Term subject, Sink sink) {
        run(new Term[] {subject}, sink);
    }

    private @Nullable Term run(Term[] arguments, @Nullable Sink sink) {
        Code compiled = code;
        if (compiled == null) {
            compiled = program.tiering().consider(this, ++calls);
            if (compiled == null) {
                return interpret(arguments, sink);
            }
            code = compiled;
        }
        return compiled.run(arguments, sink);
    }

    /** The first result, unless there is a sink, by the interpreter alone. */
    public @Nullable Term interpret(Term[] arguments, @Nullable Sink sink) {
        Plan prepared = plan();
        int size = prepared.frameSize();
        return prepared.root().run(arguments.length == size ? arguments : Arrays.copyOf(arguments, size), sink);
    }

    /** Records which step followed which, for the compiler to fuse them. */
    void noteSuccess(Decision.Attempt attempt) {
        if (mode == Mode.STEP) {
            if (lastSuccess != null) {
                lastSuccess.noteFollower(attempt);
            }
            lastSuccess = attempt;
        }
    }
}
