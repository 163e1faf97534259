package org.matchlock.app.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.prover.goal.Counterexample;
import org.matchlock.prover.goal.Finding;

/** Verdicts on random entailments, and the kernel on proofs moved to other claims, against brute force. */
class RandomEntailmentTest {
    private static final List<String> NAMES = List.of("0", "x", "y", "z");
    private static final List<String> KINDS = List.of("cell", "ls", "ls", "path", "back");
    private static final int CLAIMS = 120;

    /** An atom over the places in {@link #NAMES}. */
    private record Atom(String kind, int from, int to) {
        String text() {
            return kind.equals("cell")
                    ? NAMES.get(from) + " |-> " + NAMES.get(to)
                    : kind + "(" + NAMES.get(from) + ", " + NAMES.get(to) + ")";
        }
    }

    private record Entailment(List<Atom> left, boolean differ, List<Atom> right) {
        Pattern pattern() {
            return Texts.pattern((differ ? "x != z /\\ " : "") + text(left) + " -> " + text(right));
        }

        private static String text(List<Atom> atoms) {
            return atoms.stream().map(Atom::text).collect(Collectors.joining(" * "));
        }

        boolean failsAt(int[] store, Map<Integer, Integer> heap) {
            return (!differ || store[1] != store[3]) && matches(left, store, heap) && !matches(right, store, heap);
        }

        /** Tries all stores and all heaps over three addresses. */
        boolean failsSomewhere() {
            for (int cells = 0; cells < 125; cells++) {
                Map<Integer, Integer> heap = new HashMap<>();
                for (int key = 1, rest = cells; key <= 3; key++, rest /= 5) {
                    if (rest % 5 < 4) {
                        heap.put(key, rest % 5);
                    }
                }
                for (int store = 0; store < 64; store++) {
                    if (failsAt(new int[] {0, store % 4, store / 4 % 4, store / 16}, heap)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Walks from the start of the first atom, and tries the others on what is left wherever it may stop. */
    private static boolean matches(List<Atom> atoms, int[] store, Map<Integer, Integer> heap) {
        if (atoms.isEmpty()) {
            return heap.isEmpty();
        }
        Atom atom = atoms.getFirst();
        Map<Integer, Integer> rest = new HashMap<>(heap);
        Integer at = store[atom.from];
        for (int length = 0; at != null; length++, at = rest.remove(at)) {
            boolean arrived = at == store[atom.to];
            if (arrived
                    && (!atom.kind.equals("cell") || length == 1)
                    && matches(atoms.subList(1, atoms.size()), store, rest)) {
                return true;
            }
            if (arrived && atom.kind.equals("ls")) {
                return false;
            }
        }
        return false;
    }

    /** The right side mostly follows the left's chain with some links merged, so that many claims are true. */
    private static Entailment entailment(Random random) {
        List<Atom> left = new ArrayList<>();
        List<Atom> right = new ArrayList<>();
        int at = 1 + random.nextInt(3);
        int start = at;
        for (int links = 1 + random.nextInt(3); links > 0; links--) {
            int next = random.nextInt(4);
            left.add(new Atom(KINDS.get(random.nextInt(KINDS.size())), at, next));
            if (links == 1 || random.nextInt(3) == 0) {
                right.add(new Atom(KINDS.get(random.nextInt(KINDS.size())), start, next));
                start = next;
            }
            at = random.nextInt(6) == 0 ? random.nextInt(4) : next;
        }
        return new Entailment(left, random.nextInt(4) == 0, right);
    }

    private static int number(Pattern value) {
        return ((Value) value).integer().intValueExact();
    }

    private static void assertFails(Entailment entailment, Counterexample found) {
        int[] store = NAMES.stream()
                .mapToInt(name -> number(found.valuation().getOrDefault(Texts.number(name), Value.number(Sort.NAT, 0))))
                .toArray();
        Map<Integer, Integer> heap = Patterns.operands(Separation.merge(Sort.HEAP), found.unmatched()).stream()
                .collect(Collectors.toMap(
                        cell -> number(cell.children().get(0)),
                        cell -> number(cell.children().get(1))));
        assertThat(entailment.failsAt(store, heap))
                .as("%s at %s", entailment.pattern(), found)
                .isTrue();
    }

    @Test
    void verdictsAgreeWithBruteForceAndNoProofFitsAFalseClaim() {
        Random random = new Random(2017);
        List<Derivation> proofs = new ArrayList<>();
        List<Entailment> falsehoods = new ArrayList<>();
        for (int i = 0; i < CLAIMS; i++) {
            Entailment entailment = entailment(random);
            switch (Texts.attempt(entailment.pattern())) {
                case Finding.Proof(Derivation derivation) -> {
                    proofs.add(Texts.check(derivation).derivation());
                    assertThat(entailment.failsSomewhere())
                            .as("%s", entailment.pattern())
                            .isFalse();
                }
                case Finding.Refutation(Counterexample found) -> {
                    assertFails(entailment, found);
                    falsehoods.add(entailment);
                }
                default -> throw new AssertionError("no verdict on " + entailment.pattern());
            }
        }
        assertThat(proofs).hasSizeGreaterThan(CLAIMS / 5);
        assertThat(falsehoods).hasSizeGreaterThan(CLAIMS / 5);
        Kernel kernel = new Kernel(Texts.THEORY, Texts.SOLVER);
        proofs.forEach(proof -> kernel.check(proof, Deadline.never()));
        for (Entailment falsehood : falsehoods) {
            Pattern claim = falsehood.pattern();
            for (int i = 0; i < 6; i++) {
                Derivation proof = proofs.get(random.nextInt(proofs.size()));
                Derivation moved = new Derivation(proof.rule(), claim, proof.premises(), proof.hint());
                // The solver may never give up on a false question with quantifiers.
                assertThatThrownBy(() -> kernel.check(moved, Deadline.after(Duration.ofMillis(100))))
                        .isInstanceOfAny(Rejection.class, Deadline.Expired.class);
            }
        }
    }
}
