package org.matchlock.app.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchlock.app.html.StateReport;
import org.matchlock.app.k.Console;
import org.matchlock.app.k.Flags;
import org.matchlock.app.k.InitialState;
import org.matchlock.app.k.KCommand;
import org.matchlock.app.trace.TraceText;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.CheckResult;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.machine.Options;
import org.matchlock.machine.Requirement;
import org.matchlock.machine.Transition;
import org.matchlock.machine.ltl.Formula;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** {@code matchlock model-check}: whether every run of a program satisfies a temporal formula. */
public final class ModelCheck extends KCommand {
    private static final int NOT_ESTABLISHED = 1;
    private static final int UNREADABLE = 2;
    private static final int UNDEFINED = 255;

    public ModelCheck() {
        super(
                "model-check",
                "--ltl= --fair --deadlock --final= --depth= --max-states= --report= --allow-system"
                        + " --main-module= --syntax-module= -I= --md-selector= -c= -p=");
    }

    @Override
    protected int badInputCode() {
        return UNREADABLE;
    }

    @Override
    protected int run(Flags flags, Console console) {
        List<String> operands = flags.operands();
        if (operands.isEmpty() || operands.size() > 2) {
            throw new InputException("model-check takes a definition and a program; --help explains it");
        }
        if (!flags.has("--ltl", "--deadlock")) {
            throw new InputException("say what to check, with --ltl FORMULA or --deadlock");
        }
        if (flags.has("--final") && !flags.has("--deadlock")) {
            throw new InputException("--final only has a meaning with --deadlock");
        }
        Definition definition =
                Definitions.open(Path.of(operands.getFirst()), flags.sourceOptions("--main-module", false));
        FormulaReader reader = new FormulaReader(definition);
        Formula formula = formula(flags, reader);
        Requirement requirement = new Requirement(
                formula, reader.atoms(), flags.has("--fair"), flags.count("--depth"), flags.count("--max-states"));
        Pattern initial = new InitialState(definition, flags, console)
                .build(operands.size() > 1 ? operands.getLast() : null, false);
        Options options = Options.defaults()
                .withStreams(console.in(), console.out(), console.err())
                .withShell(flags.has("--allow-system"))
                .withPrinter(definition::pretty);
        String file = flags.value("--report");
        StateReport page = file == null ? null : new StateReport(file, operands, definition::pretty);
        try (Machine machine = Machine.of(reader.theory(), page == null ? options : page.watching(options))) {
            CheckResult result = machine.check(initial, requirement);
            console.out().print(report(result, definition));
            if (page != null) {
                page.write(demands(flags), result);
            }
            return result.verdict() == CheckResult.Verdict.HOLDS ? 0 : NOT_ESTABLISHED;
        } catch (MachineException e) {
            console.err().println(e.describe(definition::brief));
            return UNDEFINED;
        }
    }

    private static List<String> demands(Flags flags) {
        List<String> demands = new ArrayList<>(flags.all("--ltl"));
        if (flags.has("--deadlock")) {
            demands.add("no deadlock");
        }
        if (flags.has("--fair")) {
            demands.add("(on weakly fair runs)");
        }
        return demands;
    }

    private static Formula formula(Flags flags, FormulaReader reader) {
        List<Formula> demands = new ArrayList<>();
        for (String text : flags.all("--ltl")) {
            demands.add(reader.read(Source.of("--ltl", text)));
        }
        if (flags.has("--deadlock")) {
            Formula intended = Formula.FALSE;
            for (String pattern : flags.all("--final")) {
                intended = intended.disjoin(reader.matches(Source.of("--final", pattern)));
            }
            demands.add(reader.isFinal().entail(intended).always());
        }
        return demands.stream().reduce(Formula::conjoin).orElseThrow();
    }

    private static String report(CheckResult result, Definition definition) {
        String explored = result.states() + (result.states() == 1 ? " state" : " states");
        CheckResult.Violation violation = result.violation();
        if (violation == null) {
            return result.verdict() == CheckResult.Verdict.HOLDS
                    ? "holds (" + explored + " explored)\n"
                    : "unknown: a bound ended the search after " + explored + ", with no violation among them\n";
        }
        TraceText trace = new TraceText(definition);
        List<Transition> prefix = violation.prefix();
        Pattern reached =
                prefix.isEmpty() ? violation.initial() : prefix.getLast().state();
        String path = "violated (" + explored + " explored)\n" + trace.path(violation.initial(), prefix);
        String state = definition.pretty(reached).strip().indent(2);
        return switch (violation.ending()) {
            case ANY -> path + "Whatever follows, the formula is violated by reaching:\n" + state;
            case STUCK -> path + "No rule applies, so the run stays forever in:\n" + state;
            case CYCLE ->
                path + "The run has reached:\n" + state + "From there, these steps repeat forever:\n"
                        + trace.path(reached, violation.cycle());
        };
    }
}
