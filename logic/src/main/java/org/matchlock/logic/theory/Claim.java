package org.matchlock.logic.theory;

import java.util.List;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;

/** A pattern to be proved valid in a theory. Claims are compared by identity. */
public final class Claim {
    private final String name;
    private final Theory theory;
    private final Pattern pattern;
    private final Location location;
    private final Attributes attributes;
    private final List<Claim> lemmas;
    private final List<ProofStep> proof;

    /**
     * A claim under its full name. The lemmas are the earlier claims that it may use once they are proved, each from this
     * theory or one that it includes. With no written proof, the prover looks for one.
     */
    public Claim(
            String name,
            Theory theory,
            Pattern pattern,
            Location location,
            Attributes attributes,
            List<Claim> lemmas,
            List<ProofStep> proof) {
        this.name = name;
        this.theory = theory;
        this.pattern = pattern;
        this.location = location;
        this.attributes = attributes;
        this.lemmas = List.copyOf(lemmas);
        this.proof = List.copyOf(proof);
    }

    public static Claim of(String name, Theory theory, Pattern pattern) {
        return new Claim(name, theory, pattern, Location.NONE, Attributes.NONE, List.of(), List.of());
    }

    public String name() {
        return name;
    }

    public Theory theory() {
        return theory;
    }

    public Pattern pattern() {
        return pattern;
    }

    public Location location() {
        return location;
    }

    public Attributes attributes() {
        return attributes;
    }

    public List<Claim> lemmas() {
        return lemmas;
    }

    public List<ProofStep> proof() {
        return proof;
    }

    @Override
    public String toString() {
        return name;
    }
}
