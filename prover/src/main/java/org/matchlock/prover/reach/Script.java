package org.matchlock.prover.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.Move;
import org.matchlock.logic.theory.Claim;

/** A finished tree as the kernel reads it, with the derivations and claims that it names. */
record Script(Hint hint, Set<Derivation> premises, Set<Claim> claims) {
    static Script of(@Nullable Node root) {
        List<Hint> moves = new ArrayList<>();
        Set<Derivation> premises = new LinkedHashSet<>();
        Set<Claim> claims = new LinkedHashSet<>();
        Deque<Node> open = new ArrayDeque<>(root == null ? List.of() : List.of(root));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (node.remembered) {
                moves.add(Move.REMEMBER.on());
            }
            moves.add(Objects.requireNonNull(node.move));
            Optional.ofNullable(node.premise).ifPresent(premises::add);
            Optional.ofNullable(node.claim).ifPresent(claims::add);
            node.children.reversed().forEach(open::push);
        }
        return new Script(Hint.of(runs(moves)), premises, claims);
    }

    private static List<Hint> runs(List<Hint> moves) {
        List<Hint> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= moves.size(); end++) {
            if (end == moves.size() || !moves.get(end).equals(moves.get(start))) {
                runs.add(Move.times(end - start, moves.get(start)));
                start = end;
            }
        }
        return runs;
    }
}
