package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.grammar.Subsort;
import org.matchlock.syntax.parse.Parser;

/** Collects the productions of a grammar for the general parser, and makes the parser. */
final class GrammarBuilder {
    private final Signature scope;
    private final List<org.matchlock.syntax.grammar.Production> productions = new ArrayList<>();
    private final List<Subsort> subsorts = new ArrayList<>();
    private final List<Regex> layout = new ArrayList<>();

    GrammarBuilder(Signature scope) {
        this.scope = scope;
        include(scope.order().inclusions());
        subsorts.add(new Subsort(Sorts.ITEM, Sorts.K));
        for (String sort : scope.sorts()) {
            subsorts.add(new Subsort(Sorts.BOTTOM, sort));
        }
    }

    void include(String lower, String upper) {
        subsorts.add(new Subsort(lower, upper));
    }

    void include(Map<String, List<String>> inclusions) {
        for (Map.Entry<String, List<String>> entry : inclusions.entrySet()) {
            for (String lower : entry.getValue()) {
                include(lower, entry.getKey());
            }
        }
    }

    /** Adds a production as declared. Sort parameters are left for sort inference to check. */
    void add(Production production) {
        if (production.isBracket() && production.argumentSorts().size() != 1) {
            return; // The declaration checks report this.
        }
        for (Production instance : scope.instances(production)) {
            String sort = instance.isPolymorphic() ? Sorts.BOTTOM : instance.sort();
            add(sort, parts(instance), Form.of(Form.Kind.PLAIN, instance));
        }
    }

    void add(String sort, List<Part> parts, Form form) {
        String tag =
                form.production().isBracket() ? "#bracket" : form.production().label();
        productions.add(new org.matchlock.syntax.grammar.Production(sort, parts, tag, form));
    }

    void addLayout(Signature declaring) {
        for (Production production : declaring.productions()) {
            if (production.sort().equals(Sorts.LAYOUT)) {
                if (production.items().size() != 1
                        || !(production.items().getFirst() instanceof Item.RegexTerminal terminal)) {
                    throw production.span().failure("a #Layout production must be one regular expression");
                }
                layout.add(regex(terminal, production));
            }
        }
    }

    List<Part> parts(Production production) {
        List<Part> parts = new ArrayList<>();
        for (Item item : production.items()) {
            switch (item) {
                case Item.Terminal terminal -> {
                    if (!terminal.text().isEmpty()) {
                        parts.add(new Part.Literal(terminal.text()));
                    }
                }
                case Item.RegexTerminal terminal ->
                    parts.add(new Part.Lexeme(
                            tokenName(production), regex(terminal, production), precedence(production)));
                case Item.NonTerminal argument ->
                    parts.add(new Part.Nonterminal(
                            production.parameters().contains(argument.sort()) ? Sorts.K : argument.sort()));
            }
        }
        return parts;
    }

    Parser parser() {
        Grammar grammar = new Grammar(productions, subsorts, new Edges(scope.precedence(), productions));
        return new Parser(grammar, new Scanner(productions, layout));
    }

    private static String tokenName(Production production) {
        return switch (production.sort()) {
            case Sorts.BOTTOM -> "a variable";
            case "#LowerId", "#UpperId" -> "a name";
            default -> production.sort();
        };
    }

    private Regex regex(Item.RegexTerminal terminal, Production owner) {
        try {
            return Regex.of(terminal.regex(), scope.lexicals());
        } catch (IllegalArgumentException e) {
            throw owner.span().failure("invalid regular expression: " + e.getMessage());
        }
    }

    private static int precedence(Production production) {
        try {
            return Integer.parseInt(production.attributes().get("prec", "0"));
        } catch (NumberFormatException _) {
            throw production.span().failure("the argument of 'prec' must be a whole number");
        }
    }
}
