package org.matchlock.languages.theory.outline;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/** Reads the numbered steps between {@code proof} and {@code qed}. */
final class Steps {
    private static final Regex NUMBER = Regex.of("[0-9]{1,9}(?![0-9])");
    private static final Regex STEP_START = Regex.of("[ \\t]*[0-9]+\\.(?![0-9])");

    private Steps() {}

    static List<Sentence.StepText> read(Span body, Diagnostics diagnostics) {
        String text = body.source().text();
        List<Sentence.StepText> steps = new ArrayList<>();
        int start = body.start();
        int at = start;
        while (at < body.end()) {
            int lineEnd = text.indexOf('\n', at);
            at = lineEnd < 0 ? body.end() : Math.min(body.end(), lineEnd + 1);
            if (at == body.end() || STEP_START.longestMatch(text, at, body.end()) > 0) {
                Span step = new Span(body.source(), start, at);
                try {
                    if (!step.text().isBlank()) {
                        steps.add(step(step));
                    }
                } catch (InputException e) {
                    diagnostics.addAll(e);
                }
                start = at;
            }
        }
        return steps;
    }

    private static Sentence.StepText step(Span line) {
        Cursor cursor = new Cursor(line.source(), line.start(), line.end());
        Span number = cursor.match(NUMBER, "the number of a step");
        cursor.expect(".");
        int by = lastBy(line.source().text(), cursor.position(), line.end());
        if (by < 0) {
            throw number.error("this step has no 'by' and rule after its pattern");
        }
        Span pattern = new Cursor(line.source(), cursor.position(), by).rest("a pattern");
        cursor.moveTo(by + "by".length());
        Span rule = cursor.label("a rule");
        List<Span> arguments = new ArrayList<>();
        while (!cursor.atEnd()) {
            arguments.add(cursor.label("the number of a step, or a name"));
            cursor.take(",");
        }
        return new Sentence.StepText(number, pattern, rule, arguments);
    }

    private static int lastBy(String text, int from, int to) {
        for (int at = to - 3; at >= from; at--) {
            if (text.startsWith("by", at)
                    && Character.isWhitespace(text.charAt(at + 2))
                    && (Character.isWhitespace(text.charAt(at - 1)) || text.charAt(at - 1) == ')')) {
                return at;
            }
        }
        return -1;
    }
}
