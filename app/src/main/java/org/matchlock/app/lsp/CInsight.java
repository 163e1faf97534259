package org.matchlock.app.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.matchlock.app.c.CClaims;
import org.matchlock.languages.c.parse.Routine;
import org.matchlock.languages.c.parse.Unit;
import org.matchlock.languages.c.parse.Use;
import org.matchlock.languages.c.token.Lexer;
import org.matchlock.languages.c.token.Token;
import org.matchlock.languages.c.token.Tokens;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Mention;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.Location;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Analyses an annotated C document. Its code is explained even while its annotations have errors. */
final class CInsight {
    private final Source source;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<DocumentSymbol> outline = new ArrayList<>();

    private CInsight(Source source) {
        this.source = source;
    }

    static Insight of(Source source) {
        CInsight insight = new CInsight(source);
        try {
            List<Token> tokens = tokens(source);
            insight.code(Unit.read(source, false), tokens);
            CClaims claims = new CClaims(source, false);
            insight.annotations(claims.program().mathematics(), tokens);
            return new Insight(
                    source,
                    List.of(),
                    insight.mentions,
                    insight.outline,
                    (proving, listener) -> claims.decide(claims.all(), proving, listener));
        } catch (InputException e) {
            return new Insight(source, e.diagnostics(), insight.mentions, insight.outline, Insight.NO_CLAIMS);
        }
    }

    private static List<Token> tokens(Source source) {
        List<Token> all = new ArrayList<>();
        for (Tokens tokens = Lexer.tokens(source); !tokens.atEnd(); ) {
            all.add(tokens.next());
        }
        return all;
    }

    private void code(Unit unit, List<Token> tokens) {
        Map<String, Routine> routines = new HashMap<>();
        for (Routine routine : unit.routines()) {
            routines.put(routine.name(), routine);
            outline.add(Outlines.entry(
                    routine.name(),
                    SymbolKind.Function,
                    Ranges.of(source, routine.location(), routine.name().length())));
        }
        for (Use use : unit.uses()) {
            mention(
                    use.name(),
                    declaration(use.type(), use.name().text()),
                    source.location(use.declaration().start()));
        }
        for (Token name : called(tokens)) {
            Routine routine = routines.get(name.text());
            if (routine != null) {
                mention(name, prototype(routine, unit), routine.location());
            }
        }
    }

    /** The function's type, and its contract as written. */
    private String prototype(Routine routine, Unit unit) {
        String head = routine.parameters().stream()
                .map(parameter -> declaration(parameter.type(), parameter.slot()))
                .collect(Collectors.joining(", ", declaration(routine.result(), routine.name()) + "(", ")"));
        return routine.contract() < 0
                ? head
                : head + "\n"
                        + span(unit.notes().get(routine.contract()).annotation())
                                .text();
    }

    private static String declaration(org.matchlock.languages.c.parse.Type type, String name) {
        return (type + " " + name).replace("* ", "*");
    }

    private void annotations(Theory mathematics, List<Token> tokens) {
        Map<String, String> declarations = mathematics.symbols().stream()
                .collect(Collectors.groupingBy(
                        Symbol::name, Collectors.mapping(Signature::declaration, Collectors.joining("\n"))));
        for (Token annotation : tokens) {
            for (Token name : called(annotation.inside())) {
                String declaration = declarations.get(name.text());
                if (declaration != null) {
                    mention(name, declaration, Location.NONE);
                }
            }
        }
    }

    private static List<Token> called(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i).is("(") && tokens.get(i - 1).kind() == Token.Kind.NAME)
                .mapToObj(i -> tokens.get(i - 1))
                .toList();
    }

    private void mention(Token name, String description, Location declaration) {
        mentions.add(new Mention(span(name), description, declaration));
    }

    private Span span(Token token) {
        return new Span(source, token.start(), token.end());
    }
}
