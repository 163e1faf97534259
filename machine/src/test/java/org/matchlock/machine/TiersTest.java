package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Pattern;

/** The interpreter and compiled code agree, step counts included. */
class TiersTest {
    private static final Semantics IMPERATIVE = Languages.imperative();

    private static String expression(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> String.valueOf(random.nextInt(9) + 1);
            case 1 -> "'" + "xyz".charAt(random.nextInt(3));
            case 2 -> "quot(%s, %s)".formatted(expression(random, depth - 1), expression(random, 0));
            default -> "plus(%s, %s)".formatted(expression(random, depth - 1), expression(random, depth - 1));
        };
    }

    private static String statement(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> "assign('%s, plus(1, %s))".formatted("xyz".charAt(random.nextInt(3)), expression(random, 2));
            case 1 -> "print(%s)".formatted(expression(random, 2));
            case 2 ->
                "if(less(%s, %s), %s, %s)"
                        .formatted(
                                expression(random, 1),
                                expression(random, 1),
                                statement(random, depth - 1),
                                statement(random, depth - 1));
            default -> "seq(%s, %s)".formatted(statement(random, depth - 1), statement(random, depth - 1));
        };
    }

    private static void assertAgreement(Semantics semantics, Pattern initial, List<Integer> depths) {
        Machine interpreter = semantics.machine(Options.Compilation.NEVER);
        List<Run> expected =
                depths.stream().map(depth -> interpreter.run(initial, depth)).toList();
        for (Options.Compilation compilation : List.of(Options.Compilation.EARLY, Options.Compilation.ALWAYS)) {
            Machine compiled = semantics.machine(compilation);
            assertThat(depths.stream().map(depth -> compiled.run(initial, depth)))
                    .containsExactlyElementsOf(expected);
            assertThat(compiled.successors(expected.getLast().state()))
                    .isEqualTo(interpreter.successors(expected.getLast().state()));
        }
    }

    @Property(tries = 15, seed = "7")
    void onRandomProgramsAtEveryDepth(@ForAll long seed) {
        Random random = new Random(seed);
        String body = "seq(assign('n, plus('n, 1)), %s)".formatted(statement(random, 3));
        String start =
                "seq(assign('x, 1), seq(assign('y, 2), seq(assign('z, 3), seq(assign('n, 0), while(less('n, 20), %s)))))"
                        .formatted(body);
        List<Integer> depths = new ArrayList<>(List.of(-1));
        IntStream.range(100, 140).forEach(depths::add);
        assertAgreement(IMPERATIVE, IMPERATIVE.term(Languages.program(start)), depths);
    }

    private static String shape(Random random, int depth, Supplier<String> variable) {
        return switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0 -> random.nextBoolean() ? "a" : "b";
            case 1, 2, 3 -> variable.get();
            case 4 -> "one(%s)".formatted(shape(random, depth - 1, variable));
            default -> "two(%s, %s)".formatted(shape(random, depth - 1, variable), shape(random, depth - 1, variable));
        };
    }

    /** A rule that overlaps with others, and may repeat variables, pick from a set and have a condition. */
    private static String randomRule(Random random) {
        List<String> bound = new ArrayList<>();
        Supplier<String> binding = () -> {
            bound.add("X" + random.nextInt(8) + ":T");
            return bound.getLast();
        };
        Supplier<String> using = () -> bound.isEmpty() ? "b" : bound.get(random.nextInt(bound.size()));
        String set = random.nextInt(3) == 0 ? "set(member(%s), S:Set)".formatted(shape(random, 1, binding)) : "S:Set";
        String left = "top(%s, %s, %s, N:Int)".formatted(shape(random, 2, binding), shape(random, 1, binding), set);
        String right = "top(%s, cut(%s, 2), %s, add(N, 1))"
                .formatted(
                        random.nextBoolean() ? using.get() : "one(cut(%s, 2))".formatted(shape(random, 2, using)),
                        shape(random, 2, using),
                        random.nextBoolean() ? "S" : "set(S, member(cut(%s, 1)))".formatted(using.get()));
        return "%s => %s when lt(0, mod(N, %d)) @%d"
                .formatted(left, right, 2 + random.nextInt(5), 49 + random.nextInt(3));
    }

    @Property(tries = 25, seed = "11")
    void onRandomRules(@ForAll long seed) {
        Random random = new Random(seed);
        Semantics semantics = new Semantics()
                .declare("""
                a : T
                b : T
                one T : T
                two T T : T
                cut T Int : T function
                top T T Set Int : TopCell cell
                """)
                .equations("""
                cut(X:T, 0) => a @10
                cut(one(X:T), N:Int) => one(cut(X, sub(N, 1)))
                cut(two(X:T, Y:T), N:Int) => two(cut(X, sub(N, 1)), cut(Y, sub(N, 1)))
                cut(X:T, N:Int) => X @200
                """)
                .transitions("top(X:T, Y:T, S:Set, N:Int) => top(two(Y, b), cut(X, 2), S, add(N, 1)) @200");
        for (int i = 0; i < 8; i++) {
            semantics.transitions(randomRule(random));
        }
        assertAgreement(semantics, semantics.term("top(two(a, b), one(a), member(b), 0)"), List.of(400, 33, 34, 35));
    }

    @Test
    void whereSomeGeneratedCodeCanNeverRun() {
        Semantics semantics =
                new Semantics().declare("""
                z : Nat
                s Nat : Nat
                yes : Bool function
                top Bool Nat Int : TopCell cell
                """).equations("yes => true").transitions("""
                top(true, X:Nat, N:Int) => top(false, s(s(s(s(s(s(s(s(s(X))))))))), N) when yes
                top(false, X:Nat, N:Int) => top(true, z, add(N, 1))
                """);
        assertAgreement(semantics, semantics.term("top(true, z, 0)"), List.of(500, 501));
    }

    @Test
    void onThousandsOfRulesAndAHugeRightSide() {
        Semantics semantics = new Semantics().declare("top Op Int : TopCell cell\nop0 : Op");
        int count = 1500;
        for (int i = 0; i < count; i++) {
            semantics.declare("op" + (i + 1) + " : Op");
        }
        for (int i = 0; i < count; i++) {
            semantics.transitions("top(op%d, N:Int) => top(op%d, add(N, 1))".formatted(i, Math.min(i + 97, count)));
        }
        semantics.transitions("top(op%d, N:Int) => top(op0, %sN%s) when lt(N, 600)"
                .formatted(count, "add(1, ".repeat(200), ")".repeat(200)));
        assertThat(semantics.run("top(op0, 0)")).isEqualTo("top(op1500, 664)");
    }
}
