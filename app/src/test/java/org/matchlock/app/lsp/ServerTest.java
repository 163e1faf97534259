package org.matchlock.app.lsp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.Source;

/** Talks to the server over pipes, in the protocol's own framing. */
class ServerTest {
    private static final String THEORY = """
      theory T
        sort S
        symbol a, b : S
        symbol _&_ : S, S -> S
        claim good: exists x: S . x \\/ a & b
        claim bad: /* 😀 */ a
      end
      """;
    private static final String DEFINITION = """
      module COUNT
        imports INT
        syntax Int ::= twice(Int) [function]
        rule twice(N) => N +Int N
      endmodule
      """;

    @TempDir
    Path folder;

    private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> Stacks.thread("client", work));
    private Future<Integer> exitCode;
    private LanguageServer server;
    private TextDocumentService documents;
    private TextDocumentIdentifier document;

    @BeforeEach
    void connect() throws Exception {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        exitCode = threads.submit(
                () -> Server.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                new Client(),
                Channels.newInputStream(down.source()),
                Channels.newOutputStream(up.sink()),
                threads,
                consumer -> consumer);
        assertThat(launcher.startListening().isDone()).isFalse();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        assertThat(server.initialize(new InitializeParams())
                        .get()
                        .getCapabilities()
                        .getHoverProvider()
                        .getLeft())
                .isTrue();
    }

    @AfterEach
    void disconnect() throws Exception {
        server.shutdown().get();
        server.exit();
        assertThat(exitCode.get()).isZero();
        threads.shutdownNow();
    }

    private void open(String name, String text) {
        document = new TextDocumentIdentifier(folder.resolve(name).toUri().toString());
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "", 1, text)));
    }

    private void change(String text) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(text))));
    }

    private List<Diagnostic> await(int count) throws InterruptedException {
        List<Diagnostic> next;
        do {
            next = requireNonNull(published.poll(2, TimeUnit.MINUTES), "the server fell silent");
        } while (next.size() != count);
        return next;
    }

    private String hover(int line, int character) throws Exception {
        return documents
                .hover(new HoverParams(document, new Position(line, character)))
                .get()
                .getContents()
                .getRight()
                .getValue();
    }

    private Position definition(int line, int character) throws Exception {
        return documents
                .definition(new DefinitionParams(document, new Position(line, character)))
                .get()
                .getLeft()
                .getFirst()
                .getRange()
                .getStart();
    }

    private List<String> outline() throws Exception {
        return documents
                .documentSymbol(new DocumentSymbolParams(document))
                .get()
                .getFirst()
                .getRight()
                .getChildren()
                .stream()
                .map(DocumentSymbol::getName)
                .toList();
    }

    @Test
    void errorsComeWhileTypingAndVerdictsOnSave() throws Exception {
        open("a b.mlt", THEORY.replace("*/ a", "*/ z"));
        Diagnostic error = await(1).getFirst();
        assertThat(error.getMessage()).contains("unknown name 'z'");
        assertThat(error.getRange().getStart()).isEqualTo(new Position(5, 22));
        change(THEORY);
        await(0);
        documents.didSave(new DidSaveTextDocumentParams(document));
        assertThat(await(2))
                .extracting(verdict -> verdict.getMessage().lines().findFirst().orElseThrow())
                .containsExactly("proved", "refuted");
    }

    @Test
    void namesInATheoryHaveSortsAndDeclarations() throws Exception {
        open("t.mlt", THEORY);
        assertThat(hover(4, 28)).isEqualTo("x : S");
        assertThat(definition(4, 28)).isEqualTo(new Position(4, 21));
        assertThat(hover(4, 35)).isEqualTo("_&_ : S, S -> S");
        assertThat(definition(4, 35)).isEqualTo(new Position(3, 9));
        assertThat(outline()).containsExactly("S", "a", "b", "_&_", "good", "bad");
    }

    @Test
    void anUnsavedKFileIsAnalysed() throws Exception {
        open("count.k", DEFINITION);
        assertThat(hover(3, 13)).isEqualTo("N : Int");
        assertThat(definition(3, 8).getLine()).isEqualTo(2);
        assertThat(outline()).contains("rule twice(N) => N +Int N");
        change(DEFINITION.replace("+Int N", "+Int"));
        assertThat(await(1).getFirst().getRange().getStart().getLine()).isEqualTo(3);
    }

    @Test
    void aSavedSpecificationGetsVerdicts() throws Exception {
        String specification =
                "requires \"count.k\"\nmodule SPEC\nimports COUNT\nclaim <k> twice(N) => 2 *Int N </k>\nendmodule";
        AtomicFile.write(folder.resolve("count.k"), DEFINITION);
        AtomicFile.write(folder.resolve("spec.k"), specification);
        open("spec.k", specification);
        assertThat(await(1).getFirst().getMessage()).startsWith("proved");
    }

    @Test
    void annotatedCHasVerdictsErrorsAndExplainedNames() throws Exception {
        String text = Source.read(Path.of("src/test/resources/org/matchlock/app/input/length.c"))
                .text();
        open("length.c", text);
        Diagnostic verdict = await(1).getFirst();
        assertThat(verdict.getMessage()).startsWith("proved");
        assertThat(verdict.getRange().getStart().getLine()).isEqualTo(5);
        assertThat(hover(10, 10)).startsWith("int length(struct listNode *x)\n//@ rule <k>");
        assertThat(definition(10, 10).getLine()).isEqualTo(5);
        assertThat(hover(10, 16)).isEqualTo("struct listNode *x");
        assertThat(definition(12, 10)).isEqualTo(new Position(8, 6));
        assertThat(hover(6, 52)).contains("list : Int");

        change(text.replace("len(A)", "len(B)"));
        assertThat(await(1).getFirst().getRange().getStart()).isEqualTo(new Position(6, 29));
        assertThat(documents.documentSymbol(new DocumentSymbolParams(document)).get())
                .extracting(entry -> entry.getRight().getName())
                .containsExactly("length");
    }

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams event) {
            published.add(event.getDiagnostics());
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}
