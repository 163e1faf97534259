package org.matchlock.app.tests;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchlock.languages.c.parse.Local;
import org.matchlock.languages.c.parse.Routine;
import org.matchlock.languages.c.parse.Type;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Pattern;

/** One run of a C function, in C's terms. */
record CCall(Routine routine, Replay.Outcome outcome) {
    Configuration start() {
        return new Configuration(outcome.initial());
    }

    Configuration end() {
        return new Configuration(outcome.last());
    }

    boolean returns() {
        return outcome.ending() == Replay.Ending.FINAL && end().isFinal();
    }

    List<Pattern> arguments() {
        return CValues.arguments(start());
    }

    List<Type> types() {
        return routine.parameters().stream().map(Local::type).toList();
    }

    /** A test calls {@code main} under another name, where its end no longer returns zero. */
    Optional<Pattern> result() {
        return routine.name().equals("main") || routine.result() == Type.Basic.VOID
                ? Optional.empty()
                : end().item(0).children().stream().findFirst();
    }

    List<Pattern> input() {
        return notes("read", 0)
                .map(state -> Terms.parts(state.get(Configuration.Cell.IN))
                        .getFirst()
                        .children()
                        .getFirst())
                .toList();
    }

    List<Pattern> output() {
        return notes("writing", 1)
                .map(state -> state.item(0).children().getFirst())
                .toList();
    }

    /** The site of each test that was made, with its outcome. */
    Set<Map.Entry<Pattern, Boolean>> decisions() {
        return Stream.concat(notes("choosing", 1), notes("testing", 1))
                .map(state -> {
                    Pattern test = Terms.head(state.item(1)).equals("testing")
                            ? state.item(1).children().getFirst()
                            : state.item(1);
                    return Map.entry(
                            test.children().getLast(),
                            !state.item(0).children().getFirst().equals(Terms.number(0)));
                })
                .collect(Collectors.toSet());
    }

    private Stream<Configuration> notes(String head, int depth) {
        return outcome.notes().stream()
                .map(Configuration::new)
                .filter(state -> Terms.head(state.item(depth)).equals(head)
                        && (depth == 0 || Terms.head(state.item(0)).equals("val")));
    }

    /** The call with its arguments and its input. */
    String describeCall() {
        CValues values = new CValues(start());
        Set<Pattern> shown = new HashSet<>();
        String arguments = IntStream.range(0, types().size())
                .mapToObj(i -> values.describe(arguments().get(i), types().get(i), shown))
                .collect(Collectors.joining(", "));
        return routine.name() + "(" + arguments + ")" + (input().isEmpty() ? "" : " reading " + input());
    }

    /** What it returns and prints. */
    String describeEnd() {
        String result = result().map(
                        value -> " " + new CValues(end()).describe(value, routine.result(), new HashSet<>()))
                .orElse("");
        return (output().isEmpty() ? "" : "prints " + output() + " and ") + "returns" + result;
    }
}
