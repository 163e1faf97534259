package org.matchlock.prover.reach;

import org.matchlock.kernel.reach.Reachability;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Claim;

/** A claim that a proof may use. One that is still being proved is a circularity, and needs a step first. */
record Usable(Claim claim, Pattern pattern, Reachability parts, boolean circular) {}
