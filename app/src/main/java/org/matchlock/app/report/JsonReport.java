package org.matchlock.app.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Verdicts as one JSON object. */
public final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    public static String of(List<ClaimReport> reports) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("claims");
            for (ClaimReport report : reports) {
                write(report, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(ClaimReport report, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", report.name());
        json.writeStringField("file", report.location().file());
        json.writeNumberField("line", report.location().line());
        json.writeStringField("verdict", report.verdict().word());
        json.writeNumberField("millis", report.millis());
        if (!report.reason().isEmpty()) {
            json.writeStringField("reason", report.reason());
        }
        for (ClaimReport.Detail detail : report.details()) {
            json.writeStringField(detail.key(), detail.text());
        }
        json.writeEndObject();
    }
}
