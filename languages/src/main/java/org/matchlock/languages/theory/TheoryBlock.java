package org.matchlock.languages.theory;

import java.util.List;
import org.matchlock.logic.Location;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;

/**
 * What one {@code theory … end} block declares.
 *
 * @param theory its signature and axioms, with those of its imports
 * @param claims its own claims, in order
 * @param lemmas the claims that an importer may lean on: those of its imports, then its own
 */
public record TheoryBlock(
        Theory theory,
        Notation notation,
        List<Claim> claims,
        List<Claim> lemmas,
        List<FiniteModel> models,
        Location location) {
    public TheoryBlock withClaims(List<Claim> chosen) {
        return new TheoryBlock(theory, notation, chosen, lemmas, models, location);
    }

    public String name() {
        return theory.name();
    }
}
