package org.matchlock.app.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.matchlock.app.subject.Subject;
import org.matchlock.app.trace.StateText;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.kore.KorePrinter;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.syntax.source.AtomicFile;

/** The tests for a program of a K definition. */
final class ProgramTests implements Findings {
    private final Subject subject;
    private final Definition definition;
    private final Bounds bounds;
    private final StateText text;
    private final Suite suite;
    private final Coverage coverage;
    private final String extension;

    /** The extension is that of the program's file, with its dot. */
    ProgramTests(Subject subject, Bounds bounds, String extension) {
        this.subject = subject;
        this.definition = subject.definition();
        this.bounds = bounds;
        this.extension = extension;
        this.text = new StateText(definition::pretty, subject.initial());
        try (Generator generator = new Generator(definition.theory(), definition::pretty, bounds)) {
            this.suite = generator.generate(List.of(subject.initial()));
        }
        this.coverage = Coverage.of(definition.theory(), suite.tests());
    }

    @Override
    public boolean isEmpty() {
        return suite.tests().isEmpty();
    }

    @Override
    public String text() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < suite.tests().size(); i++) {
            describe(i + 1, suite.tests().get(i), lines);
        }
        suite.gaps().forEach(gap -> lines.add("no test: " + gap));
        lines.add(suite.summary());
        lines.add(coverage.summary() + (coverage.missed().isEmpty() ? "" : "; not covered:"));
        coverage.missedLines().forEach(line -> lines.add("  " + line));
        return String.join("\n", lines);
    }

    private void describe(int number, TestCase test, List<String> lines) {
        Replay.Outcome outcome = test.outcome();
        String values = text.values(test.input());
        lines.add("test " + number + (values.isEmpty() ? "" : ": " + values));
        if (!test.conditions().isEmpty()) {
            lines.add((test.isCut() ? "  path starts: " : "  path: ") + String.join(", ", test.conditions()));
        }
        String steps = outcome.rules().size() + (outcome.rules().size() == 1 ? " step" : " steps");
        switch (outcome.ending()) {
            case FINAL -> {
                lines.add((outcome.isOneOfSeveral() ? "  may end" : "  ends") + " after " + steps + " in:");
                text.cells()
                        .contents(outcome.last())
                        .forEach((name, content) ->
                                lines.add("    <" + name + "> " + content.text() + " </" + name + ">"));
            }
            case ERROR -> lines.add("  fails after " + steps + ": " + outcome.error());
            case UNFINISHED -> lines.add("  has not ended after " + steps);
        }
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> json = suite.json(this::json);
        json.put("rules", coverage.json());
        return json;
    }

    private Map<String, Object> json(TestCase test) {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, String> input = new TreeMap<>();
        test.input().forEach((variable, value) -> input.put(variable.name(), definition.pretty(value)));
        json.put("input", input);
        json.put("path", test.conditions());
        json.put("cut", test.isCut());
        json.put("steps", test.outcome().rules().size());
        json.put("ending", test.outcome().ending().name().toLowerCase(Locale.ROOT));
        json.put("deterministic", !test.outcome().isOneOfSeveral());
        switch (test.outcome().ending()) {
            case FINAL -> json.put("result", definition.pretty(test.outcome().last()));
            case ERROR -> json.put("error", test.outcome().error());
            case UNFINISHED -> {}
        }
        return json;
    }

    /** Each test becomes a program, beside a file with what {@code matchlock run} prints for it. */
    @Override
    public void write(Path folder) {
        try (Machine machine = Generator.quietMachine(definition.theory(), Deadline.after(bounds.time()))) {
            for (int i = 0; i < suite.tests().size(); i++) {
                TestCase test = suite.tests().get(i);
                Replay.Outcome outcome = test.outcome();
                Optional<Subject.Program> program =
                        subject.filled(test.input()).filter(written -> agrees(machine, written.initial(), outcome));
                String name = "test-" + (i + 1) + (program.isPresent() ? extension : ".kore");
                AtomicFile.write(
                        folder.resolve(name),
                        program.map(Subject.Program::text)
                                .orElseGet(() -> new KorePrinter(definition.theory()).print(outcome.initial()) + "\n"));
                if (outcome.ending() == Replay.Ending.FINAL) {
                    boolean isWhatRunGives = !outcome.isOneOfSeveral()
                            || endsAlike(
                                    machine,
                                    program.map(Subject.Program::initial).orElse(outcome.initial()),
                                    outcome);
                    AtomicFile.write(
                            folder.resolve(name + (isWhatRunGives ? ".out" : ".may")),
                            definition.pretty(outcome.last()) + "\n");
                }
            }
        }
    }

    /** A value may be read back as another term, as {@code -1} is where the minus is an operator. */
    private static boolean agrees(Machine machine, Pattern written, Replay.Outcome outcome) {
        return reaches(machine, written, 0, outcome.initial()) || endsAlike(machine, written, outcome);
    }

    private static boolean endsAlike(Machine machine, Pattern initial, Replay.Outcome outcome) {
        return outcome.ending() == Replay.Ending.FINAL
                && reaches(machine, initial, outcome.rules().size() + (long) Replay.STEPS_AFTER_PATH, outcome.last());
    }

    private static boolean reaches(Machine machine, Pattern initial, long steps, Pattern state) {
        try {
            return machine.run(initial, steps).state().equals(state);
        } catch (MachineException | Deadline.Expired _) {
            return false;
        }
    }
}
