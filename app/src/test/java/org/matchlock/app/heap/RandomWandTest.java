package org.matchlock.app.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.prover.goal.Finding;

/** Verdicts on random formulas with connectives and wands, against brute force. */
class RandomWandTest {
    private static final List<String> NAMES = List.of("0", "x", "y");
    private static final int CLAIMS = 100;
    /** No formula of this depth counts further. */
    private static final int MOST_OTHERS = 8;

    private static final int FREE = -1;

    /** The values at the addresses 1 and 2, where 3 stands for any that no variable has; and a number of other cells. */
    private record Heap(int first, int second, int others) {
        Heap merge(Heap other) {
            boolean clash = (first != FREE && other.first != FREE) || (second != FREE && other.second != FREE);
            return clash
                    ? null
                    : new Heap(
                            Math.max(first, other.first),
                            Math.max(second, other.second),
                            Math.min(MOST_OTHERS, others + other.others));
        }
    }

    private record Formula(String text, Function<int[], Set<Heap>> heaps) {}

    private static final List<Heap> ALL = IntStream.range(0, 25 * (MOST_OTHERS + 1))
            .mapToObj(i -> new Heap(i % 5 - 1, i / 5 % 5 - 1, i / 25))
            .toList();

    private static Set<Heap> where(Predicate<Heap> test) {
        return ALL.stream().filter(test).collect(Collectors.toSet());
    }

    private static Formula atom(Random random) {
        int one = random.nextInt(3);
        int other = random.nextInt(3);
        return switch (random.nextInt(6)) {
            case 0 -> new Formula("emp", _ -> Set.of(new Heap(FREE, FREE, 0)));
            case 1 -> new Formula("(x = " + NAMES.get(other) + ")", store -> where(_ -> store[1] == store[other]));
            default ->
                new Formula("(" + NAMES.get(1 + one % 2) + " |-> " + NAMES.get(other) + ")", store -> {
                    int key = store[1 + one % 2];
                    return key == 0
                            ? Set.of()
                            : Set.of(new Heap(key == 1 ? store[other] : FREE, key == 2 ? store[other] : FREE, 0));
                });
        };
    }

    private static Formula formula(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return atom(random);
        }
        Formula left = formula(random, depth - 1);
        Formula right = formula(random, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> binary(left, "/\\ ~", right, (p, q) -> where(heap -> p.contains(heap) && !q.contains(heap)));
            case 1 -> implication(left, right);
            case 2, 3 ->
                binary(
                        left,
                        "*",
                        right,
                        (p, q) -> p.stream()
                                .flatMap(one -> q.stream().map(one::merge))
                                .filter(Objects::nonNull)
                                .collect(Collectors.toSet()));
            default ->
                binary(
                        left,
                        "-*",
                        right,
                        (p, q) -> where(heap ->
                                p.stream().map(heap::merge).allMatch(both -> both == null || q.contains(both))));
        };
    }

    private static Formula implication(Formula left, Formula right) {
        return binary(left, "->", right, (p, q) -> where(heap -> !p.contains(heap) || q.contains(heap)));
    }

    private static Formula binary(Formula left, String operator, Formula right, BinaryOperator<Set<Heap>> meaning) {
        return new Formula(
                "((" + left.text + " " + operator + " " + right.text + ") : Heap)",
                store -> meaning.apply(left.heaps.apply(store), right.heaps.apply(store)));
    }

    @Test
    void verdictsAgreeWithBruteForce() {
        Random random = new Random(2017);
        int valid = 0;
        for (int i = 0; i < CLAIMS; i++) {
            Formula formula = implication(formula(random, 2), formula(random, 2));
            boolean holds = IntStream.range(0, 9)
                    .allMatch(store -> formula.heaps
                                    .apply(new int[] {0, store % 3, store / 3})
                                    .size()
                            == ALL.size());
            Pattern claim = Texts.heap("emp * " + formula.text).children().getLast();
            Derivation direct = HeapRule.BOOLEAN_HEAPS.derive(claim, Hint.of(Operation.EMPTY.at(Sort.HEAP)), List.of());
            if (holds) {
                assertThat(Texts.check(direct).derivation()).isSameAs(direct);
                valid++;
            } else {
                assertThatThrownBy(() -> Texts.check(direct), formula.text).isInstanceOf(Rejection.class);
            }
            if (claim.contains(Operation.ENTRY::heads)) {
                assertThat(Texts.attempt(claim))
                        .as(formula.text)
                        .isInstanceOf(holds ? Finding.Proof.class : Finding.Refutation.class);
            }
        }
        assertThat(valid).isBetween(CLAIMS / 10, CLAIMS - CLAIMS / 10);
    }
}
