package org.matchlock.languages.k;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matchlock.languages.k.cache.ParseCache;
import org.matchlock.languages.k.cell.ConfigurationBuilder;
import org.matchlock.languages.k.check.Checks;
import org.matchlock.languages.k.module.ModuleLoader;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KFile;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Markdown;
import org.matchlock.languages.k.outer.OuterParser;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.Extensions;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/**
 * A K file as an editor holds it: perhaps unsaved, faulty, or only a part of a definition.
 *
 * @param modules all that could be loaded, with those of the files that it requires
 * @param own the file itself
 * @param rules the sentences of its own modules that could be parsed
 */
public record Draft(List<Diagnostic> diagnostics, List<KModule> modules, KFile own, List<Rule> rules) {
    /** Reads as far as the faults allow. The source's name is the file's path. */
    public static Draft read(Source buffer) {
        Path file = Path.of(buffer.name()).toAbsolutePath().normalize();
        Diagnostics diagnostics = new Diagnostics();
        List<KModule> all = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        KFile own = new KFile(List.of(), List.of());
        try {
            // The loader reports the same faults, but gives nothing back if there are any.
            own = OuterParser.parse(
                    Extensions.is(buffer.name(), ".md") ? Markdown.code(buffer, "k") : buffer, new Diagnostics());
            ModuleLoader loader =
                    new ModuleLoader(new SourceFiles(Map.of(file.toString(), buffer.text())), diagnostics);
            Options options = Options.DEFAULT.withSymbolic(true);
            loader.read(file, options);
            Modules declared = loader.modules(options);
            all.addAll(declared.all());
            parse(declared, own.modules().stream().map(KModule::name).toArray(String[]::new), diagnostics, rules);
        } catch (InputException e) {
            diagnostics.addAll(e);
        }
        return new Draft(diagnostics.all(), all, own, rules);
    }

    private static void parse(Modules declared, String[] names, Diagnostics diagnostics, List<Rule> rules) {
        if (names.length == 0) {
            return;
        }
        SentenceParser parser = new SentenceParser(new ParseCache(), diagnostics);
        ConfigurationBuilder cells = new ConfigurationBuilder(declared, parser::contents);
        cells.build(names[names.length - 1], declared.closure(names));
        Modules modules = cells.modules();
        List<KModule> own = Stream.of(names).map(modules::get).toList();
        Checks.declarations(modules, own, diagnostics);
        diagnostics.throwIfErrors();
        rules.addAll(parser.rules(modules, own));
        Checks.rules(modules.signature(names), rules, true, diagnostics);
    }
}
