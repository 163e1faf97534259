package org.matchlock.logic.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Location;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/**
 * Writes a header, then one record a line, then {@code end}. A record is a tag and fields: words, numbers, quoted strings,
 * and lists as a length and the items. Each sort, symbol, pattern and theory is written once, before its first use, and is
 * then referred to by its number among its kind.
 */
public final class StoreWriter {
    private final StringBuilder text = new StringBuilder();
    private final Map<Sort, Integer> sorts = new HashMap<>();
    private final IdentityHashMap<Symbol, Integer> symbolsByIdentity = new IdentityHashMap<>();
    private final IdentityHashMap<Pattern, Integer> patternsByIdentity = new IdentityHashMap<>();
    private final Map<String, Integer> symbols = new HashMap<>();
    private final Map<String, Integer> patterns = new HashMap<>();
    private final Map<Theory, Integer> theories = new HashMap<>();

    /** The format's name is one word. */
    public StoreWriter(String format, int version) {
        text.append(format).append(' ').append(version).append('\n');
    }

    /**
     * Adds a record of the caller's own. A field is a string, an integer, a Boolean, an enum, a sort, a symbol, a pattern, a
     * theory, attributes, a location, or a list of these.
     */
    public void write(String tag, Object... fields) {
        String line = line(tag, fields);
        text.append(line).append('\n');
    }

    /** The whole text. */
    public String finish() {
        return text + "end\n";
    }

    private String line(String tag, Object... fields) {
        StringBuilder line = new StringBuilder(tag);
        for (Object field : fields) {
            append(line, field);
        }
        return line.toString();
    }

    private void append(StringBuilder line, Object field) {
        if (field instanceof Collection<?> items) {
            line.append(' ').append(items.size());
            for (Object item : items) {
                append(line, item);
            }
        } else if (field instanceof Attributes attributes) {
            line.append(' ').append(attributes.values().size());
            for (Map.Entry<String, String> entry : attributes.values().entrySet()) {
                append(line, entry.getKey());
                append(line, entry.getValue());
            }
        } else if (field instanceof Location location) {
            append(line, location.file());
            line.append(' ').append(location.line()).append(' ').append(location.column());
        } else {
            String word = word(field);
            line.append(' ').append(word);
        }
    }

    private String word(Object field) {
        if (field instanceof Pattern pattern) {
            return Integer.toString(number(pattern));
        }
        if (field instanceof Symbol symbol) {
            return Integer.toString(number(symbol));
        }
        if (field instanceof Sort sort) {
            return Integer.toString(number(sort));
        }
        if (field instanceof Theory theory) {
            return Integer.toString(number(theory));
        }
        if (field instanceof String string) {
            return quote(string);
        }
        return field instanceof Enum<?> constant ? constant.name() : field.toString();
    }

    private static String quote(String string) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < string.length(); i++) {
            char next = string.charAt(i);
            if (next < ' ' || next > '~' || next == '"' || next == '\\') {
                quoted.append('\\').append(HexFormat.of().toHexDigits(next));
            } else {
                quoted.append(next);
            }
        }
        return quoted.append('"').toString();
    }

    private int number(Sort sort) {
        Integer known = sorts.get(sort);
        if (known == null) {
            write("sort", sort.name(), sort.domain(), sort.arguments());
            known = sorts.size();
            sorts.put(sort, known);
        }
        return known;
    }

    private int number(Symbol symbol) {
        Integer known = symbolsByIdentity.get(symbol);
        if (known == null) {
            Operation operation = symbol.operation();
            Symbol.Laws laws = operation == null ? symbol.laws() : Symbol.Laws.NONE;
            known = once(
                    symbols,
                    line(
                            "symbol",
                            symbol.name(),
                            symbol.kind(),
                            symbol.argumentSorts(),
                            symbol.resultSort(),
                            symbol.parameters(),
                            listOf(operation),
                            laws.associative(),
                            laws.commutative(),
                            listOf(laws.unit()),
                            symbol.attributes()));
            symbolsByIdentity.put(symbol, known);
        }
        return known;
    }

    private static List<Object> listOf(@Nullable Object item) {
        return item == null ? List.of() : List.of(item);
    }

    private int number(Pattern pattern) {
        Integer known = patternsByIdentity.get(pattern);
        if (known == null) {
            known = once(patterns, describe(pattern));
            patternsByIdentity.put(pattern, known);
        }
        return known;
    }

    private int once(Map<String, Integer> written, String line) {
        Integer known = written.putIfAbsent(line, written.size());
        if (known != null) {
            return known;
        }
        text.append(line).append('\n');
        return written.size() - 1;
    }

    private String describe(Pattern pattern) {
        if (pattern instanceof Application application) {
            return line("app", application.symbol(), application.arguments());
        }
        if (pattern instanceof AnyVariable variable) {
            return line(variable instanceof Variable ? "var" : "setvar", variable.name(), variable.sort());
        }
        if (pattern instanceof Value(Sort sort, Object content)) {
            return line("value", sort, content instanceof Rational ? content.toString() : Literals.text(content));
        }
        if (pattern instanceof Eventually eventually) {
            return line("eventually", eventually.onAllPaths(), eventually.sort(), eventually.target());
        }
        String tag = pattern.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        if (pattern instanceof Binder binder) {
            return line(tag, binder.variable(), binder.body());
        }
        return pattern instanceof And || pattern instanceof Or
                ? line(tag, pattern.children())
                : line(tag, pattern.children().toArray());
    }

    /** A theory's parts are records of their own, which the record {@code theory} closes. */
    private int number(Theory theory) {
        Integer known = theories.get(theory);
        if (known != null) {
            return known;
        }
        write(
                "signature",
                theory.name(),
                theory.sorts(),
                theory.sorts().stream().filter(theory::hasTokens).toList(),
                theory.symbols());
        for (DataType data : theory.dataTypes()) {
            write("data", data.sort(), data.constructors(), data.inductive());
        }
        for (Inductive definition : theory.inductives()) {
            write("inductive", definition.symbol(), definition.parameters(), definition.body());
        }
        for (Axiom axiom : theory.axioms()) {
            write("axiom", axiom.name(), axiom.pattern(), axiom.trusted(), axiom.location());
        }
        writeRewriting(theory.rewriting());
        write("theory", theory.attributes());
        theories.put(theory, theories.size());
        return theories.size() - 1;
    }

    private void writeRewriting(RewriteSystem system) {
        for (RewriteSystem.Subsort subsort : system.subsorts()) {
            write("subsort", subsort.smaller(), subsort.larger());
        }
        for (RewriteSystem.Overload overload : system.overloads()) {
            write("overload", overload.specific(), overload.general());
        }
        for (RewriteRule rule : system.rules()) {
            write(
                    "rule",
                    rule.label(),
                    rule.kind(),
                    rule.left(),
                    rule.right(),
                    rule.requires(),
                    rule.ensures(),
                    rule.existentials(),
                    rule.priority(),
                    rule.attributes(),
                    rule.location());
        }
    }
}
