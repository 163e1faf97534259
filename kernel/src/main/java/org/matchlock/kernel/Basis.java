package org.matchlock.kernel;

import java.util.Set;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;

/** What a theorem rests on beside the kernel and the theory's declarations. */
public record Basis(Set<Axiom> axioms, Set<RewriteRule> rules, int steps, int solverLeaves) {}
