package org.matchlock.app.k;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.kore.KoreExport;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;

/** {@code kompile}: checks a definition and stores it for {@code krun}, {@code kast} and {@code kprove}. */
public final class Kompile extends KCommand {
    private static final String FLAGS =
            "--backend= --main-module= --syntax-module= --md-selector= -I= --output-definition= -o= --directory= -d= --emit-kore"
                    + " --llvm-mutable-bytes --allow-anywhere-haskell --concrete-rules= --top-cell= --gen-bison-parser --gen-glr-bison-parser";

    /** These only tune K's own back ends and parsers. */
    private static final String IGNORED = " -O0 -O1 -O2 -O3 -ccopt= --enable-search --enable-llvm-debug "
            + " --bison-lists --bison-file= --bison-stack-max-depth= --bison-parser-library --llvm-kompile-type="
            + " --llvm-kompile-output= --llvm-proof-hint-instrumentation --llvm-proof-hint-debugging"
            + " --llvm-hidden-visibility --no-llvm-kompile --heuristic= --iterated --iterated-threshold= --hook-namespaces="
            + " --type-inference-mode= --post-process= --read-only-kompiled-directory"
            + " --haskell-backend-command= --haskell-backend-home= --no-haskell-binary --coverage"
            + " --emit-json --cache-file= --profile-rule-parsing= --smt= --smt-prelude= --smt-timeout="
            + " --enable-kore-antileft --outer-parsed-json --no-prelude --ignore-warnings= --debug-type-inference";

    public Kompile() {
        super("kompile", FLAGS + IGNORED);
    }

    public static void main(String[] arguments) {
        System.exit(new Kompile().execute(Console.system(), arguments));
    }

    @Override
    protected int run(Flags flags, Console console) {
        if (flags.operands().size() != 1) {
            throw new InputException("kompile takes one file, the definition; --help lists the options");
        }
        flags.warnUnsupported(
                console,
                "--coverage",
                "--emit-json",
                "--outer-parsed-json",
                "--no-prelude",
                "--bison-lists",
                "--bison-file");
        Path file = Path.of(flags.operands().getFirst());

        Definition definition = Definition.compile(file, options(flags));
        report(definition.warnings(), flags, console);
        Path folder = outputFolder(flags, file);
        Definitions.save(definition, folder);

        if (flags.has("--gen-bison-parser", "--gen-glr-bison-parser")) {
            definition
                    .inputs()
                    .forEach((variable, sort) -> ParserScript.write(
                            folder.resolve("parser_" + variable.substring(1)),
                            folder,
                            definition.moduleOfInput(variable),
                            sort));
        }
        if (flags.has("--emit-kore")) {
            AtomicFile.write(folder.resolve("definition.kore"), KoreExport.write(definition.theory(), List.of()));
        }
        return 0;
    }

    private static Path outputFolder(Flags flags, Path file) {
        String chosen = flags.value("--output-definition", "-o");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String name = String.valueOf(file.getFileName());
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        return Path.of(Objects.requireNonNullElse(flags.value("--directory", "-d"), ""))
                .resolve(stem + "-kompiled");
    }

    static Options options(Flags flags) {
        boolean symbolic = !flags.choice(List.of("llvm", "haskell", "kore", "booster"), "--backend")
                .equals("llvm");
        Options options = flags.sourceOptions("--main-module", symbolic);
        if (symbolic && flags.has("--allow-anywhere-haskell")) {
            options = options.withSwitch(Options.DROP_ANYWHERE, "");
        }
        String topCell = flags.value("--top-cell");
        if (topCell != null) {
            options = options.withSwitch(Options.TOP_CELL, topCell);
        }
        if (flags.has("--gen-bison-parser")) {
            options = options.withSwitch(Options.SHIFT, "");
        }
        if (flags.has("--llvm-mutable-bytes")) {
            options = options.withSwitch(Options.MUTABLE_BYTES, "");
        }
        return flags.has("--concrete-rules")
                ? options.withSwitch(Options.CONCRETE_RULES, String.join(",", flags.all("--concrete-rules")))
                : options;
    }
}
