package org.matchlock.languages.k;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.k.cache.Snapshot;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.inner.KastParser;
import org.matchlock.languages.k.inner.ProgramParser;
import org.matchlock.languages.k.inner.RuleParser;
import org.matchlock.languages.k.lower.Lowering;
import org.matchlock.languages.k.lower.Raising;
import org.matchlock.languages.k.lower.Symbols;
import org.matchlock.languages.k.lower.TheoryBuilder;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.print.PrettyPrinter;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.hook.Escapes;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** A compiled K definition: its theory, and the means to read and print terms in its syntax. */
public final class Definition {
    /** The exit code when the exit cell holds no number. */
    private static final int NO_EXIT_CODE = 111;

    private final Compiler.Compiled compiled;
    private final Diagnostics diagnostics;
    private final Symbols symbols;
    private final TheoryBuilder builder;
    private final Theory theory;
    private final Set<Claim> lemmas = new LinkedHashSet<>();
    private final List<RewriteRule> queryEquations = new ArrayList<>();

    /** A pattern over the top cell, and a theory that defines every function in it. */
    public record Query(Pattern pattern, Pattern condition, Theory theory) {}

    Definition(Request request) {
        this.diagnostics = new Diagnostics();
        this.compiled = new Compiler(request, diagnostics).compile();
        Set<String> anywhere = new HashSet<>();
        List<Rule> rules = new ArrayList<>(compiled.rules());
        rules.removeIf(rule -> rule.kind() == Sentence.Kind.CLAIM);
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            if (head != null
                    && rule.attributes().has("anywhere")
                    && !head.production().isFunction()) {
                anywhere.add(head.label());
            }
        }
        this.symbols = new Symbols(
                compiled.signature(),
                anywhere,
                compiled.theories().symbols(),
                compiled.theories().sorts());
        this.builder = new TheoryBuilder(symbols, compiled.configuration().top().sort());
        this.theory = theoryOf(lower(rules));
    }

    /** Compiles a source file. Throws an {@link InputException} with every error that it has. */
    public static Definition compile(Path file, Options options) {
        return new Definition(new Request(file, options, null, null));
    }

    private List<RewriteRule> lower(List<Rule> rules) {
        List<RewriteRule> lowered = new ArrayList<>();
        for (Rule rule : rules) {
            try {
                lowered.addAll(builder.rules(rule));
            } catch (InputException e) {
                diagnostics.addAll(e);
            }
        }
        if (diagnostics.hasErrors()) {
            throw Compiler.errorsIn(diagnostics);
        }
        return lowered;
    }

    private Theory theoryOf(List<RewriteRule> rules) {
        Theory.Builder whole = builder.theory(compiled.mainModule(), rules, compiled.pipeline()::declared);
        if (!compiled.theories().isEmpty()) {
            lemmas.clear();
            for (TheoryBlock block : compiled.theories().blocks(whole.build())) {
                whole.include(block.theory());
                lemmas.addAll(block.lemmas());
            }
        }
        return whole.build();
    }

    Snapshot snapshot() {
        return compiled.snapshot();
    }

    public Theory theory() {
        return theory;
    }

    /** The claims of the specification, if this was read with one. */
    public List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        for (Rule rule : compiled.rules()) {
            if (rule.kind() == Sentence.Kind.CLAIM) {
                claims.add(builder.claim(rule, theory, List.copyOf(lemmas)));
            }
        }
        return claims;
    }

    public List<Diagnostic> warnings() {
        return diagnostics.warnings();
    }

    public Options options() {
        return snapshot().options();
    }

    public String mainModule() {
        return compiled.mainModule();
    }

    public String syntaxModule() {
        return compiled.syntaxModule();
    }

    public Sort topSort() {
        return symbols.sort(compiled.configuration().top().sort());
    }

    /** The sort of each configuration variable, by its name with the dollar sign. */
    public Map<String, String> inputs() {
        return compiled.configuration().inputs(compiled.signature().order());
    }

    /** The module in which the value of a configuration variable is written. */
    public String moduleOfInput(String variable) {
        for (CellDeclaration cell : compiled.configuration().cells()) {
            for (String pair : cell.attributes().get("parser", "").split(";", -1)) {
                List<String> words = Attributes.wordsOf(pair);
                if (words.size() == 2 && variable.equals("$" + words.getFirst())) {
                    return words.getLast();
                }
            }
        }
        return variable.equals("$PGM") ? syntaxModule() : mainModule();
    }

    public Term parseProgram(Source source, String module, String sort) {
        return ProgramParser.parse(compiled.modules(), module, compiled.signature(), source, sort, false);
    }

    /** Parses the input of a run, with the kind of parser that the definition was compiled for. */
    public Term parseInput(Source source, String module, String sort) {
        boolean shifts = options().switches().has(Options.SHIFT);
        return ProgramParser.parse(compiled.modules(), module, compiled.signature(), source, sort, shifts);
    }

    public Term parseKast(Source source) {
        return KastParser.parse(compiled.signature(), source);
    }

    /** Parses a term that may have variables, rewrites and cells. */
    public Term parseRuleBody(Source source, String module) {
        return parseSentence(source, module).body();
    }

    private Rule parseSentence(Source source, String module) {
        Span text = new Span(source, 0, source.text().length());
        Modules modules = compiled.modules();
        Sentence.Bubble bubble = new Sentence.Bubble(Sentence.Kind.RULE, text, Attributes.NONE, text);
        Term parsed = new RuleParser(modules, modules.ruleScope(module), List.of(text)).sentence(bubble);
        return RuleParser.rule(parsed, bubble, modules.get(module));
    }

    /** Reads a pattern as for {@code krun --pattern}: cells, perhaps with a {@code requires}. */
    public Query query(Source source) {
        Rule written = parseSentence(source, mainModule());
        if (Terms.hasRewrite(written.body())) {
            throw written.span().failure("a pattern cannot contain a rewrite");
        }
        List<Rule> rules = compiled.pipeline().compilePattern(written);
        Lowering lowering = new Lowering(symbols);
        Pattern pattern = lowering.pattern(
                rules.getFirst().body(), compiled.configuration().top().sort());
        Pattern condition = lowering.condition(rules.getFirst().requires());
        queryEquations.addAll(lower(rules.subList(1, rules.size())));
        List<RewriteRule> all = new ArrayList<>(theory.rewriting().rules());
        all.addAll(queryEquations);
        return new Query(pattern, condition, queryEquations.isEmpty() ? theory : theoryOf(all));
    }

    /** The state in which a run starts, given a term for each of the {@link #inputs}. */
    public Pattern initialState(Map<String, Term> inputs) {
        return pattern(compiled.pipeline().initialConfiguration(inputs));
    }

    /** The initial state for a program, with the streams switched on or off and empty. */
    public Pattern initialState(Source program, boolean io) {
        Map<String, Term> values = new HashMap<>(streamInputs(io, ""));
        for (Map.Entry<String, String> input : inputs().entrySet()) {
            if (input.getKey().equals("$PGM")) {
                values.put("$PGM", parseInput(program, syntaxModule(), input.getValue()));
            } else if (!values.containsKey(input.getKey())) {
                throw new InputException("the configuration needs a value for " + input.getKey());
            }
        }
        return initialState(values);
    }

    /** The values of {@code $IO} and {@code $STDIN}, which stream cells take. */
    public static Map<String, Term> streamInputs(boolean io, String buffered) {
        return Map.of(
                "$IO", new Term.Token(io ? "\"on\"" : "\"off\"", Sorts.STRING, Span.NONE),
                "$STDIN", new Term.Token(Escapes.quote(buffered), Sorts.STRING, Span.NONE));
    }

    /** The number in the cell marked {@code exit}, or 0. */
    public int exitCode(Pattern state) {
        if (!(state instanceof Application cell)
                || !(cell.symbol().attributes().has("cell") || cell.symbol().operation() != null)) {
            return 0;
        }
        if (cell.symbol().attributes().has("exit")) {
            return cell.argument(0) instanceof Value value && value.content() instanceof BigInteger code
                    ? code.intValue() & 0xff
                    : NO_EXIT_CODE;
        }
        for (Pattern child : cell.arguments()) {
            int code = exitCode(child);
            if (code != 0) {
                return code;
            }
        }
        return 0;
    }

    public Term expandMacros(Term term) {
        return compiled.pipeline().expandMacros(term);
    }

    /** The term as a pattern of its own sort. */
    public Pattern pattern(Term term) {
        return new Lowering(symbols).pattern(term);
    }

    public Pattern pattern(Term term, String sort) {
        return new Lowering(symbols).pattern(term, sort);
    }

    /** The pattern as a term, with aliases folded back. */
    public Term term(Pattern pattern) {
        return compiled.pipeline().foldAliases(unfoldedTerm(pattern));
    }

    public Term unfoldedTerm(Pattern pattern) {
        return new Raising(symbols).term(pattern);
    }

    public PrettyPrinter printer(PrettyPrinter.Style style) {
        return new PrettyPrinter(compiled.signature(), style);
    }

    /** The pattern in the user's syntax, as {@code krun} prints it. */
    public String pretty(Pattern pattern) {
        return printer(PrettyPrinter.Style.PRETTY).print(term(pattern));
    }

    /** The pattern on one line, for a message. */
    public String brief(Pattern pattern) {
        return printer(PrettyPrinter.Style.PRETTY).brief(term(pattern));
    }
}
