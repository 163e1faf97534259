package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.scope.BuiltIn;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Priorities;
import org.matchlock.syntax.grammar.Production;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.parse.Parser;

/** The grammar of a scope's patterns. It has one sort of pattern: real sorts are chosen afterwards. */
final class PatternGrammar implements Priorities {
    static final String PATTERN = "Pattern";

    /** Stands for an opening bracket that can only start the arguments of the name before it. */
    static final char CALL_MARK = '\uE000';

    /** Ends the tag of the copy of an operator whose last operand ends in a binder. */
    private static final String BINDING = "+";

    /** The payload of the productions that are neither a {@link Connective} nor a {@link Fixity}. */
    enum Rule {
        NAME,
        CALL,
        NUMERAL,
        QUOTATION,
        FRAME,
        BRACKETS,
        CAST,
        /** A list that is longer by one, or any other part that is read by position. */
        PART,
        MORE
    }

    private static final Part NAME_TOKEN =
            new Part.Lexeme("a name", Regex.of(Names.IDENTIFIER + "|" + Names.QUOTED), 0);
    private static final Part NUMERAL_TOKEN = new Part.Lexeme("a numeral", Regex.of("[0-9]+(\\.[0-9]+)?"), 0);
    private static final Part STRING_TOKEN = new Part.Lexeme("a string", Regex.of("\"([^\"\\\\\\n]|\\\\.)*\""), 0);
    private static final List<Regex> LAYOUT = List.of(Regex.of("[ \\t\\n\\f\\x0B\u2000-\u200A\u3000]+"));
    private static final Map<String, String> UNICODE = Map.ofEntries(
            Map.entry("exists", "∃"),
            Map.entry("forall", "∀"),
            Map.entry("mu", "μ µ"),
            Map.entry("nu", "ν"),
            Map.entry("<->", "↔"),
            Map.entry("->", "→"),
            Map.entry("\\/", "∨"),
            Map.entry("/\\", "∧"),
            Map.entry("!=", "≠"),
            Map.entry("in", "∈"),
            Map.entry("~", "¬"),
            Map.entry("top", "⊤"),
            Map.entry("bottom", "⊥"),
            Map.entry("...", "⋯"),
            Map.entry("@", "·"),
            Map.entry("|->", "↦"),
            Map.entry("<=", "≤"),
            Map.entry(">=", "≥"),
            Map.entry("union", "∪"),
            Map.entry("intersect", "∩"),
            Map.entry("subset", "⊆"));

    private final List<Production> productions = new ArrayList<>();
    private final Map<Fixity, String> tags = new LinkedHashMap<>();
    private final Set<String> tokens = new LinkedHashSet<>();

    private final boolean forLongText;
    private final Set<Fixity> unjuxtaposed;

    /**
     * The grammar for some long texts, which spends productions on {@link #CALL_MARK} and on keeping binders linear.
     *
     * @param marked the infix operators that also have a sign of their own: the {@link #mark} of their index
     * @param unjuxtaposed the operators that cannot be either of two juxtaposed patterns
     */
    record Tailoring(List<Fixity> mixfixes, List<Fixity> marked, Set<Fixity> unjuxtaposed) {}

    /** With no tailoring, it is the whole grammar. */
    PatternGrammar(Scope scope, @Nullable Tailoring tailoring) {
        this.forLongText = tailoring != null;
        this.unjuxtaposed = tailoring == null ? Set.of() : tailoring.unjuxtaposed;
        Collection<Fixity> mixfixes = tailoring == null ? scope.mixfixes() : tailoring.mixfixes;
        List<Fixity> marked = tailoring == null ? List.of() : tailoring.marked;
        structure();
        for (Connective connective : Connective.values()) {
            List<String> pieces = connective.binds()
                    ? List.of(connective.word(), "#Variables", ".", "_")
                    : connective.fixity().pieces();
            operator(connective.fixity(), pieces, connective, true);
        }
        operator(Connective.CEIL.fixity(), List.of("⌈", "_", "⌉"), Connective.CEIL, false);
        operator(Connective.FLOOR.fixity(), List.of("⌊", "_", "⌋"), Connective.FLOOR, false);
        for (Fixity fixity : mixfixes) {
            List<String> pieces = fixity.pieces();
            if (fixity.listed()) {
                pieces.set(pieces.lastIndexOf(Fixity.HOLE), "#List");
            }
            operator(
                    fixity,
                    pieces,
                    fixity,
                    scope.operators(fixity.name()).stream().anyMatch(BuiltIn.class::isInstance));
        }
        for (int i = 0; i < marked.size(); i++) {
            operator(marked.get(i), List.of("_", String.valueOf(mark(i)), "_"), marked.get(i), false);
        }
        if (!scope.sorts().known(Domain.STRING).isEmpty()) {
            productions.add(new Production(PATTERN, List.of(STRING_TOKEN), "", Rule.QUOTATION));
        }
        Set<String> sortNames = scope.sorts().known().stream().map(Sort::name).collect(Collectors.toSet());
        for (String token : tokens) {
            // A declared name stays a name although it is also a keyword.
            if (scope.names(token) || sortNames.contains(token)) {
                productions.add(new Production("Name", List.of(new Part.Literal(token)), "", Rule.PART));
            }
        }
    }

    Scanner scanner() {
        return new Scanner(productions, LAYOUT);
    }

    Parser parser(Scanner scanner) {
        return new Parser(new Grammar(productions, List.of(), this), scanner);
    }

    /** A private-use character, which no valid pattern has outside its quotes. */
    static char mark(int index) {
        return (char) (CALL_MARK + 1 + index);
    }

    /** The ASCII and Unicode spellings of a token. */
    static List<String> spellings(String token) {
        return List.of((token + " " + UNICODE.getOrDefault(token, "")).strip().split(" ", -1));
    }

    /** The ASCII token that a Unicode one stands for, or the token itself. */
    static String ascii(String token) {
        return UNICODE.entrySet().stream()
                .filter(entry -> entry.getValue().equals(token))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(token);
    }

    /** How a production groups, if it is an operator. */
    static @Nullable Fixity fixity(Production production) {
        if (production.payload() instanceof Connective connective) {
            return connective.fixity();
        }
        return production.payload() instanceof Fixity fixity ? fixity : null;
    }

    private void structure() {
        productions.add(new Production("Name", List.of(NAME_TOKEN), "", Rule.PART));
        productions.add(new Production(PATTERN, List.of(NUMERAL_TOKEN), "", Rule.NUMERAL));
        rule(PATTERN, Rule.NAME, "#Name");
        rule(PATTERN, Rule.CALL, "#Name", "(", "#List", ")");
        if (forLongText) {
            rule(PATTERN, Rule.CALL, "#Name", String.valueOf(CALL_MARK), "#List", ")");
        }
        rule(PATTERN, Rule.FRAME, "...");
        rule(PATTERN, Rule.FRAME, "⋯");
        rule(PATTERN, Rule.BRACKETS, "(", "_", ")");
        rule(PATTERN, Rule.CAST, "(", "_", ":", "#Sort", ")");
        rule("Variable", Rule.PART, "#Name");
        rule("Variable", Rule.PART, "#Name", ":", "#Sort");
        rule("Sort", Rule.PART, "#Name");
        rule("Sort", Rule.PART, "#Name", "{", "#Sorts", "}");
        list("List", "_");
        list("Variables", "#Variable");
        list("Sorts", "#Sort");
    }

    private void list(String sort, String item) {
        rule(sort, Rule.PART, item);
        rule(sort, Rule.MORE, "#" + sort, ",", item);
    }

    private void rule(String sort, Rule rule, String... pieces) {
        productions.add(new Production(sort, parts(List.of(pieces), true), "", rule));
    }

    private void operator(Fixity fixity, List<String> pieces, Object payload, boolean standard) {
        String tag = tags.computeIfAbsent(fixity, _ -> Integer.toString(tags.size()));
        spell(pieces, tag, payload, standard);
        if (forLongText && fixity.opensRight() && !isBinder(fixity)) {
            spell(pieces, tag + BINDING, payload, standard);
        }
    }

    private static boolean isBinder(Fixity fixity) {
        return fixity.precedence() == Connective.EXISTS.fixity().precedence();
    }

    private void spell(List<String> pieces, String tag, Object payload, boolean standard) {
        productions.add(new Production(PATTERN, parts(pieces, standard), tag, payload));
        for (int i = 0; standard && i < pieces.size(); i++) {
            String signs = UNICODE.get(pieces.get(i));
            if (signs != null) {
                for (String sign : signs.split(" ", -1)) {
                    List<String> respelt = new ArrayList<>(pieces);
                    respelt.set(i, sign);
                    productions.add(new Production(PATTERN, parts(respelt, true), tag, payload));
                }
            }
        }
    }

    /** In the grammar's own productions, {@code #Sort} is a nonterminal. In a user's, it is a token. */
    private List<Part> parts(List<String> pieces, boolean own) {
        List<Part> parts = new ArrayList<>();
        for (String piece : pieces) {
            if (piece.equals(Fixity.HOLE)) {
                parts.add(new Part.Nonterminal(PATTERN));
            } else if (own && piece.startsWith("#")) {
                parts.add(new Part.Nonterminal(piece.substring(1)));
            } else {
                parts.add(new Part.Literal(piece));
                tokens.add(piece);
            }
        }
        return parts;
    }

    @Override
    public Set<String> forbidden(Production parent, int part) {
        Fixity fixity = fixity(parent);
        if (fixity == null) {
            return Set.of();
        }
        boolean first = part == 0 && fixity.opensLeft();
        boolean last = part == parent.parts().size() - 1 && fixity.opensRight();
        // A binder reaches as far right as it can. So what ends in one is no first operand, and passes that on.
        boolean needsBinder = last && parent.tag().endsWith(BINDING);
        boolean barsBinder = forLongText && (first || (last && !needsBinder && !isBinder(fixity)));
        Set<String> forbidden = new HashSet<>(needsBinder ? Set.of("") : Set.of());
        tags.forEach((child, tag) -> {
            boolean looser = (first && fixity.forbidsLeft(child))
                    || (last && fixity.forbidsRight(child))
                    || (fixity.name().equals(Juxtapositions.NAME) && unjuxtaposed.contains(child));
            if (looser || (isBinder(child) ? barsBinder : needsBinder)) {
                forbidden.add(tag);
            }
            if (forLongText && (looser || barsBinder)) {
                forbidden.add(tag + BINDING);
            }
        });
        return forbidden;
    }
}
