package org.matchlock.app.prove;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;

/** The claims of one input, in whatever language. */
public interface Claims {
    List<Claim> all();

    /** The claims as the kernel sees them, which is what a certificate must prove. */
    default List<Claim> stated() {
        return all();
    }

    /** The files that they were read from. */
    Set<Path> files();

    /** Decides some of the claims. The listener hears of each in order, as early as it can. */
    List<Outcome> decide(List<Claim> chosen, Proving proving, Consumer<ClaimReport> listener);
}
