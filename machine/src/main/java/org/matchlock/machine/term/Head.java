package org.matchlock.machine.term;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** What a tag stands for: a constructor, or the values or collections of a sort. */
public final class Head {
    public final int tag;
    public final Sort sort;
    private final @Nullable Symbol symbol;
    private final boolean binds;
    private final Term constant;

    Head(int tag, Sort sort, @Nullable Symbol symbol) {
        this.tag = tag;
        this.sort = sort;
        this.symbol = symbol;
        this.binds = symbol != null
                && symbol.attributes().has("binder")
                && symbol.argumentSorts().size() > 1;
        this.constant = tag == Term.DOTK_TAG ? Node.DOTK : Node.newConstant(tag);
    }

    public boolean isConstructor() {
        return symbol != null;
    }

    public Symbol symbol() {
        return Objects.requireNonNull(symbol);
    }

    /** Whether the first argument is a variable that is bound in the last. */
    public boolean binds() {
        return binds;
    }

    /** The application, with no regard to overloads and equations. */
    public Term apply(Term... arguments) {
        return arguments.length == 0 ? constant : Node.of(tag, arguments);
    }
}
