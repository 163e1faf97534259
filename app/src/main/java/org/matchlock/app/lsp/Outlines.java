package org.matchlock.app.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** Builds the entries of an outline. */
final class Outlines {
    private Outlines() {}

    static DocumentSymbol entry(String name, SymbolKind kind, Range range) {
        return new DocumentSymbol(name.isBlank() ? "_" : name, kind, range, range);
    }

    /** A theory or a module, which reaches from its name to the end of its last entry. */
    static DocumentSymbol group(String name, Range range, List<DocumentSymbol> entries) {
        Range whole = entries.isEmpty()
                ? range
                : new Range(range.getStart(), entries.getLast().getRange().getEnd());
        return new DocumentSymbol(name, SymbolKind.Module, whole, range, null, entries);
    }
}
