package org.matchlock.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.matchlock.app.c.CRun;
import org.matchlock.app.debug.Debug;
import org.matchlock.app.k.Console;
import org.matchlock.app.k.KCommand;
import org.matchlock.app.k.RunCommand;
import org.matchlock.app.tests.GenerateTests;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.logic.Stacks;
import org.matchlock.solver.SolverUnavailable;
import org.matchlock.syntax.source.InputException;

/** The {@code matchlock} command. It builds only the subcommand that is called, which keeps start-up short. */
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "prove",
            "solve",
            "check",
            "eval",
            "unify",
            "generalize",
            "translate",
            "run",
            "model-check",
            "debug",
            "tests",
            "lsp");

    private Main() {}

    public static void main(String[] arguments) {
        // The output is UTF-8 in any locale, as the input files are.
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.exit(run(List.of(arguments), new Streams(System.in, out, err, true)));
    }

    /** Runs a command line, and returns its exit code. */
    public static int run(List<String> arguments, Streams streams) {
        try {
            int code = Stacks.call(() -> dispatch(arguments, streams));
            if (streams.out().checkError()) {
                throw new InputException("cannot write to standard output");
            }
            return code;
        } catch (InputException e) {
            streams.err().println(e.getMessage());
            return Subcommand.UNREADABLE;
        } catch (SolverUnavailable e) {
            streams.err().println("matchlock: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            streams.err().println("matchlock: out of memory; allow more with JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | Error e) {
            StackTraceElement[] frames = e.getStackTrace();
            streams.err().println("matchlock: internal error: " + e + (frames.length == 0 ? "" : " in " + frames[0]));
            if (Boolean.getBoolean("matchlock.trace")) {
                e.printStackTrace(streams.err());
            }
        }
        return Subcommand.INTERNAL_ERROR;
    }

    private static int dispatch(List<String> arguments, Streams streams) {
        String name = arguments.isEmpty() ? "" : arguments.getFirst();
        if (name.equals("--version") || name.equals("-V")) {
            streams.out()
                    .println("matchlock "
                            + Objects.requireNonNullElse(
                                    Main.class.getPackage().getImplementationVersion(), "(development build)"));
            return 0;
        } else if (name.equals("help") && arguments.size() > 1) {
            return dispatch(List.of(arguments.get(1), "--help"), streams);
        } else if (name.isEmpty() || name.equals("help") || name.equals("--help") || name.equals("-h")) {
            (name.isEmpty() ? streams.err() : streams.out()).print(usage());
            return name.isEmpty() ? Subcommand.UNREADABLE : 0;
        }
        List<String> rest = arguments.subList(1, arguments.size());
        return switch (name) {
            case "run" ->
                CRun.isMeant(rest)
                        ? CRun.execute(rest, streams.in(), streams.out(), streams.err())
                        : execute(new RunCommand(), rest, streams);
            case "model-check" -> execute(new org.matchlock.app.check.ModelCheck(), rest, streams);
            case "debug" -> execute(new Debug(), rest, streams);
            case "tests" -> execute(new GenerateTests(), rest, streams);
            default -> subcommand(name).run(name, rest, streams);
        };
    }

    /** These commands take K's flags, and read them themselves. */
    static int execute(KCommand command, List<String> arguments, Streams streams) {
        Console console =
                streams.ownsProcess() ? Console.system() : new Console(streams.in(), streams.out(), streams.err());
        return command.execute(console, arguments.toArray(new String[0]));
    }

    private static Subcommand subcommand(String name) {
        return switch (name) {
            case "prove" -> new Prove();
            case "solve" -> new Solve();

            case "check" -> new Check();
            case "eval" -> new Eval();
            case "unify" -> new Combine.Unify();
            case "generalize" -> new Combine.Generalize();
            case "translate" -> new Translate();
            case "lsp" -> new Lsp();
            default ->
                throw new InputException("matchlock: unknown command '" + name + "'" + Names.suggestion(name, COMMANDS)
                        + "\nTry 'matchlock --help'.");
        };
    }

    private static String usage() {
        StringBuilder text = new StringBuilder(
                "Usage: matchlock COMMAND [OPTIONS]\n\nProves, runs and checks matching logic theories and K definitions.\n\n");
        for (String name : COMMANDS) {
            String purpose = switch (name) {
                case "run" -> "Run a C file, or a program under a K or Kore definition.";
                case "model-check" -> "Check that every run of a program satisfies a temporal formula.";
                case "debug" -> "Step through a run, forwards and back.";
                case "tests" -> "Generate a test for each path of a program.";
                default -> subcommand(name).purpose();
            };
            text.append("  ")
                    .append(name)
                    .repeat(' ', 13 - name.length())
                    .append(purpose)
                    .append('\n');
        }
        return text.append(
                        "\nFor a command's options, try 'matchlock COMMAND --help'. 'matchlock --version' prints the version.\n")
                .toString();
    }
}
