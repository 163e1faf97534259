package org.matchlock.languages.theory.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Cuts a file into sentences at its keywords, and groups them into theories, proofs and models. */
final class OutlineReader {
    private static final Regex FILE_NAME = Regex.of("\"[^\"\\n]+\"");

    private final Source source;
    private final Diagnostics diagnostics;
    private final List<Span> keywords;
    private final List<Span> includes = new ArrayList<>();
    private final List<Outline.TheoryText> theories = new ArrayList<>();
    private Outline.@Nullable TheoryText open;
    private int next;

    OutlineReader(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.keywords = Keywords.find(source);
    }

    Outline read() {
        Cursor preamble = new Cursor(source, 0, nextStart());
        if (!preamble.atEnd()) {
            diagnostics.addAll(preamble.expected("'theory' or 'include'"));
        }
        while (next < keywords.size()) {
            try {
                sentence(keywords.get(next++));
            } catch (InputException e) {
                diagnostics.addAll(e);
            }
        }
        requireClosed();
        return new Outline(includes, theories);
    }

    private void sentence(Span keyword) {
        Cursor cursor = after(keyword);
        switch (keyword.text()) {
            case "include" -> {
                Span quoted = cursor.match(FILE_NAME, "a file name in double quotes");
                includes.add(new Span(source, quoted.start() + 1, quoted.end() - 1));
            }
            case "theory" -> {
                requireClosed();
                open = new Outline.TheoryText(keyword, new ArrayList<>());
                open = new Outline.TheoryText(cursor.label("the name of the theory"), new ArrayList<>());
                theories.add(open);
            }
            case "end" -> {
                sentences(keyword);
                open = null;
            }
            case "model" -> {
                sentences(keyword).add(model(keyword));
                return;
            }
            case "claim" -> {
                List<Sentence.StepText> proof = nextIs("proof") ? proof(keywords.get(next++)) : null;
                sentences(keyword).add(Declarations.claim(cursor, proof));
            }
            case "proof" -> {
                proof(keyword);
                throw keyword.error("a proof must follow its claim");
            }
            case "qed" -> throw keyword.error("'qed' closes no proof");
            default -> sentences(keyword).addAll(Declarations.read(keyword, cursor));
        }
        cursor.expectEnd();
    }

    private List<Sentence> sentences(Span keyword) {
        if (open == null) {
            throw keyword.error("'" + keyword.text() + "' stands outside any 'theory … end' block");
        }
        return open.sentences();
    }

    private void requireClosed() {
        if (open != null) {
            diagnostics.addAll(open.name().error("this theory has no 'end' on a line of its own"));
        }
    }

    private List<Sentence.StepText> proof(Span keyword) {
        Span body = new Span(source, /* start= */ keyword.end(), /* end= */ nextStart());
        close(keyword, "qed");
        return Steps.read(body, diagnostics);
    }

    private Sentence model(Span keyword) {
        while (nextIs("sort")) {
            next++;
        }
        Cursor body = after(keyword);
        close(keyword, "end");
        return Declarations.model(body);
    }

    private void close(Span opener, String closer) {
        if (!nextIs(closer)) {
            throw opener.error("this " + opener.text() + " has no '" + closer + "' on a line of its own");
        }
        after(keywords.get(next++)).expectEnd();
    }

    private boolean nextIs(String keyword) {
        return next < keywords.size() && keywords.get(next).text().equals(keyword);
    }

    private Cursor after(Span keyword) {
        return new Cursor(source, /* start= */ keyword.end(), /* end= */ nextStart());
    }

    private int nextStart() {
        return next < keywords.size()
                ? keywords.get(next).start()
                : source.text().length();
    }
}
