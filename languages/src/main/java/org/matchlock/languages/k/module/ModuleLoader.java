package org.matchlock.languages.k.module;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.languages.k.outer.KFile;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Markdown;
import org.matchlock.languages.k.outer.OuterParser;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.Extensions;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads a file and all that it requires into a set of modules whose imports exist. */
public final class ModuleLoader {
    /** An {@code .mlt} file, and the modules of the K file that requires it. */
    public record RequiredTheory(Source source, List<String> importers, Span span) {}

    private final List<RequiredTheory> theories = new ArrayList<>();
    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final Set<String> visited = new HashSet<>();
    private final Map<String, KModule> modules = new LinkedHashMap<>();

    public ModuleLoader(SourceFiles files, Diagnostics diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
    }

    /** Adds the modules of a file, and those of the prelude. */
    public void read(Path file, Options options) {
        read(SourceFiles.inLibrary("prelude.md"), options);
        String identity = SourceFiles.identify(file);
        Source source = files.read(identity);
        if (source.text().isBlank()) {
            throw new InputException(source.name() + ": the file is empty");
        }
        try {
            read(identity, options);
        } catch (InputException e) {
            diagnostics.addAll(e);
        }
        if (diagnostics.hasErrors() && !Extensions.is(identity, ".k") && !Extensions.is(identity, ".md")) {
            diagnostics.add(Diagnostic.error(source.name()
                    + ": this was read as plain K, but the extension is not .k; Markdown needs .md, and Kore .kore"));
        }
    }

    /** Adds the modules of a bundled file that the prelude does not require. */
    public void readLibrary(String name, Options options) {
        read(SourceFiles.inLibrary(name), options);
    }

    /** Reads a file and what it requires, without the prelude: enough to see if any has changed. */
    public void readUserFiles(Path file, Options options) {
        read(SourceFiles.identify(file), options);
    }

    public List<RequiredTheory> theories() {
        return theories;
    }

    /** The modules read so far, less those meant for the other kind of back end. */
    public Modules modules(Options options) {
        diagnostics.throwIfErrors();
        String excluded = options.symbolic() ? "concrete" : "symbolic";
        Map<String, KModule> kept = new LinkedHashMap<>();
        for (KModule module : modules.values()) {
            checkImports(module);
            kept.put(
                    module.name(),
                    module.attributes().has(excluded)
                            ? new KModule(module.name(), module.attributes(), List.of(), List.of(), module.span())
                            : module);
        }
        diagnostics.throwIfErrors();
        Set<String> finished = new HashSet<>();
        for (KModule module : modules.values()) {
            checkAcyclic(module, new ArrayList<>(), finished);
        }
        return SortSynonyms.resolve(new Modules(kept));
    }

    private void read(String identity, Options options) {
        if (!visited.add(identity)) {
            return;
        }
        Source source = files.read(identity);
        if (Extensions.is(identity, ".md")) {
            boolean bundled = identity.startsWith(SourceFiles.inLibrary(""));
            source = Markdown.code(source, bundled ? "k" : options.markdownSelector());
        }
        KFile file = OuterParser.parse(source, diagnostics);
        for (KFile.Requirement requirement : file.requirements()) {
            String required = files.resolve(requirement.path(), identity, options.includes());
            if (required == null) {
                diagnostics.add(requirement.span().error(notFound(requirement.path())));
            } else if (Extensions.is(required, ".mlt")) {
                List<String> importers =
                        file.modules().stream().map(KModule::name).toList();
                theories.add(new RequiredTheory(files.read(required), importers, requirement.span()));
            } else {
                read(required, options);
            }
        }
        for (KModule module : file.modules()) {
            add(hasConfiguration(module) && !SourceFiles.isLibrary(module.span()) ? module.importing("MAP") : module);
        }
    }

    /** K gives such a module the syntax of maps, which its initialisers take, and definitions count on that. */
    private static boolean hasConfiguration(KModule module) {
        for (Sentence sentence : module.sentences()) {
            if (sentence instanceof Sentence.Bubble bubble && bubble.kind() == Sentence.Kind.CONFIGURATION) {
                return true;
            }
        }
        return false;
    }

    private static String notFound(String path) {
        return switch (path) {
            case "ffi.md", "ffi.k" -> "the foreign function interface (ffi.md) is not supported";

            default ->
                "cannot find \"" + path
                        + "\" beside this file, in a -I folder, in the working folder or in the library";
        };
    }

    private void add(KModule module) {
        KModule earlier = modules.putIfAbsent(module.name(), module);
        if (earlier != null && !isCopy(earlier.span(), module.span())) {
            String place = earlier.span().location().toString();
            diagnostics.add(module.span().error("module " + module.name() + " is already declared at " + place));
        }
    }

    /** The same file can be reached under two names, such as a copy beside a specification. */
    private static boolean isCopy(Span a, Span b) {
        return a.start() == b.start() && a.source().text().equals(b.source().text());
    }

    private void checkImports(KModule module) {
        for (KModule.Import imported : module.imports()) {
            if (!modules.containsKey(imported.module())) {
                String message = "there is no module " + imported.module() + "; is a 'requires' missing?";
                diagnostics.add(imported.span().error(message));
            }
        }
    }

    private void checkAcyclic(KModule module, List<String> path, Set<String> finished) {
        if (finished.contains(module.name())) {
            return;
        }
        path.add(module.name());
        for (KModule.Import imported : module.imports()) {
            int start = path.indexOf(imported.module());
            if (start >= 0) {
                String cycle = String.join(" -> ", path.subList(start, path.size()));
                throw imported.span().failure("the imports are circular: " + cycle + " -> " + path.get(start));
            }
            checkAcyclic(Objects.requireNonNull(modules.get(imported.module())), path, finished);
        }
        finished.add(path.removeLast());
    }
}
