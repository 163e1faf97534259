package org.matchlock.app.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.prove.TheoryClaims;
import org.matchlock.languages.theory.Analysis;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.languages.theory.outline.Outline;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Analyses a {@code .mlt} document. */
final class TheoryInsight {
    private TheoryInsight() {}

    static Insight of(Source source) {
        Analysis analysis = Analysis.of(source);
        TheoryFile file = analysis.file();
        return new Insight(
                source,
                analysis.diagnostics(),
                analysis.mentions(),
                outline(source),
                file == null
                        ? Insight.NO_CLAIMS
                        : (proving, listener) -> {
                            List<Claim> own = file.claims().stream()
                                    .filter(claim -> claim.location().file().equals(source.name()))
                                    .toList();
                            new TheoryClaims(file).decide(own, proving, listener);
                        });
    }

    private static List<DocumentSymbol> outline(Source source) {
        try {
            return Outline.read(source, new Diagnostics()).theories().stream()
                    .map(theory -> Outlines.group(
                            theory.name().name(),
                            Ranges.of(
                                    source, theory.name().start(), theory.name().end()),
                            theory.sentences().stream()
                                    .flatMap(TheoryInsight::entries)
                                    .toList()))
                    .toList();
        } catch (InputException unclosedComment) {
            return List.of();
        }
    }

    private static Stream<DocumentSymbol> entries(Sentence sentence) {
        return switch (sentence) {
            case Sentence.SortDeclaration sort -> entry(sort.name(), SymbolKind.Class);
            case Sentence.DataDeclaration data ->
                Stream.concat(
                        entry(data.name(), SymbolKind.Enum),
                        data.constructors().stream()
                                .flatMap(constructor -> entry(constructor.name(), SymbolKind.Constructor)));
            case Sentence.SymbolDeclaration symbol -> entry(symbol.name(), SymbolKind.Function);
            case Sentence.Definition definition -> entry(definition.name(), SymbolKind.Function);
            case Sentence.AxiomText axiom -> entry(axiom.name(), SymbolKind.Constant);
            case Sentence.ClaimText claim -> entry(claim.name(), SymbolKind.Property);
            case Sentence.ModelText model -> entry(model.name(), SymbolKind.Object);
            case Sentence.Import _, Sentence.VariableDeclaration _ -> Stream.empty();
        };
    }

    private static Stream<DocumentSymbol> entry(@Nullable Span name, SymbolKind kind) {
        return name == null
                ? Stream.empty()
                : Stream.of(Outlines.entry(name.name(), kind, Ranges.of(name.source(), name.start(), name.end())));
    }
}
