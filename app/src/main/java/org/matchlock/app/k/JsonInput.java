package org.matchlock.app.k;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.hook.Escapes;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads a term in K's JSON format, by spelling it as KAST text. */
final class JsonInput {
    private final Source source;
    private final StringBuilder kast = new StringBuilder();

    private JsonInput(Source source) {
        this.source = source;
    }

    static Source toKast(Source source) {
        JsonInput input = new JsonInput(source);
        StreamReadConstraints deep = StreamReadConstraints.builder()
                .maxNestingDepth(Integer.MAX_VALUE)
                .build();
        try (JsonParser parser =
                JsonFactory.builder().streamReadConstraints(deep).build().createParser(source.text())) {
            parser.nextToken();
            input.term(input.member(value(parser), "term"));
        } catch (JsonProcessingException e) {
            int offset = e.getLocation() == null
                    ? 0
                    : (int) Math.max(0, e.getLocation().getCharOffset());
            throw source.error(Math.min(offset, source.text().length()), "invalid JSON: " + e.getOriginalMessage())
                    .exception();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Source.of(source.name() + " (as KAST)", input.kast.toString());
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new HashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, value(parser));
            }
            return members;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return String.valueOf(parser.getText());
    }

    private void term(Object node) {
        switch (member(node, "node").toString()) {
            case "KToken" ->
                kast.append("#token(")
                        .append(Escapes.quote(member(node, "token").toString()))
                        .append(',')
                        .append(Escapes.quote(name(member(node, "sort"))))
                        .append(')');
            case "KVariable" -> kast.append(name(node));
            case "KApply" -> {
                kast.append('`')
                        .append(name(member(node, "label"))
                                .replace("\\", "\\\\")
                                .replace("`", "\\`"))
                        .append("`(");
                terms(member(node, "args"), ",", ".KList");
                kast.append(')');
            }
            case "KSequence" -> terms(member(node, "items"), "~>", ".K");
            case "KRewrite" -> terms(List.of(member(node, "lhs"), member(node, "rhs")), "=>", "");
            default -> throw new InputException(source.name() + ": unknown kind of term " + member(node, "node"));
        }
    }

    private void terms(Object nodes, String separator, String none) {
        List<?> items = nodes instanceof List<?> list ? list : List.of(nodes);
        kast.append(items.isEmpty() ? none : "");
        for (int i = 0; i < items.size(); i++) {
            kast.append(i > 0 ? separator : "");
            term(items.get(i));
        }
    }

    /** Older versions of the format have plain strings where newer ones have named objects. */
    private String name(Object node) {
        return node instanceof String text ? text : member(node, "name").toString();
    }

    private Object member(Object node, String name) {
        Object member = node instanceof Map<?, ?> members ? members.get(name) : null;
        if (member == null) {
            throw new InputException(source.name() + ": not a KAST term in JSON: \"" + name + "\" is missing");
        }
        return member;
    }
}
