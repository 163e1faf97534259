package org.matchlock.languages.k.cache;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.source.Source;

/** Writes parsed terms as bytes and reads them back. Positions are relative to a known source. */
final class TermCodec {
    private static final int APPLY = 0;
    private static final int TOKEN = 1;
    private static final int VARIABLE = 2;
    private static final int REWRITE = 3;
    private static final int AS = 4;
    private static final int SEQUENCE = 5;
    private static final int BAG = 6;
    private static final int CELL = 7;

    private TermCodec() {}

    static void write(Term term, DataOutputStream out) throws IOException {
        out.writeInt(term.span().start());
        out.writeInt(term.span().end());
        out.writeInt(term.children().size());
        for (Term child : term.children()) {
            write(child, out);
        }
        switch (term) {
            case Term.Apply apply -> tagged(out, APPLY, key(apply.production()));
            case Term.Token token -> tagged(out, TOKEN, token.text(), token.sort());
            case Term.Variable variable -> tagged(out, VARIABLE, variable.name(), variable.sort());
            case Term.Rewrite _ -> tagged(out, REWRITE);
            case Term.As _ -> tagged(out, AS);
            case Term.Sequence _ -> tagged(out, SEQUENCE);
            case Term.Bag _ -> tagged(out, BAG);
            case Term.Cell cell -> {
                tagged(out, CELL, key(cell.production()));
                out.writeBoolean(cell.openLeft());
                out.writeBoolean(cell.openRight());
            }
        }
    }

    static Term read(DataInputStream in, Source source, Map<String, Production> productions) throws IOException {
        Span span = new Span(source, in.readInt(), in.readInt());
        List<Term> children = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            children.add(read(in, source, productions));
        }
        return switch (in.readByte()) {
            case APPLY -> new Term.Apply(production(in, productions), children, span);
            case TOKEN -> new Term.Token(readText(in), readText(in), span);
            case VARIABLE -> new Term.Variable(readText(in), readText(in), span);
            case REWRITE -> new Term.Rewrite(children.get(0), children.get(1), span);
            case AS -> new Term.As(children.get(0), children.get(1), span);
            case SEQUENCE -> new Term.Sequence(children, span);
            case BAG -> new Term.Bag(children, span);
            case CELL ->
                new Term.Cell(
                        production(in, productions), in.readBoolean(), children.getFirst(), in.readBoolean(), span);
            default -> throw new IOException("unknown kind of term");
        };
    }

    /** Everything that a term over the signature can apply, by key. */
    static Map<String, Production> productions(Signature signature) {
        List<Production> all = new ArrayList<>();
        for (Production production : signature.productions()) {
            all.addAll(production.isSymbol() ? signature.instances(production) : List.of());
            all.addAll(SortFunctions.fields(production));
        }
        for (String sort : signature.sorts()) {
            all.add(SortFunctions.predicate(sort));
            all.add(SortFunctions.projection(sort));
        }
        Map<String, Production> byKey = new HashMap<>();
        for (Production production : all) {
            byKey.putIfAbsent(key(production), production);
        }
        return byKey;
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }

    private static String key(Production production) {
        return production.label() + " " + production.sort() + " " + String.join(" ", production.argumentSorts());
    }

    private static void tagged(DataOutputStream out, int tag, String... texts) throws IOException {
        out.writeByte(tag);
        for (String text : texts) {
            writeText(out, text);
        }
    }

    private static Production production(DataInputStream in, Map<String, Production> productions) throws IOException {
        Production production = productions.get(readText(in));
        if (production == null) {
            throw new IOException("unknown production");
        }
        return production;
    }
}
