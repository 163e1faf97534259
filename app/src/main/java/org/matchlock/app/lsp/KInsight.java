package org.matchlock.app.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.matchlock.app.prove.Claims;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.prove.SpecificationClaims;
import org.matchlock.app.reach.Specification;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.languages.k.Draft;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Mention;
import org.matchlock.logic.Location;
import org.matchlock.prover.reach.Settings;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Source;

/** Analyses a K document, plain or literate. */
final class KInsight {
    private final Source source;
    private final List<Mention> mentions = new ArrayList<>();

    private KInsight(Source source) {
        this.source = source;
    }

    static Insight of(Source source) {
        Draft draft = Draft.read(source);
        KInsight insight = new KInsight(source);
        draft.rules().forEach(rule -> rule.forEach(insight::term));
        for (KModule module : draft.own().modules()) {
            for (KModule.Import imported : module.imports()) {
                draft.modules().stream()
                        .filter(other -> other.name().equals(imported.module()))
                        .forEach(other -> insight.mention(
                                imported.span(),
                                "module " + other.name(),
                                other.span().location()));
            }
        }
        return new Insight(
                source,
                draft.diagnostics(),
                insight.mentions,
                draft.own().modules().stream().map(insight::outline).toList(),
                (proving, listener) -> verify(source, draft, proving, listener));
    }

    /** Decides a saved specification against the first file that it requires from beside it. */
    private static void verify(Source source, Draft draft, Proving proving, Consumer<ClaimReport> listener) {
        Path file = Path.of(source.name());
        List<Rule> claims = draft.rules().stream()
                .filter(rule -> rule.kind() == Sentence.Kind.CLAIM)
                .toList();
        Optional<Path> definition = draft.own().requirements().stream()
                .map(required -> file.resolveSibling(required.path()))
                .filter(Files::isRegularFile)
                .findFirst();
        if (claims.isEmpty()
                || definition.isEmpty()
                || draft.diagnostics().stream().anyMatch(Diagnostic::isError)
                || !Source.read(file).text().equals(source.text())) {
            return;
        }
        Specification specification = Specification.read(
                definition.get(), file, new Options(claims.getLast().module(), null, List.of(), "k", true));
        Claims all = new SpecificationClaims(
                specification, new SpecificationClaims.Policy(List.of(), List.of(), Settings.defaults(), false, false));
        all.decide(all.all(), proving, report -> {
            if (Insight.isFile(report.location(), source)) {
                listener.accept(report);
            }
        });
    }

    private void term(Term term) {
        switch (term) {
            case Term.Variable variable ->
                mention(
                        term.span(),
                        (variable.isAnonymous() ? "_" : variable.name()) + " : " + variable.sort(),
                        Location.NONE);
            case Term.Token token -> mention(term.span(), token.text() + " : " + token.sort(), Location.NONE);
            case Term.Apply apply ->
                mention(
                        term.span(),
                        "syntax " + apply.production(),
                        apply.production().span().location());
            case Term.Cell cell ->
                mention(
                        term.span(),
                        "cell <" + cell.name() + ">",
                        cell.production().span().location());
            default -> {}
        }
    }

    private void mention(org.matchlock.languages.k.outer.Span span, String description, Location declaration) {
        mentions.add(new Mention(new Span(source, span.start(), span.end()), description, declaration));
    }

    private DocumentSymbol outline(KModule module) {
        List<DocumentSymbol> entries = new ArrayList<>();
        for (Sentence sentence : module.sentences().stream()
                .sorted(Comparator.comparingInt(one -> one.span().start()))
                .toList()) {
            org.eclipse.lsp4j.Range range =
                    Ranges.of(source, sentence.span().start(), sentence.span().end());
            if (sentence instanceof Production production && !production.isSubsort()) {
                entries.add(Outlines.entry(
                        production.toString(),
                        production.isFunction() ? SymbolKind.Function : SymbolKind.Constructor,
                        range));
            } else if (sentence instanceof Sentence.Bubble bubble) {
                String start = bubble.attributes()
                        .get(
                                "label",
                                bubble.body().text().strip().lines().findFirst().orElse(""));
                entries.add(Outlines.entry(
                        bubble.kind().name().toLowerCase(Locale.ROOT) + " " + start, SymbolKind.Property, range));
            }
        }
        return Outlines.group(
                module.name(),
                Ranges.of(source, module.span().start(), module.span().end()),
                entries);
    }
}
