package org.matchlock.app.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.prove.Proving;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Location;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Extensions;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** One version of an open file. An edit closes it, which stops its proofs and silences it. */
final class Document {
    private static final String NAME = "matchlock";

    private final String uri;
    private final Source source;
    private final LanguageClient client;
    private final List<org.eclipse.lsp4j.Diagnostic> verdicts = new ArrayList<>();
    private final Proving proving = new Proving(Proving.DEFAULT_TIMEOUT, Deadline.never());
    private @Nullable Insight insight;

    Document(String uri, Source source, LanguageClient client) {
        this.uri = uri;
        this.source = source;
        this.client = client;
    }

    Source source() {
        return source;
    }

    synchronized void close() {
        proving.stop().cancel();
    }

    /** Only the server's one worker calls this. */
    Insight insight() {
        Insight known = insight;
        if (known == null) {
            try {
                known = switch (Extensions.of(source.name())) {
                    case ".k", ".md" -> KInsight.of(source);
                    case ".c" -> CInsight.of(source);
                    default -> TheoryInsight.of(source);
                };
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                known = new Insight(
                        source,
                        List.of(Diagnostic.error("internal error: " + e)),
                        List.of(),
                        List.of(),
                        Insight.NO_CLAIMS);
            }
            insight = known;
        }
        return known;
    }

    /** Reports errors, unless a newer version has come. */
    void check() {
        if (isOpen()) {
            publish(insight());
        }
    }

    /** Starts to decide the claims, and reports each verdict as it comes. */
    void verify() {
        if (isOpen()) {
            Insight current = insight();
            publish(current);
            Stacks.thread("verdicts", () -> decide(current)).start();
        }
    }

    private void decide(Insight current) {
        try {
            current.verifier().accept(proving, report -> add(current, verdict(report)));
        } catch (RuntimeException e) {
            String cause = e instanceof InputException ? e.getMessage() : e.toString();
            add(current, convert(Diagnostic.warning(source.location(0), "the claims were not decided: " + cause)));
        }
    }

    private synchronized void add(Insight current, org.eclipse.lsp4j.Diagnostic verdict) {
        verdicts.add(verdict);
        publish(current);
    }

    private boolean isOpen() {
        return !proving.stop().hasPassed();
    }

    private org.eclipse.lsp4j.Diagnostic verdict(ClaimReport report) {
        DiagnosticSeverity severity = switch (report.verdict()) {
            case PROVED -> DiagnosticSeverity.Hint;
            case REFUTED -> DiagnosticSeverity.Error;
            default -> DiagnosticSeverity.Warning;
        };
        String message = Stream.concat(Stream.of(report.verdict().word()), report.explanation().stream())
                .collect(Collectors.joining("\n"));
        Range range = Ranges.of(
                source,
                report.location(),
                report.name().length() - report.name().indexOf('.') - 1);
        return new org.eclipse.lsp4j.Diagnostic(range, message, severity, NAME);
    }

    private synchronized void publish(Insight current) {
        if (isOpen()) {
            client.publishDiagnostics(new PublishDiagnosticsParams(
                    uri,
                    Stream.concat(current.diagnostics().stream().map(this::convert), verdicts.stream())
                            .toList()));
        }
    }

    /** A fault in another file is shown at the top of this one, with its place. */
    private org.eclipse.lsp4j.Diagnostic convert(Diagnostic diagnostic) {
        Location at = diagnostic.location();
        DiagnosticSeverity severity = diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        if (at == null || !Insight.isFile(at, source)) {
            return new org.eclipse.lsp4j.Diagnostic(
                    new Range(new Position(0, 0), new Position(0, 1)), diagnostic.render(), severity, NAME);
        }
        return new org.eclipse.lsp4j.Diagnostic(
                Ranges.of(source, at, diagnostic.width()), diagnostic.message(), severity, NAME);
    }
}
