package org.matchlock.app.reach;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.k.Console;
import org.matchlock.app.k.Flags;
import org.matchlock.app.k.KCommand;
import org.matchlock.app.k.Output;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.module.Options;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.reach.Display;
import org.matchlock.prover.reach.ReachProver;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;

/** {@code kprove}: decides the claims of a K specification. */
public final class Kprove extends KCommand {
    private static final int DEFAULT_SECONDS = 60;

    /** These only tune K's own back ends. */
    private static final String IGNORED =
            " --smt= --smt-prelude= --smt-timeout= --haskell-backend-command= --haskell-backend-home= --branching-allowed="
                    + " --breadth= --boundary-cells= --type-inference-mode= --no-prelude --emit-json --allow-func-claims --debug-script=";

    public Kprove() {
        super(
                "kprove",
                "--definition= -d= --directory= --spec-module= -sm= -I= --md-selector= --claims= --exclude= --trusted= --depth= --dry-run"
                        + " --default-claim-type= --check-lemmas --strict-definedness --certificate="
                        + Output.FLAGS + IGNORED);
    }

    public static void main(String[] arguments) {
        Z3Solver.warmUp();
        System.exit(new Kprove().execute(Console.system(), arguments));
    }

    @Override
    protected int run(Flags flags, Console console) {
        if (flags.operands().size() != 1) {
            throw new InputException("kprove takes one specification file; --help lists the options");
        }
        Path place = flags.definition();
        Path file = Path.of(flags.operands().get(0));
        Options options = flags.sourceOptions(flags.has("-sm") ? "-sm" : "--spec-module", true);
        Definition definition = Specification.isKore(place) || Specification.isKore(file)
                ? null
                : Specification.open(place, file, options);
        Specification read =
                definition == null ? Specification.read(place, file, options) : Specification.of(definition);
        report(read.warnings(), flags, console);
        boolean onePath = flags.choice(List.of("all-path", "one-path"), "--default-claim-type")
                .equals("one-path");
        Specification specification = onePath ? read.onOnePathByDefault() : read;
        Consumer<Pattern> print = printer(definition, specification, flags, console);
        List<Claim> claims =
                specification.select(flags.all("--claims"), flags.all("--exclude"), flags.all("--trusted"));
        if (flags.has("--dry-run")) {
            return 0;
        }
        if (claims.isEmpty() && !flags.has("--check-lemmas")) {
            throw new InputException(flags.operands().get(0) + " has no claim to prove");
        }
        claims.stream()
                .filter(ReachProver::isTrusted)
                .forEach(claim -> console.err()
                        .println("trusted " + claim.name() + " (" + Explanation.place(claim.location()) + ")"));
        Settings settings = Settings.defaults()
                .withTimeout(timeout(flags))
                .withDepth(flags.count("--depth"))
                .withStrictDefinedness(flags.has("--strict-definedness"));
        Verifier verifier = new Verifier(
                specification,
                new Z3Solver(),
                settings,
                result -> console.err().println(specification.explain(result).text()));
        List<Result> results = new ArrayList<>(flags.has("--check-lemmas") ? verifier.checkLemmas() : List.of());
        boolean lemmasStand = results.stream().noneMatch(result -> result.verdict() == Verdict.REFUTED);
        List<Result> ofClaims = verifier.prove(claims);
        results.addAll(ofClaims);
        String certificate = flags.value("--certificate");
        if (certificate != null) {
            AtomicFile.write(
                    Path.of(certificate),
                    Certificates.write(results.stream().map(Result::outcome).toList()));
        }
        return conclude(ofClaims, lemmasStand, print);
    }

    /** Without a K definition there is only Kore to print a state in. */
    private static Consumer<Pattern> printer(
            @Nullable Definition definition, Specification specification, Flags flags, Console console) {
        if (definition != null) {
            Output output = new Output(flags, "pretty");
            return pattern -> output.print(definition, pattern, console);
        }
        boolean silent = flags.choice(List.of("pretty", "kore", "none"), "--output", "-o")
                .equals("none");
        return silent
                ? _ -> {}
                : pattern -> console.out()
                        .println(
                                pattern.equals(TOP)
                                        ? "#Top"
                                        : specification.pretty().apply(pattern));
    }

    private static Duration timeout(Flags flags) {
        String text = Objects.requireNonNullElse(flags.value("--timeout"), Integer.toString(DEFAULT_SECONDS));
        java.util.regex.Matcher parts = java.util.regex.Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(ms|s|m|h)?")
                .matcher(text);
        if (!parts.matches()) {
            throw new InputException("--timeout takes a time such as 30, 500ms or 2m, not '" + text + "'");
        }
        long unit = Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L)
                .getOrDefault(Objects.requireNonNullElse(parts.group(2), "s"), 1000L);
        return Duration.ofMillis((long) (Double.parseDouble(parts.group(1)) * unit));
    }

    /** As K does, prints {@code #Top} or else the first state that was left. */
    private static int conclude(List<Result> results, boolean lemmasStand, Consumer<Pattern> print) {
        List<Result> open = results.stream()
                .filter(result -> result.outcome().theorem() == null)
                .toList();
        if (open.isEmpty() && lemmasStand) {
            print.accept(TOP);
            return 0;
        }
        open.stream().map(Result::failure).filter(Objects::nonNull).findFirst().ifPresent(failure -> {
            Display display = new Display();
            List<Pattern> parts = new ArrayList<>(
                    failure.state().term().equals(Value.TRUE)
                            ? List.of()
                            : List.of(display.configuration(failure.state())));
            parts.addAll(Display.facts(failure.state()));
            print.accept(parts.isEmpty() ? BOTTOM : display.term(and(parts)));
        });
        return 1;
    }
}
