package org.matchlock.app.reach;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes claims about the test semantics, from a seed. Their right sides are placeholders. */
final class RandomClaims {
    private final Random random;

    RandomClaims(Random random) {
        this.random = random;
    }

    String claim(int number) {
        String job = switch (random.nextInt(7)) {
            case 0 -> commands() + "read(" + atom() + ")";
            case 1 -> "rank(" + number(1) + ")";
            case 2 -> "twins(" + number(1) + ", " + number(1) + ")";
            case 3 -> "give(" + number(2) + ")";
            default -> "test(" + truth(2) + ")";
        };
        return "claim [c%d]: <k> %s => idle </k> <cells> %s => ?_ </cells> <queue> ListItem(X:Int) ListItem(Y:Int) ListItem(M:Map) ListItem(S:Set) </queue> requires %s\n"
                .formatted(number, job, map(1), pick(truth(0), truth(1), truth(0) + " andBool " + truth(0)));
    }

    private String commands() {
        return IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(_ -> pick("write(%s, %s)", "write(%s, %s)", "erase(%s)", "bump(%s)")
                                .formatted(atom(), atom()) + " ~> ")
                .collect(Collectors.joining());
    }

    private String atom() {
        return pick("X", "X", "Y", "Y", "0", "1", "-2", "(X +Int 1)");
    }

    private String number(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(9)) {
            case 0 -> atom();
            case 1, 2, 3 ->
                "(" + number(depth - 1) + pick(" +Int ", " -Int ", " *Int ", " /Int ", " %Int ", " modInt ", " divInt ")
                        + number(depth - 1) + ")";
            case 4 -> pick("grade", "overlap", "absInt", "halved") + "(" + number(depth - 1) + ")";
            case 5 -> "(#if " + truth(depth - 1) + " #then " + number(depth) + " #else " + number(depth - 1) + " #fi)";
            case 6 -> "size(" + pick(set(depth), map(depth)) + ")";
            case 7 -> "{" + map(depth) + "[" + atom() + "]" + pick("", " orDefault 0") + "}:>Int";
            default -> pick("minInt", "maxInt") + "(" + atom() + ", " + number(depth - 1) + ")";
        };
    }

    private String truth(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 4 : 11)) {
                    case 0, 1, 2 ->
                        number(depth)
                                + pick(" <Int ", " <=Int ", " ==Int ", " =/=Int ", " >=Int ")
                                + number(Math.max(0, depth - 1));
                    case 3, 4 -> pick(atom() + " in_keys(" + map(depth) + ")", atom() + " in " + set(depth));
                    case 5, 6 ->
                        truth(depth - 1)
                                + pick(
                                        " andBool ",
                                        " orBool ",
                                        " impliesBool ",
                                        " andThenBool ",
                                        " orElseBool ",
                                        " xorBool ")
                                + truth(depth - 1);
                    case 7 -> "notBool " + truth(depth - 1);
                    case 8 -> "big(" + atom() + ", " + atom() + ")";
                    case 9 -> map(depth) + pick(" ==K ", " <=Map ") + map(depth - 1);
                    default -> set(depth) + pick(" ==K ", " <=Set ") + set(depth - 1);
                }
                + ")";
    }

    private String map(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 2 : 6)) {
                    case 0 -> pick("M", ".Map");
                    case 1 -> atom() + " |-> " + atom();
                    case 2 -> map(depth - 1) + " (" + atom() + " |-> " + atom() + ")";
                    case 3, 4 -> map(depth - 1) + " [" + atom() + " <- " + pick(atom(), "undef") + "]";
                    default ->
                        pick(
                                "updateMap(" + map(depth - 1) + ", " + map(0) + ")",
                                map(depth - 1) + " -Map " + map(0),
                                "removeAll(" + map(depth - 1) + ", " + set(0) + ")");
                }
                + ")";
    }

    private String set(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 2 : 6)) {
                    case 0 -> pick("S", "S", ".Set");
                    case 1 -> "SetItem(" + atom() + ")";
                    case 2, 3 -> set(depth - 1) + pick(" |Set ", " -Set ") + set(depth - 1);
                    case 4 -> "intersectSet(" + set(depth - 1) + ", " + set(depth - 1) + ")";
                    default -> "keys(" + map(depth - 1) + ")";
                }
                + ")";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
