package org.matchlock.machine.hook;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.hook.BinaryFloat;
import org.matchlock.logic.hook.Literals;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** The {@code JSON} family: conversions between JSON text and the terms of K's {@code JSON} sort. */
final class Json {
    private static final Sort FLOAT = new Sort("Float", List.of(), Domain.FLOAT);

    private final JsonFactory factory = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();
    private final Signature signature;
    private final Builder builder;
    private final Head cons;
    private final Head nil;
    private final Head nothing;
    private final Head entry;
    private final Head object;
    private final Head array;

    Json(Signature signature, Builder builder) {
        this.signature = signature;
        this.builder = builder;
        cons = signature.labelled("JSONs");
        nil = signature.labelled(".List{\"JSONs\"}", ".List{\"JSONs\"}_JSONs");
        nothing = signature.labelled("JSONnull");
        entry = signature.labelled("JSONEntry");
        object = signature.labelled("JSONObject");
        array = signature.labelled("JSONList");
    }

    @Nullable
    Primitive find(String name, Symbol symbol) {
        return switch (name) {
            case "string2json" -> Primitive.unary(text -> parse(text, symbol));
            case "json2string" -> Primitive.unary(json -> print(json, symbol));
            default -> null;
        };
    }

    private Term parse(Term text, Symbol symbol) {
        try (JsonParser parser = factory.createParser(Token.text(text))) {
            Term json = parser.nextToken() == null ? null : read(parser);
            if (json == null || parser.nextToken() != null) {
                throw new IOException("expected exactly one value");
            }
            return json;
        } catch (IOException e) {
            throw Failure.inCall("the string is not valid JSON", symbol, text);
        }
    }

    private Term read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> builder.build(object.symbol(), readAll(parser, JsonToken.END_OBJECT));
            case START_ARRAY -> builder.build(array.symbol(), readAll(parser, JsonToken.END_ARRAY));
            case FIELD_NAME -> {
                Term key = Token.string(parser.currentName());
                parser.nextToken();
                yield builder.build(entry.symbol(), key, read(parser));
            }
            case VALUE_STRING -> Token.string(parser.getText());
            case VALUE_NUMBER_INT -> SmallInt.of(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT ->
                new Token(
                        signature.head(FLOAT).tag,
                        Objects.requireNonNull(Literals.parse("FLOAT.Float", parser.getText())));
            case VALUE_TRUE, VALUE_FALSE -> Node.truth(parser.getBooleanValue());
            default -> nothing.apply();
        };
    }

    private Term readAll(JsonParser parser, JsonToken end) throws IOException {
        List<Term> items = new ArrayList<>();
        while (parser.nextToken() != end) {
            items.add(read(parser));
        }
        Term list = builder.build(nil.symbol());
        for (Term item : items.reversed()) {
            list = builder.build(cons.symbol(), item, list);
        }
        return list;
    }

    private Term print(Term json, Symbol symbol) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = factory.createGenerator(text)) {
            write(json, generator);
        } catch (IOException e) {
            throw Failure.inCall("the term has no JSON form", symbol, json);
        }
        return Token.string(text.toString());
    }

    private void write(Term json, JsonGenerator generator) throws IOException {
        if (json.tag == object.tag) {
            generator.writeStartObject();
            writeAll(((Node) json).argument(0), generator);
            generator.writeEndObject();
        } else if (json.tag == array.tag) {
            generator.writeStartArray();
            writeAll(((Node) json).argument(0), generator);
            generator.writeEndArray();
        } else if (json.tag == entry.tag && json instanceof Node.Of2 pair && pair.a.tag == Term.STRING_TAG) {
            generator.writeFieldName(Token.text(pair.a));
            write(pair.b, generator);
        } else if (json.tag == nothing.tag) {
            generator.writeNull();
        } else {
            writeScalar(json, generator);
        }
    }

    private void writeAll(Term list, JsonGenerator generator) throws IOException {
        for (; list instanceof Node.Of2 pair; list = pair.b) {
            write(pair.a, generator);
        }
    }

    private void writeScalar(Term json, JsonGenerator generator) throws IOException {
        switch (signature.content(json)) {
            case Boolean holds -> generator.writeBoolean(holds);
            case BigInteger number -> generator.writeNumber(number);
            case String text when json.tag == Term.STRING_TAG -> generator.writeString(text);
            case BinaryFloat number
            when Double.isFinite(nearestDouble(number)) -> generator.writeNumber(nearestDouble(number));
            default -> throw new IOException("not a JSON value");
        }
    }

    private static double nearestDouble(BinaryFloat number) {
        return Double.parseDouble(Literals.text(number).replaceFirst("(p\\d+x\\d+|[fd])$", ""));
    }
}
