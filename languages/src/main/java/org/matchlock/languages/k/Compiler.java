package org.matchlock.languages.k;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.matchlock.languages.k.cache.Build;
import org.matchlock.languages.k.cache.ParseCache;
import org.matchlock.languages.k.cache.Snapshot;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.cell.ConfigurationBuilder;
import org.matchlock.languages.k.check.Checks;
import org.matchlock.languages.k.module.ModuleLoader;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.pass.Pipeline;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/** Takes a definition from its files to compiled rules, with the checks of each stage. */
final class Compiler {
    /** Generated rules use these modules, whatever the definition imports. */
    private static final List<String> IMPLICIT = List.of("BASIC-K", "BOOL", "INT-COMMON", "MAP", "K-EQUAL");

    /** The result. The rules include the claims; the specification's module is the main one if there is none. */
    record Compiled(
            Modules modules,
            String mainModule,
            String syntaxModule,
            Signature signature,
            Configuration configuration,
            Pipeline pipeline,
            List<Rule> rules,
            RequiredTheories theories,
            Snapshot snapshot) {}

    private final Request request;
    private final Options options;
    private final Diagnostics diagnostics;
    private final SourceFiles files;

    Compiler(Request request, Diagnostics diagnostics) {
        this.request = request;
        this.options = request.options();
        this.diagnostics = diagnostics;
        this.files = request.stored() == null
                ? new SourceFiles()
                : new SourceFiles(request.stored().texts());
    }

    /** An error that stops a stage is reported together with those found before it. */
    Compiled compile() {
        try {
            return stages();
        } catch (InputException e) {
            diagnostics.addAll(e);
            throw errorsIn(diagnostics);
        }
    }

    /** Warnings are left out, since the flags that select them apply only to a definition that compiles. */
    static InputException errorsIn(Diagnostics diagnostics) {
        return new InputException(diagnostics.all().stream()
                .filter(Diagnostic::isError)
                .distinct()
                .toList());
    }

    private Compiled stages() {
        ModuleLoader loader = load();
        Modules declared = loader.modules(options);
        if (request.stored() == null || request.specification() != null) {
            ReservedNames.check(declared, diagnostics);
        }
        RequiredTheories theories = new RequiredTheories(loader.theories());
        Snapshot stored = request.stored();
        boolean checked = stored != null && stored.library() == fingerprint();
        ParseCache cache = stored != null && checked ? stored.parses().copy() : new ParseCache();
        SentenceParser parser = new SentenceParser(cache, diagnostics);
        String main = mainModule(declared, request.file(), options, "--main-module");
        String syntax = syntaxModule(declared, main);
        Request.Specification specification = request.specification();
        String top = specification == null
                ? main
                : mainModule(declared, specification.file(), specification.options(), "--spec-module");

        if (specification != null) {
            declared = Laws.importInto(top, declared, files.texts().values());
        }
        ConfigurationBuilder cells = new ConfigurationBuilder(declared, parser::contents);
        Configuration configuration = cells.build(
                main, declared.closure(main, syntax, top), options.switches().get(Options.TOP_CELL));
        Modules modules = theories.isEmpty()
                ? cells.modules()
                : theories.addSyntax(
                        cells.modules(),
                        signature(cells.modules(), configuration, main, syntax, top),
                        configuration.top().sort());
        Set<String> trusted = checked ? names(modules.closure(main, syntax)) : Set.of();
        List<KModule> unchecked = modules.closure(main, syntax, top);
        unchecked.removeIf(module -> SourceFiles.isLibrary(module.span())
                || RequiredTheories.isTheoryModule(module)
                || trusted.contains(module.name()));
        if (!unchecked.isEmpty()) {
            Checks.declarations(modules, unchecked, diagnostics);
        }

        Signature signature = signature(modules, configuration, main, syntax, top);
        List<Rule> sentences = parser.rules(modules, modules.closure(main, top, syntax));
        Set<String> toCheck = names(unchecked);
        new Placement(declared.closure(main, syntax), declared.closure(top), diagnostics).check(sentences);
        check(signature, sentences, toCheck, configuration);
        Set<String> included = names(modules.closure(main, top));
        sentences.removeIf(rule -> !included.contains(rule.module()) && !rule.isMacro());

        applySwitches(sentences);
        Laws.yieldToLemmas(sentences);
        Pipeline pipeline = new Pipeline(signature, configuration, diagnostics);
        List<Rule> rules =
                pipeline.compile(sentences, template -> parser.rules(modules, List.of(modules.get(template))), rule -> {
                    if (toCheck.contains(rule.module())) {
                        Checks.expanded(signature, rule, diagnostics);
                    }
                });
        diagnostics.throwIfErrors();
        Snapshot snapshot =
                new Snapshot(request.file().toAbsolutePath().normalize(), options, files.texts(), fingerprint(), cache);
        return new Compiled(modules, main, syntax, signature, configuration, pipeline, rules, theories, snapshot);
    }

    private long fingerprint() {
        return files.libraryFingerprint() ^ Build.IDENTITY;
    }

    private void applySwitches(List<Rule> sentences) {
        if (options.switches().has(Options.DROP_ANYWHERE)) {
            sentences.removeIf(rule -> rule.attributes().has("anywhere"));
        }
        for (String label : options.switches().words(Options.CONCRETE_RULES)) {
            sentences.replaceAll(
                    rule -> label.equals(rule.module() + "." + rule.attributes().get("label"))
                            ? rule.withAttributes(rule.attributes().with("concrete"))
                            : rule);
        }
    }

    private ModuleLoader load() {
        ModuleLoader loader = new ModuleLoader(files, diagnostics);
        loader.read(request.file(), options);
        files.sealLibraryFingerprint();
        Request.Specification specification = request.specification();
        if (specification != null) {
            loader.read(specification.file(), specification.options());
            loader.readLibrary(Laws.FILE, options);
        }
        return loader;
    }

    private String mainModule(Modules modules, Path file, Options chosen, String flag) {
        String name = Objects.requireNonNullElse(chosen.mainModule(), Options.moduleNamedAfter(file));
        if (modules.has(name)) {
            return included(modules.get(name));
        }
        List<KModule> written = new ArrayList<>(modules.all());
        written.removeIf(module -> SourceFiles.isLibrary(module.span()));
        String advice = written.isEmpty()
                ? "no module is declared"
                : "choose one of " + String.join(", ", new TreeSet<>(names(written))) + " with " + flag;
        diagnostics.add(Diagnostic.error(file + " has no module " + name + ": " + advice));
        Checks.declarations(
                new ConfigurationBuilder(modules, new SentenceParser(new ParseCache(), diagnostics)::contents)
                        .declareAll(written),
                written,
                diagnostics);
        throw new InputException(diagnostics.all());
    }

    private String included(KModule module) {
        if (module.attributes().has(options.symbolic() ? "concrete" : "symbolic")) {
            throw module.span()
                    .failure("module " + module.name()
                            + " is needed, but its attribute excludes it from this --backend");
        }
        return module.name();
    }

    private String syntaxModule(Modules modules, String main) {
        String chosen = options.syntaxModule();
        if (chosen != null && !modules.has(chosen)) {
            throw new InputException("there is no module " + chosen + " to be the --syntax-module");
        }
        if (chosen != null || modules.has(main + "-SYNTAX")) {
            return included(modules.get(chosen != null ? chosen : main + "-SYNTAX"));
        }
        String message = "there is no module " + main + "-SYNTAX, so programs are parsed in " + main;
        diagnostics.add(modules.get(main).span().warning(message + " [missing-syntax-module]"));
        return main;
    }

    private static Signature signature(Modules modules, Configuration configuration, String... roots) {
        List<String> names = new ArrayList<>(List.of(roots));
        names.addAll(IMPLICIT);
        for (CellDeclaration cell : configuration.cells()) {
            String stream = cell.attributes().get("stream");
            if (stream != null) {
                modules.get(ConfigurationBuilder.streamModule(stream)).imports().forEach(i -> names.add(i.module()));
            }
        }
        return modules.signature(names.toArray(new String[0]));
    }

    private void check(Signature signature, List<Rule> sentences, Set<String> toCheck, Configuration configuration) {
        List<Rule> written = new ArrayList<>(sentences);
        written.removeIf(rule -> !toCheck.contains(rule.module()));

        if (!toCheck.isEmpty()) {
            boolean parsed = !diagnostics.hasErrors();
            Checks.rules(signature, written, options.symbolic() || request.specification() != null, diagnostics);
            if (parsed && request.specification() == null) {
                Checks.definition(
                        signature, written, List.of(configuration.top().initial()), options.symbolic(), diagnostics);
            }
        }
        diagnostics.throwIfErrors();
    }

    private static Set<String> names(List<KModule> modules) {
        Set<String> names = new HashSet<>();
        modules.forEach(module -> names.add(module.name()));
        return names;
    }
}
