package org.matchlock.app.lsp;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.Mention;
import org.matchlock.logic.Location;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.Source;

/** The open documents. One worker analyses them, so that the connection is never kept waiting. */
final class Documents implements TextDocumentService {
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> Stacks.thread("analysis", work));
    private final Supplier<LanguageClient> client;

    Documents(Supplier<LanguageClient> client) {
        this.client = client;
    }

    void closeAll() {
        open.values().forEach(Document::close);
        worker.shutdownNow();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams event) {
        worker.execute(replace(
                event.getTextDocument().getUri(), event.getTextDocument().getText())::verify);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams event) {
        worker.execute(replace(
                event.getTextDocument().getUri(),
                event.getContentChanges().getLast().getText())::check);
    }

    /** Other documents may include the saved one, so all are read again. */
    @Override
    public void didSave(DidSaveTextDocumentParams event) {
        for (String uri : List.copyOf(open.keySet())) {
            worker.execute(replace(uri, requireNonNull(open.get(uri)).source().text())::verify);
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams event) {
        String uri = event.getTextDocument().getUri();
        Optional.ofNullable(open.remove(uri)).ifPresent(Document::close);
        client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    private Document replace(String uri, String text) {
        String name = uri.startsWith("file:") ? Path.of(URI.create(uri)).toString() : "untitled.mlt";
        Document document = new Document(uri, Source.of(name, text), client.get());
        Optional.ofNullable(open.put(uri, document)).ifPresent(Document::close);
        return document;
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams request) {
        return ask(
                request.getTextDocument(),
                insight -> insight.flatMap(known -> mention(known, request)
                                .map(mention -> new Hover(
                                        new MarkupContent(MarkupKind.PLAINTEXT, mention.description()),
                                        Ranges.of(
                                                known.source(),
                                                mention.span().start(),
                                                mention.span().end()))))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends org.eclipse.lsp4j.Location>, List<? extends LocationLink>>>
            definition(DefinitionParams request) {
        return ask(
                request.getTextDocument(),
                insight -> Either.forLeft(insight
                        .flatMap(known -> mention(known, request)
                                .flatMap(mention -> target(known, request, mention.declaration())))
                        .stream()
                        .toList()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        return ask(
                request.getTextDocument(),
                insight -> insight.stream()
                        .flatMap(known -> known.outline().stream())
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    private <T extends @Nullable Object> CompletableFuture<T> ask(
            TextDocumentIdentifier identifier, Function<Optional<Insight>, T> answer) {
        Optional<Document> document = Optional.ofNullable(open.get(identifier.getUri()));
        return CompletableFuture.supplyAsync(() -> answer.apply(document.map(Document::insight)), worker);
    }

    private static Optional<Mention> mention(Insight insight, TextDocumentPositionParams request) {
        return insight.at(Ranges.offset(insight.source(), request.getPosition()));
    }

    private static Optional<org.eclipse.lsp4j.Location> target(
            Insight insight, TextDocumentPositionParams request, Location at) {
        if (Insight.isFile(at, insight.source())) {
            return Optional.of(new org.eclipse.lsp4j.Location(
                    request.getTextDocument().getUri(), Ranges.of(insight.source(), at, 1)));
        }
        Path file = Path.of(at.file());
        return Files.isRegularFile(file)
                ? Optional.of(
                        new org.eclipse.lsp4j.Location(file.toUri().toString(), Ranges.of(Source.read(file), at, 1)))
                : Optional.empty();
    }
}
