package org.matchlock.solver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;

/** Any solver that reads an SMT-LIB file named on its command line, started anew for each query. */
public final class ProcessSolver implements Solver {
    private static final long POLL_MILLIS = 20;
    private static final long SHORTEST_ATTEMPT_MILLIS = 2000;

    private final List<List<String>> configurations;

    private ProcessSolver(List<List<String>> configurations) {
        this.configurations = configurations;
    }

    /** The solver that a command starts. Plain {@code cvc5} is tried with several ways to instantiate quantifiers. */
    public static ProcessSolver of(String command) {
        List<String> words = List.of(command.strip().split("\\s+", -1));
        if (words.size() > 1 || !words.get(0).endsWith("cvc5")) {
            return new ProcessSolver(List.of(words));
        }
        String cvc5 = words.get(0);
        return new ProcessSolver(List.of(
                List.of(cvc5, "--enum-inst"),
                List.of(cvc5, "--finite-model-find"),
                List.of(cvc5, "--enum-inst", "--enum-inst-interleave")));
    }

    @Override
    public Answer solve(String script, Deadline deadline) {
        for (int i = 0; i < configurations.size() && !deadline.hasPassed(); i++) {
            long millis = Math.max(SHORTEST_ATTEMPT_MILLIS, deadline.remainingMillis() / (configurations.size() - i));
            String output = run(
                    configurations.get(i),
                    "(set-logic ALL)\n" + script + "(check-sat)\n",
                    deadline.within(Duration.ofMillis(millis)));
            if (output.equals("unsat") || output.equals("sat")) {
                return output.equals("unsat") ? Answer.UNSATISFIABLE : Answer.SATISFIABLE;
            }
        }
        return Answer.UNKNOWN;
    }

    @Override
    public Witnessed solveWithModel(String script, Deadline deadline) {
        return new Witnessed(solve(script, deadline), null);
    }

    private static String run(List<String> command, String text, Deadline deadline) {
        try {
            Path input = Files.createTempFile("matchlock", ".smt2");
            Path output = Files.createTempFile("matchlock", ".out");
            try {
                Files.writeString(input, text);
                List<String> words = new ArrayList<>(command);
                words.add(input.toString());
                Process process = new ProcessBuilder(words)
                        .redirectOutput(output.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return finishes(process, deadline)
                        ? new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip()
                        : "";
            } finally {
                Files.deleteIfExists(input);
                Files.deleteIfExists(output);
            }
        } catch (IOException e) {
            throw new SolverUnavailable(
                    "cannot run the solver " + command.get(0) + ": is it installed and on the PATH?");
        }
    }

    private static boolean finishes(Process process, Deadline deadline) {
        try {
            while (!deadline.hasPassed()) {
                if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return false;
    }
}
