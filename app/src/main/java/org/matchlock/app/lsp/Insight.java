package org.matchlock.app.lsp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.languages.theory.scope.Mention;
import org.matchlock.logic.Location;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Source;

/**
 * What the server knows of one version of a document.
 *
 * @param verifier decides the document's claims
 */
record Insight(
        Source source,
        List<Diagnostic> diagnostics,
        List<Mention> mentions,
        List<DocumentSymbol> outline,
        BiConsumer<Proving, Consumer<ClaimReport>> verifier) {
    static final BiConsumer<Proving, Consumer<ClaimReport>> NO_CLAIMS = (_, _) -> {};

    /** The smallest mention around an offset of the document. */
    Optional<Mention> at(int offset) {
        return mentions.stream()
                .filter(mention -> mention.span().source().name().equals(source.name()))
                .filter(mention -> mention.span().start() <= offset
                        && offset < mention.span().end())
                .min(Comparator.comparingInt(
                        mention -> mention.span().end() - mention.span().start()));
    }

    static boolean isFile(Location location, Source source) {
        return Path.of(location.file())
                .toAbsolutePath()
                .equals(Path.of(source.name()).toAbsolutePath());
    }
}
