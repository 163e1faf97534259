package org.matchlock.app.check;

import org.matchlock.languages.k.Definition;
import org.matchlock.syntax.source.Source;

/** Opens the reader of temporal formulas to the fuzzer. */
public final class FormulaFuzzing {
    private FormulaFuzzing() {}

    public static void read(Definition definition, Source formula) {
        new FormulaReader(definition).read(formula);
    }
}
