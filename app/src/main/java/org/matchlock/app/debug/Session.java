package org.matchlock.app.debug;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.matchlock.app.k.StuckReport;
import org.matchlock.app.subject.Subject;
import org.matchlock.app.trace.RuleText;
import org.matchlock.app.trace.StateText;
import org.matchlock.languages.k.Definition;
import org.matchlock.machine.MachineException;
import org.matchlock.syntax.source.InputException;

/** Carries out the debugger's commands. */
final class Session {
    /** So that a run without end gives the prompt back. */
    private static final long LONGEST_STRETCH = 100_000;

    private static final long TRACED = 10;

    private final Definition definition;
    private final Stepping stepping;
    private final PrintStream out;
    private final RuleText sources = new RuleText();
    private final Breakpoints breakpoints;
    private final Display display;
    private Position here;
    private String repeatable = "";
    private volatile boolean interrupted;

    Session(Subject subject, Stepping stepping, PrintStream out) {
        this.definition = subject.definition();
        this.stepping = stepping;
        this.out = out;
        this.breakpoints = new Breakpoints(definition.theory(), sources);
        this.display = new Display(new StateText(definition::pretty, subject.initial()));
        this.here = stepping.start();
    }

    long step() {
        return here.step;
    }

    /** Ends the current command after its next step. Any thread may call it. */
    void interrupt() {
        interrupted = true;
    }

    /** What may follow these words of a command. */
    Collection<String> completions(List<String> words) {
        if (words.isEmpty()) {
            return Command.words();
        }
        return switch (words.getFirst()) {
            case "break", "br" -> breakpoints.labels();
            case "print", "p" -> display.cells(here).keySet();
            default -> List.of();
        };
    }

    /** Gives false to end the session. Throws an {@link InputException} for a command that makes no sense. */
    boolean execute(String typed) {
        String line = typed.isBlank() ? repeatable : typed.strip();
        if (line.isEmpty() || line.startsWith("#")) {
            return true;
        }
        List<String> words = List.of(line.split("\\s+", -1));
        repeatable = "";
        Command command = Command.named(words.getFirst());
        command.check(words.size() - 1);
        repeatable = command.repeats() ? line : "";
        interrupted = false;
        try {
            execute(command, words.subList(1, words.size()));
        } catch (MachineException e) {
            out.println("the next step fails: " + e.describe(definition::brief));
        }
        return command != Command.QUIT;
    }

    private void execute(Command command, List<String> arguments) {
        switch (command) {
            case STEP -> forward(number(arguments, 1), false, true);
            case CONTINUE -> forward(Long.MAX_VALUE, false, true);
            case RUN -> forward(Long.MAX_VALUE, true, true);
            case BACK -> backward(number(arguments, 1), false);
            case REVERSE -> backward(Long.MAX_VALUE, true);
            case GOTO -> go(number(arguments, 0));
            case BREAK ->
                print(
                        arguments.isEmpty() ? breakpoints.list() : List.of(breakpoints.add(arguments.getFirst())),
                        "there are no breakpoints");
            case DELETE -> delete(arguments);
            case BRANCHES -> listBranches();
            case PICK -> pick(number(arguments, 1));
            case PRINT ->
                (arguments.isEmpty() ? List.of("") : arguments)
                        .forEach(name -> display.print(here, name).forEach(out::println));
            case RULE ->
                print(
                        here.rule == null
                                ? List.of()
                                : List.of((RuleText.nameAndPlace(here.rule) + "\n"
                                                + sources.excerpt(here.rule.location())
                                                        .indent(2))
                                        .strip()),
                        "no rule led here");
            case TRACE -> trace(number(arguments, TRACED));
            case WHERE -> print(display.facts(here), "there is no condition");
            case INPUT ->
                out.println(stepping.input(here)
                        .map(values -> values.isEmpty() ? "this run has no variables" : display.values(values))
                        .orElse("no values were found; this state may be impossible"));
            case WHY ->
                out.println(
                        isEnd()
                                ? StuckReport.of(stepping.nearMisses(here), definition)
                                : "a rule does apply; branches lists the steps");
            case HELP -> Stream.of(Command.values()).map(Command::help).forEach(out::println);
            case QUIT -> {}
        }
    }

    /** The step that led here, with what it changed. */
    void show() {
        out.println(display.heading(here));
        display.changes(here).forEach(line -> out.println("  " + line));
    }

    private boolean isEnd() {
        return stepping.branches(here).isEmpty();
    }

    private void forward(long steps, boolean takesFirst, boolean breaks) {
        Position from = here;
        try {
            long most = steps == Long.MAX_VALUE ? LONGEST_STRETCH : steps;
            while (here.step - from.step < most && !interrupted && advance(takesFirst)) {
                if (breaks && breakpoints.at(here).isPresent()) {
                    breakpoints.at(here).ifPresent(number -> out.println("breakpoint " + number));
                    break;
                }
            }
        } finally {
            if (!here.equals(from)) {
                show();
            }
        }
        if (interrupted || (steps == Long.MAX_VALUE && here.step - from.step == LONGEST_STRETCH)) {
            out.println((interrupted ? "interrupted" : "paused") + " after " + (here.step - from.step) + " steps");
        } else if (isEnd() || (stepping.branches(here).size() > 1 && here.taken == null)) {
            listBranches();
        }
    }

    private boolean advance(boolean takesFirst) {
        List<Position> branches = stepping.branches(here);
        if (here.taken == null && (branches.size() == 1 || (takesFirst && !branches.isEmpty()))) {
            here.taken = branches.getFirst();
        }
        Position next = here.taken;
        here = next == null ? here : next;
        return next != null;
    }

    private void backward(long steps, boolean breaks) {
        for (long i = 0; i < steps && here.parent != null; i++) {
            here = here.parent;
            if (breaks && breakpoints.at(here).isPresent()) {
                breakpoints.at(here).ifPresent(number -> out.println("breakpoint " + number));
                break;
            }
        }
        show();
    }

    private void go(long step) {
        if (step <= here.step) {
            backward(here.step - step, false);
        } else {
            forward(step - here.step, false, false);
        }
    }

    private void pick(long number) {
        List<Position> branches = stepping.branches(here);
        if (number < 1 || number > branches.size()) {
            throw new InputException(
                    branches.isEmpty()
                            ? "no rule applies, so there is nothing to pick"
                            : "pick a branch from 1 to " + branches.size());
        }
        here.taken = branches.get((int) number - 1);
        forward(1, false, false);
    }

    private void listBranches() {
        List<Position> branches = stepping.branches(here);
        out.println(
                branches.isEmpty()
                        ? "the run ends here"
                        : branches.size() == 1 ? "1 branch:" : branches.size() + " branches; choose with pick N:");
        for (int i = 0; i < branches.size(); i++) {
            Position branch = branches.get(i);
            out.println((branch.equals(here.taken) ? "* " : "  ") + (i + 1) + ". " + display.cause(branch));
            display.changes(branch).forEach(line -> out.println("       " + line));
        }
    }

    private void delete(List<String> arguments) {
        if (arguments.isEmpty()) {
            breakpoints.clear();
        } else {
            breakpoints.remove(number(arguments, 0));
        }
    }

    private void trace(long steps) {
        List<String> lines = new ArrayList<>();
        for (Position position = here; position != null && lines.size() < steps; position = position.parent) {
            lines.add(display.heading(position));
        }
        lines.reversed().forEach(out::println);
    }

    private void print(List<String> lines, String otherwise) {
        out.println(lines.isEmpty() ? otherwise : String.join("\n", lines));
    }

    private static long number(List<String> arguments, long otherwise) {
        if (!arguments.isEmpty() && !arguments.getFirst().matches("\\d{1,18}")) {
            throw new InputException("expected a whole number, not '" + arguments.getFirst() + "'");
        }
        return arguments.isEmpty() ? otherwise : Long.parseLong(arguments.getFirst());
    }
}
