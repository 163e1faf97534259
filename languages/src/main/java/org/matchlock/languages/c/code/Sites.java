package org.matchlock.languages.c.code;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.syntax.source.Source;

/** The sites of one file. Terms refer to them by number. */
public final class Sites {
    private static final int LONGEST_TEXT = 60;

    private record Span(int start, int end, Site.Fault fault) {}

    private final Source source;
    private final List<Span> spans = new ArrayList<>();

    public Sites(Source source) {
        this.source = source;
    }

    public int add(int start, int end, Site.Fault fault) {
        spans.add(new Span(start, Math.max(start, end), fault));
        return spans.size() - 1;
    }

    /** The same place as one that always fails. */
    int failing(int site, Site.Fault fault) {
        return add(spans.get(site).start, spans.get(site).end, fault);
    }

    public Site get(int number) {
        Span span = spans.get(number);
        String text = source.text().substring(span.start, span.end).replaceAll("\\s+", " ");
        return new Site(
                source.location(span.start),
                text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text,
                span.fault);
    }
}
