package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads a K file. After an error it goes on at the next sentence, so that all are reported. */
public final class OuterParser {
    private static final Set<String> KEYWORDS =
            Set.of("syntax", "rule", "claim", "context", "configuration", "endmodule");

    private final Cursor cursor;
    private final Diagnostics diagnostics;

    private OuterParser(Source source, Diagnostics diagnostics) {
        this.cursor = new Cursor(new Span(source, 0, source.text().length()));
        this.diagnostics = diagnostics;
    }

    public static KFile parse(Source source, Diagnostics diagnostics) {
        return new OuterParser(source, diagnostics).file();
    }

    static boolean endsSentence(String word) {
        return KEYWORDS.contains(word);
    }

    private KFile file() {
        List<KFile.Requirement> requirements = new ArrayList<>();
        List<KModule> modules = new ArrayList<>();
        try {
            while (!cursor.atEnd()) {
                int start = cursor.next();
                if (cursor.acceptWord("requires") || cursor.acceptWord("require")) {
                    requirements.add(new KFile.Requirement(cursor.string(), cursor.since(start)));
                } else if (cursor.acceptWord("module")) {
                    modules.add(module());
                } else {
                    throw cursor.expected("'module' or 'requires'");
                }
            }
        } catch (InputException e) {
            diagnostics.addAll(e);
        }
        return new KFile(requirements, modules);
    }

    private KModule module() {
        int start = cursor.next();
        String name = cursor.word("a module name");
        Span span = cursor.since(start);
        Attributes attributes = AttributeParser.optional(cursor, diagnostics);
        List<KModule.Import> imports = imports(!attributes.has("private"));
        List<Sentence> sentences = new ArrayList<>();
        while (!cursor.acceptWord("endmodule")) {
            if (cursor.atEnd()) {
                throw span.failure("module " + name + " is never closed with 'endmodule'");
            }
            try {
                sentence(name, sentences);
            } catch (InputException e) {
                diagnostics.addAll(e);
                skipToKeyword();
            }
        }
        return new KModule(name, attributes, imports, sentences, span);
    }

    private List<KModule.Import> imports(boolean publicByDefault) {
        List<KModule.Import> imports = new ArrayList<>();
        int start = cursor.next();
        while (cursor.acceptWord("imports") || cursor.acceptWord("import")) {
            boolean isPublic = cursor.acceptWord("public") || (!cursor.acceptWord("private") && publicByDefault);
            imports.add(new KModule.Import(cursor.word("a module name"), isPublic, cursor.since(start)));
            start = cursor.next();
        }
        return imports;
    }

    private void sentence(String module, List<Sentence> sentences) {
        int start = cursor.next();
        if (cursor.acceptWord("syntax")) {
            new SyntaxParser(cursor, diagnostics, module, sentences).declaration(start);
        } else if (cursor.acceptWord("rule")) {
            sentences.add(bubble(Sentence.Kind.RULE, start));
        } else if (cursor.acceptWord("claim")) {
            sentences.add(bubble(Sentence.Kind.CLAIM, start));
        } else if (cursor.acceptWord("configuration")) {
            sentences.add(bubble(Sentence.Kind.CONFIGURATION, start));
        } else if (cursor.acceptWord("context")) {
            boolean isAlias = cursor.acceptWord("alias");
            sentences.add(bubble(isAlias ? Sentence.Kind.CONTEXT_ALIAS : Sentence.Kind.CONTEXT, start));
        } else if (cursor.acceptWord("imports")) {
            throw cursor.since(start).failure("imports must come before the sentences of a module");
        } else {
            throw cursor.expected("'syntax', 'configuration', 'rule', 'context', 'claim' or 'endmodule'");
        }
    }

    private void skipToKeyword() {
        for (String chunk = cursor.peekChunk(); !chunk.isEmpty() && !endsSentence(chunk); chunk = cursor.peekChunk()) {
            cursor.accept(chunk);
        }
    }

    private Sentence.Bubble bubble(Sentence.Kind kind, int start) {
        String label = label();
        int bodyStart = cursor.next();
        skipToKeyword();
        Span body = cursor.since(bodyStart);
        if (body.start() == body.end()) {
            throw cursor.span(start, start + 1).failure("this sentence has no body");
        }
        Attributes attributes = Attributes.NONE;
        int attributesStart = attributesStart(body);
        if (attributesStart >= 0) {
            Cursor list = new Cursor(cursor.span(attributesStart, body.end()));
            attributes = AttributeParser.optional(list, diagnostics);
            body = cursor.span(bodyStart, attributesStart);
        }
        return new Sentence.Bubble(
                kind, body, label == null ? attributes : attributes.with("label", label), cursor.since(start));
    }

    /** Reads {@code [name]:} if it comes next. */
    private @Nullable String label() {
        int start = cursor.next();
        if (cursor.accept("[")) {
            String chunk = cursor.peekChunk();
            String name = chunk.contains("]") ? chunk.substring(0, chunk.indexOf(']')) : chunk;
            if (!name.isEmpty()
                    && cursor.accept(name)
                    && cursor.accept("]")
                    && !cursor.sees("::")
                    && cursor.accept(":")) {
                return name;
            }
        }
        cursor.moveTo(start);
        return null;
    }

    /** Where a final bracket group starts, if it reads as attributes; otherwise -1. */
    private static int attributesStart(Span body) {
        String text = body.source().text();
        if (text.charAt(body.end() - 1) != ']') {
            return -1;
        }
        for (int i = text.lastIndexOf('[', body.end() - 1); i > body.start(); i = text.lastIndexOf('[', i - 1)) {
            Cursor candidate = new Cursor(new Span(body.source(), i, body.end()));
            try {
                candidate.accept("[");
                if (Character.isLowerCase(candidate.peek())) {
                    candidate.moveTo(i);
                    AttributeParser.optional(candidate, new Diagnostics());
                    if (candidate.atEnd()) {
                        return i;
                    }
                }
            } catch (InputException _) {
                // These brackets are the user's syntax, or lie inside an attribute's argument.
            }
        }
        return -1;
    }
}
