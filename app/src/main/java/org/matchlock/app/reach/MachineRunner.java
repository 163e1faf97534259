package org.matchlock.app.reach;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.prover.reach.Runner;

/** Confirms counterexamples on the machine, which is built only if one is needed. The runs touch no stream and no file. */
public final class MachineRunner implements Runner, AutoCloseable {
    private static final Set<String> HOOKS_ON_FILES =
            Set.of("IO.open", "IO.unlink", "IO.mkstemp", "IO.remove", "IO.log", "IO.system");

    private final Theory theory;
    private final Function<Pattern, String> printer;
    private @Nullable Machine machine;

    public MachineRunner(Theory theory, Function<Pattern, String> printer) {
        this.theory = theory;
        this.printer = printer;
    }

    private Machine machine() {
        Machine known = machine;
        if (known == null) {
            for (RewriteRule rule : theory.rewriting().rules()) {
                if (rule.kind() == RewriteRule.Kind.TRANSITION && touchesFiles(rule.right(), new HashSet<>())) {
                    throw new Failed("the semantics works on files");
                }
            }
            PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            known = Machine.of(
                    theory,
                    org.matchlock.machine.Options.defaults()
                            .withStreams(InputStream.nullInputStream(), nowhere, nowhere));
            machine = known;
        }
        return known;
    }

    private boolean touchesFiles(Pattern pattern, Set<Symbol> seen) {
        return pattern.contains(part -> part instanceof Application call
                && seen.add(call.symbol())
                && (HOOKS_ON_FILES.contains(
                                Objects.requireNonNullElse(call.symbol().hook(), ""))
                        || Semantics.of(theory).equations(call.symbol()).stream()
                                .anyMatch(equation -> touchesFiles(
                                        and(
                                                ceil(equation.rule().right()),
                                                equation.rule().requires()),
                                        seen))));
    }

    @Override
    public Pattern evaluate(Pattern ground) {
        try {
            return machine().evaluate(ground);
        } catch (MachineException e) {
            throw new Failed(e.describe(printer));
        }
    }

    @Override
    public List<Successor> successors(Pattern state) {
        try {
            return machine().successors(state).stream()
                    .map(next -> new Successor(next.rule(), next.state()))
                    .toList();
        } catch (MachineException e) {
            throw new Failed(e.describe(printer));
        }
    }

    @Override
    public void close() {
        if (machine != null) {
            machine.close();
        }
    }
}
