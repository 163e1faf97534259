package org.matchlock.languages.smtlib;

import java.util.List;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Source;

/**
 * An SMT-LIB script. Each {@code check-sat} is the claim that the assertions before it have no model: proved means
 * {@code unsat}, and refuted means {@code sat}.
 */
public record SmtScript(Theory theory, List<Claim> checks) {
    public SmtScript {
        checks = List.copyOf(checks);
    }

    /** Reads the script, or throws {@link InputException} at its first fault. */
    public static SmtScript read(Source source) {
        return new Commands(source).run();
    }
}
