package org.matchlock.languages.tptp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.tptp.Lexer.Kind;
import org.matchlock.languages.tptp.Lexer.Token;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads annotated formulas and {@code include} directives, and sorts the formulas by role. */
final class ProblemReader {
    private static final Set<String> ASSUMED = Set.of(
            "axiom",
            "hypothesis",
            "definition",
            "assumption",
            "lemma",
            "theorem",
            "corollary",
            "negated_conjecture",
            "plain");

    private final @Nullable String libraryRoot;
    private final Theory.Builder theory = Theory.builder("Problem");
    private final Vocabulary vocabulary = new Vocabulary(theory);
    private final List<Pattern> conjectures = new ArrayList<>();
    private final Deque<Path> including = new ArrayDeque<>();
    private final FreshNames names = new FreshNames();
    private int formulas;

    ProblemReader(@Nullable String libraryRoot) {
        this.libraryRoot = libraryRoot;
    }

    TptpProblem read(Source source) {
        including.push(Path.of(source.name()).toAbsolutePath().normalize());
        file(source, _ -> true);
        if (formulas == 0) {
            throw new InputException(source.name() + ": the problem has no formulas");
        }
        vocabulary.separateObjects();
        Pattern goal = conjectures.isEmpty() ? Patterns.BOTTOM : Patterns.and(conjectures);
        Claim claim = new Claim(
                "conjecture", theory.build(), goal, source.location(0), Attributes.NONE, List.of(), List.of());
        return new TptpProblem(claim, !conjectures.isEmpty());
    }

    private void file(Source source, Predicate<String> selected) {
        Lexer lexer = new Lexer(source);
        while (lexer.peek().kind() != Kind.END) {
            Token language = lexer.expect(Kind.WORD, "fof, cnf, tff or include");
            switch (language.text()) {
                case "include" -> include(lexer, selected);
                case "fof", "cnf", "tff", "tcf" ->
                    annotated(lexer, language.text().startsWith("t"), selected);
                case "thf", "tpi" -> throw new Unsupported(language, "the language " + language.text());
                default ->
                    throw language.error("unexpected '" + language.text() + "'; expected fof, cnf, tff or include");
            }
            lexer.expect(")");
            lexer.expect(".");
        }
    }

    private void annotated(Lexer lexer, boolean typed, Predicate<String> selected) {
        lexer.expect("(");
        Token name = name(lexer);
        lexer.expect(",");
        Token role = lexer.expect(Kind.WORD, "a role");
        lexer.expect(",");
        // A selection names formulas, which still need the types that their file declares.
        boolean wanted = selected.test(name.text());
        if (role.text().equals("type")) {
            declaration(lexer);
        } else if (!wanted) {
            skipToCloser(lexer);
        } else if (role.text().equals("conjecture") || role.text().equals("question")) {
            conjectures.add(new FormulaReader(lexer, vocabulary, typed).read());
        } else if (ASSUMED.contains(role.text())) {
            Pattern formula = new FormulaReader(lexer, vocabulary, typed).read();
            theory.axiom(new Axiom(
                    names.name(name.text()), formula, false, name.source().location(name.start())));
        } else {
            throw new Unsupported(role, "the role '" + role.text() + "'");
        }
        formulas++;
        if (lexer.take(",")) {
            skipToCloser(lexer);
        }
    }

    private static Token name(Lexer lexer) {
        return lexer.peek().kind() == Kind.NUMBER ? lexer.next() : lexer.expect(Kind.WORD, "a name");
    }

    private static void skipToCloser(Lexer lexer) {
        int depth = 0;
        while (lexer.peek().kind() != Kind.END && (depth > 0 || !lexer.sees(")"))) {
            depth += lexer.sees("(") ? 1 : lexer.sees(")") ? -1 : 0;
            lexer.next();
        }
    }

    private void declaration(Lexer lexer) {
        if (lexer.take("(")) {
            declaration(lexer);
            lexer.expect(")");
            return;
        }
        Token name = lexer.expect(Kind.WORD, "the name of a symbol or a type");
        lexer.expect(":");
        List<Token> types = new ArrayList<>();
        int depth = 0;
        // A first-order type is a row of atomic ones, however it is bracketed.
        boolean arrow = false;
        boolean more = true;
        while (more) {
            while (lexer.take("(")) {
                depth++;
            }
            if (lexer.sees("!>")) {
                throw new Unsupported(lexer.peek(), "polymorphism");
            }
            types.add(FormulaReader.typeName(lexer));
            while (depth > 0 && lexer.take(")")) {
                depth--;
            }
            more = !arrow && (lexer.sees("*") || lexer.sees(">"));
            arrow |= more && lexer.next().text().equals(">");
        }
        if (depth > 0 || (types.size() > 1 && !arrow)) {
            throw lexer.expected(depth > 0 ? "')'" : "'>'");
        }
        vocabulary.declare(name, types);
    }

    private void include(Lexer lexer, Predicate<String> outer) {
        lexer.expect("(");
        Token name = lexer.expect(Kind.WORD, "a file name in single quotes");
        Map<String, Token> chosen = new LinkedHashMap<>();
        if (lexer.take(",") && lexer.take("[")) {
            do {
                Token formula = name(lexer);
                chosen.put(formula.text(), formula);
            } while (lexer.take(","));
            lexer.expect("]");
        }
        Path path = locate(name);
        if (including.contains(path)) {
            throw name.error("the includes form a cycle: " + path + " includes itself");
        }
        Set<String> seen = new HashSet<>();
        including.push(path);
        file(Source.read(path), formula -> {
            seen.add(formula);
            return (chosen.isEmpty() || chosen.containsKey(formula)) && outer.test(formula);
        });
        including.pop();
        for (Token formula : chosen.values()) {
            if (!seen.contains(formula.text())) {
                throw formula.error(name.text() + " has no formula of this name");
            }
        }
    }

    private Path locate(Token name) {
        List<Path> folders = new ArrayList<>();
        try {
            for (Path above = including.getFirst().getParent(); above != null; above = above.getParent()) {
                folders.add(above);
            }
            if (libraryRoot != null) {
                folders.add(Math.min(1, folders.size()), Path.of(libraryRoot));
            }
            for (Path folder : folders) {
                if (Files.isRegularFile(folder.resolve(name.text()))) {
                    return folder.resolve(name.text()).toRealPath();
                }
            }
        } catch (InvalidPathException | IOException e) {
            throw name.error("cannot read '" + name.text() + "': " + e.getMessage());
        }
        throw name.error(
                "cannot find '" + name.text() + "' beside the problem or above it; set TPTP to the library's folder");
    }
}
