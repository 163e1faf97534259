package org.matchlock.prover.reach;

import org.matchlock.kernel.reach.Reachability;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Claim;

/** A claim that a proof may use. One that is still being proved is a circularity, and needs a step first. It is wanted if it is the claim itself, a trusted one, or one that it depends on. */
record Usable(Claim claim, Pattern pattern, Reachability parts, boolean circular, boolean wanted) {}
