package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.or;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;

/**
 * Writes small theories in prefix notation. Injections are added where needed. {@code X:Sort} declares a variable,
 * {@code 'x} is an identifier, and the infix operators are {@code ~>}, {@code &} (as) and {@code |} (or).
 */
final class Semantics {
    private static final java.util.regex.Pattern TOKEN =
            java.util.regex.Pattern.compile("\"[^\"]*\"|~>|[(),:&|]|[^\\s(),:&|]+");

    private final Map<String, Sort> sorts = new LinkedHashMap<>();
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Set<RewriteSystem.Subsort> subsorts = new LinkedHashSet<>();
    private final List<RewriteSystem.Overload> overloads = new ArrayList<>();
    private final List<RewriteRule> rules = new ArrayList<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final Deque<String> tokens = new ArrayDeque<>();

    Semantics() {
        Sort item = sort("KItem");
        for (Sort sort : List.of(
                Sort.INT,
                Sort.BOOL,
                Sort.STRING,
                Sort.map(item, item),
                Sort.set(item),
                new Sort("List", List.of(item), Domain.SEQ),
                new Sort("Bytes", List.of(), Domain.BYTES),
                new Sort("RangeMap", List.of(), Domain.RANGE_MAP))) {
            sorts.put(sort.name(), sort);
        }
        declare("""
                dotk : K
                kseq KItem K : K
                append K K : K function
                add Int Int : Int hook=INT.add
                sub Int Int : Int hook=INT.sub
                mul Int Int : Int hook=INT.mul
                div Int Int : Int hook=INT.tdiv
                mod Int Int : Int hook=INT.emod
                lt Int Int : Bool hook=INT.lt
                eq K K : Bool hook=KEQUAL.eq
                not Bool : Bool hook=BOOL.not
                and Bool Bool : Bool hook=BOOL.and
                ite Bool Int Int : Int hook=KEQUAL.ite
                noMap : Map hook=MAP.unit
                entry KItem KItem : Map hook=MAP.element
                map Map Map : Map hook=MAP.concat
                put Map KItem KItem : Map hook=MAP.update
                noSet : Set hook=SET.unit
                member KItem : Set hook=SET.element
                set Set Set : Set hook=SET.concat
                noList : List hook=LIST.unit
                item KItem : List hook=LIST.element
                list List List : List hook=LIST.concat
                """);
    }

    Sort sort(String name) {
        return sorts.computeIfAbsent(name, Sort::of);
    }

    /** A map of cells, with its unit, element and concatenation named after it. */
    Semantics cellMap(String name, String key, String cell) {
        sorts.put(name, new Sort(name, List.of(sort(key), sort(cell)), Domain.MAP));
        return declare(
                "no%1$s : %1$s hook=MAP.unit\none%1$s %2$s %3$s : %1$s hook=MAP.element\nall%1$s %1$s %1$s : %1$s hook=MAP.concat"
                        .formatted(name, key, cell));
    }

    /** Each line is {@code name Argument... : Result attribute...}, {@code Sort < Sort} or {@code name overloads name}. */
    Semantics declare(String lines) {
        for (String line : lines.strip().lines().toList()) {
            List<String> words = List.of(line.strip().split(" +", -1));
            if (words.get(1).equals("<")) {
                subsorts.add(new RewriteSystem.Subsort(sort(words.get(0)), sort(words.get(2))));
            } else if (words.get(1).equals("overloads")) {
                overloads.add(new RewriteSystem.Overload(symbols.get(words.get(0)), symbols.get(words.get(2))));
            } else {
                declareSymbol(words);
            }
        }
        return this;
    }

    private void declareSymbol(List<String> words) {
        int colon = words.indexOf(":");
        Attributes attributes = Attributes.NONE;
        for (String word : words.subList(colon + 2, words.size())) {
            String[] parts = (word + "=").split("=", -1);
            attributes = attributes.with(parts[0], parts[1]);
        }
        Symbol.Kind kind =
                attributes.has("function") || attributes.has("hook") ? Symbol.Kind.PARTIAL : Symbol.Kind.CONSTRUCTOR;
        List<Sort> arguments = words.subList(1, colon).stream().map(this::sort).toList();
        symbols.put(
                words.getFirst(),
                Symbol.of(words.getFirst(), kind, arguments, sort(words.get(colon + 1)))
                        .withAttributes(attributes));
    }

    Semantics equations(String lines) {
        return addRules(lines, RewriteRule.Kind.EQUATION);
    }

    Semantics transitions(String lines) {
        return addRules(lines, RewriteRule.Kind.TRANSITION);
    }

    /** Each line is {@code [label] left => right when condition @priority}, where only the two sides are needed. */
    private Semantics addRules(String lines, RewriteRule.Kind kind) {
        for (String line : lines.strip().lines().toList()) {
            Matcher parts = java.util.regex.Pattern.compile("(?:\\[(\\w+)])?(.*)=>(.*?)(?: when (.*?))?(?: @(\\d+))?")
                    .matcher(line.strip());
            assertThat(parts.matches()).as(line).isTrue();
            Pattern left = term(parts.group(2));
            Pattern right = fit(read(parts.group(3)), left.sort());
            rules.add(new RewriteRule(
                    Objects.requireNonNullElse(parts.group(1), ""),
                    kind,
                    left,
                    right,
                    parts.group(4) == null ? TOP : condition(parts.group(4)),
                    TOP,
                    List.of(),
                    parts.group(5) == null ? RewriteRule.DEFAULT_PRIORITY : Integer.parseInt(parts.group(5)),
                    Attributes.NONE,
                    new Location("test.k", rules.size() + 1, 1)));
        }
        return this;
    }

    Pattern term(String text) {
        variables.clear();
        return read(text);
    }

    /** A condition on the variables of the last term. */
    Pattern condition(String text) {
        return isTrue(read(text));
    }

    private Pattern read(String text) {
        tokens.clear();
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        Pattern pattern = infix(null);
        assertThat(tokens).as(text).isEmpty();
        return pattern;
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.pop() != null;
    }

    private Pattern infix(Sort expected) {
        Pattern first = primary();
        if (accept("~>")) {
            Symbol join = symbols.get(first.sort().equals(sort("K")) ? "append" : "kseq");
            return apply(join, fit(first, join.argumentSort(0)), fit(infix(sort("K")), sort("K")));
        }
        Pattern fitted = expected == null ? first : fit(first, expected);
        if (accept("&")) {
            return and(fitted, infix(fitted.sort()));
        }
        return accept("|") ? or(fitted, infix(fitted.sort())) : fitted;
    }

    private Pattern primary() {
        String word = tokens.pop();
        if (word.matches("-?\\d+")) {
            return new Value(Sort.INT, new BigInteger(word));
        }
        if (word.equals("true") || word.equals("false")) {
            return Value.of(word.equals("true"));
        }
        if (word.startsWith("\"")) {
            return new Value(Sort.STRING, word.substring(1, word.length() - 1));
        }
        if (word.startsWith("'")) {
            return new Value(sort("Id"), word.substring(1));
        }
        if (accept(":")) {
            variables.put(word, new Variable(word, sort(tokens.pop())));
        }
        return variables.containsKey(word) ? variables.get(word) : application(word);
    }

    private Pattern application(String name) {
        Symbol symbol = Objects.requireNonNull(symbols.get(name), name);
        List<Pattern> arguments = new ArrayList<>();
        while (accept(arguments.isEmpty() ? "(" : ",")) {
            arguments.add(infix(symbol.argumentSort(arguments.size())));
        }
        assertThat(arguments.isEmpty() || accept(")")).isTrue();
        return new Application(symbol, arguments);
    }

    private Pattern fit(Pattern pattern, Sort sort) {
        if (pattern.sort().equals(sort)) {
            return pattern;
        }
        return sort.equals(sort("K"))
                ? apply(symbols.get("kseq"), fit(pattern, sort("KItem")), apply(symbols.get("dotk")))
                : apply(Symbol.injection(pattern.sort(), sort), pattern);
    }

    Theory theory() {
        Set<RewriteSystem.Subsort> closed = new LinkedHashSet<>(subsorts);
        for (Sort middle : sorts.values()) {
            for (RewriteSystem.Subsort lower : List.copyOf(closed)) {
                for (RewriteSystem.Subsort upper : List.copyOf(closed)) {
                    if (lower.larger().equals(middle) && upper.smaller().equals(middle)) {
                        closed.add(new RewriteSystem.Subsort(lower.smaller(), upper.larger()));
                    }
                }
            }
        }
        Theory.Builder builder =
                Theory.builder("Test").rewriting(new RewriteSystem(rules, List.copyOf(closed), overloads));
        sorts.values().forEach(builder::sort);
        symbols.values().forEach(builder::symbol);
        return builder.build();
    }

    Machine machine(Options.Compilation compilation) {
        return Machine.of(theory(), Options.defaults().withCompilation(compilation));
    }

    /** The value of a term, on which the interpreter and compiled code must agree. */
    String evaluate(String text) {
        String interpreted =
                Stacks.call(() -> show(machine(Options.Compilation.NEVER).evaluate(term(text))));
        assertThat(Stacks.call(() -> show(machine(Options.Compilation.ALWAYS).evaluate(term(text)))))
                .isEqualTo(interpreted);
        return interpreted;
    }

    /** The last state of a run, on which the interpreter and compiled code must agree. */
    String run(String text) {
        Run interpreted = machine(Options.Compilation.NEVER).run(term(text), -1);
        assertThat(machine(Options.Compilation.ALWAYS).run(term(text), -1)).isEqualTo(interpreted);
        return show(interpreted.state());
    }

    /** Prints without injections and without the end of a computation, and with maps and sets in order. */
    static String show(Pattern pattern) {
        if (!(pattern instanceof Application application)) {
            return pattern.toString();
        }
        String name = application.symbol().name();
        Stream<String> shown = pattern.children().stream().map(Semantics::show);
        List<String> parts = (application.symbol().laws().commutative() ? shown.sorted() : shown).toList();
        if (name.equals("inj") || (name.equals("kseq") && parts.get(1).equals("dotk"))) {
            return parts.getFirst();
        }
        if (name.equals("kseq")) {
            return String.join(" ~> ", parts);
        }
        return parts.isEmpty() ? name : name + "(" + String.join(", ", parts) + ")";
    }
}
