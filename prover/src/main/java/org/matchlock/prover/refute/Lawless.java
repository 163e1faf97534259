package org.matchlock.prover.refute;

import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.SymbolLaws;

/** Declared symbols without their laws, so that a solver assumes of them only what it is told. */
final class Lawless {
    private Lawless() {}

    static Symbol of(Symbol symbol) {
        return symbol.operation() != null || symbol.laws().isNone() ? symbol : symbol.withLaws(Symbol.Laws.NONE);
    }

    static Pattern of(Pattern pattern) {
        if (pattern instanceof Application application
                && !of(application.symbol()).equals(application.symbol())) {
            return new Application(
                    of(application.symbol()),
                    SymbolLaws.grouped(application).arguments().stream()
                            .map(Lawless::of)
                            .toList());
        }
        return pattern.map(Lawless::of);
    }
}
