package org.matchlock.machine.hook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** Finds the built-in operation of a hooked symbol. A family of operations is loaded when a rule first needs it. */
public final class Primitives implements AutoCloseable {
    /** Thrown in place of a side effect while side effects are {@link #suspendEffects suspended}. */
    public static final class EffectSuspended extends RuntimeException {
        private static final long serialVersionUID = 1;

        EffectSuspended() {
            super(null, null, false, false);
        }
    }

    private final Signature signature;
    private final Builder builder;
    private final Host host;
    private final FreshCounter fresh;
    private @Nullable InputOutput io;
    private volatile boolean suspended;

    public Primitives(Signature signature, Builder builder, Host host) {
        this.signature = signature;
        this.builder = builder;
        this.host = host;
        this.fresh = new FreshCounter(signature);
    }

    public FreshCounter freshCounter() {
        return fresh;
    }

    public boolean hasMutableBytes() {
        return host.mutableBytes();
    }

    /** Lets threads run rules in any order: work that would have an effect is abandoned, to be redone in order. */
    public void suspendEffects(boolean suspend) {
        suspended = suspend;
    }

    /** Whether calling the operation twice may differ from calling it once. */
    public boolean hasEffects(String hook) {
        return (hook.startsWith("IO.") && !hook.startsWith("IO.std"))
                || hook.startsWith("TIMER.")
                || List.of("INT.rand", "INT.srand", "STRING.uuid").contains(hook)
                || overwritesBytes(hook);
    }

    private boolean overwritesBytes(String hook) {
        return host.mutableBytes()
                && List.of("BYTES.update", "BYTES.replaceAt", "BYTES.memset", "BYTES.reverse")
                        .contains(hook.replace("MInt", ""));
    }

    /** The operation, or null if there is none with the symbol's hook. */
    public synchronized @Nullable Primitive find(Symbol symbol) {
        String hook = Labels.hook(symbol);
        Primitive found = findByName(hook, symbol);
        if (found == null || !takes(found, symbol.argumentSorts().size())) {
            return null;
        }
        if (!hasEffects(hook)) {
            return found;
        }
        boolean overwrites = overwritesBytes(hook);
        return arguments -> {
            if (suspended) {
                throw new EffectSuspended();
            }
            Term result = found.apply(arguments);
            if (overwrites) {
                ((Token) arguments[0]).overwrite(((Token) result).value());
            }
            return overwrites ? arguments[0] : result;
        };
    }

    private static boolean takes(Primitive primitive, int arity) {
        return (arity == 1 || !(primitive instanceof Primitive.Unary))
                && (arity == 2 || !(primitive instanceof Primitive.Binary))
                && (arity == 3 || !(primitive instanceof Primitive.Ternary));
    }

    private @Nullable Primitive findByName(String hook, Symbol symbol) {
        int dot = hook.indexOf('.');
        String name = hook.substring(dot + 1);
        Primitive onTerms = switch (hook.substring(0, Math.max(dot, 0))) {
            case "MAP" -> MapHooks.onMaps(name, symbol, signature);
            case "SET" -> MapHooks.onSets(name, symbol, signature);
            case "LIST" -> ListHooks.find(name, symbol, signature);
            case "RANGEMAP" -> RangeMapHooks.find(name, symbol, signature);
            case "KREFLECTION" ->
                hook.equals(FreshCounter.HOOK) ? _ -> fresh.draw() : Reflection.find(name, signature, host);
            case "JSON" -> new Json(signature, builder).find(name, symbol);
            case "SUBSTITUTION" -> Substituter.find(name, signature, builder);
            default ->
                hasEffects(hook) && !overwritesBytes(hook) ? inputOutput().find(hook, symbol) : null;
        };
        return onTerms != null ? onTerms : ScalarHook.find(hook, symbol, signature);
    }

    private InputOutput inputOutput() {
        if (io == null) {
            io = new InputOutput(signature, host);
        }
        return io;
    }

    /** Equality of terms, up to the names of bound variables. */
    public Primitive equality() {
        return signature.hasBinders()
                ? Primitive.binary((a, b) -> Node.truth(Substituter.equivalent(a, b, signature)))
                : Structural.SAME;
    }

    @Override
    public synchronized void close() {
        if (io != null) {
            io.close();
        }
    }
}
