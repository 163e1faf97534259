package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.matchlock.languages.k.cell.CellArrangement;
import org.matchlock.languages.k.cell.CellCompletion;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.cell.ConfigurationBuilder;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;
import org.matchlock.logic.Location;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/**
 * Runs the passes in order. What comes out has no contexts, macros, dots or local functions, and
 * each rule is one rewrite: of the top cell, or of a term that it defines.
 */
public final class Pipeline {
    private final Signature signature;
    private final Configuration configuration;
    private final Diagnostics diagnostics;
    private final Contexts contexts;
    private final LocalFunctions localFunctions;
    private final FreshValues freshValues;
    private final ImplicitFunctions implicitFunctions;
    private Macros macros;
    private FunctionContext functionContext;

    public Pipeline(Signature signature, Configuration configuration, Diagnostics diagnostics) {
        this.signature = signature;
        this.configuration = configuration;
        this.diagnostics = diagnostics;
        this.contexts = new Contexts(signature, configuration);
        this.localFunctions = new LocalFunctions(signature);
        this.freshValues = new FreshValues(signature, configuration);
        this.implicitFunctions = new ImplicitFunctions(signature, configuration);
        this.macros = new Macros(signature, List.of());
        this.functionContext = new FunctionContext(List.of(), configuration);
    }

    /**
     * Compiles a definition's sentences. The templates give the library's rules for each stream, and
     * the check sees each rule once its macros are expanded.
     */
    public List<Rule> compile(List<Rule> sentences, Function<String, List<Rule>> templates, Consumer<Rule> check) {
        List<Rule> rules = each(withGenerated(sentences, templates), this::expandContext);
        List<Rule> compiled = each(rules, rule -> rule.isMacro() ? plain(rule) : List.of());
        macros = new Macros(signature, compiled.stream().filter(Rule::isMacro).toList());
        compiled.removeIf(Rule::isMacro);
        compiled.addAll(each(rules, rule -> rule.isMacro() ? List.of() : plain(rule)));
        compiled = each(compiled, this::expandMacros);
        compiled.forEach(check);
        diagnostics.throwIfErrors();
        compiled.replaceAll(new GenericFunctions(signature, compiled)::specialize);
        compiled = withImplicitFunctions(compiled);
        functionContext = new FunctionContext(compiled, configuration);
        return each(compiled, rule -> List.of(functionContext.thread(rule)));
    }

    /** A pattern over the top cell, followed by any equations that only it needs. */
    public List<Rule> compilePattern(Rule pattern) {
        VariableNames names = VariableNames.avoiding(pattern);
        CellCompletion completion = new CellCompletion(configuration, signature, names);
        Rule whole = pattern.withBody(completion.inTopCell(asCells(pattern.body()), List.of()));
        List<Rule> rules = localFunctions.lift(whole.map(part -> completion.complete(part, false)));
        rules.replaceAll(
                rule -> CellArrangement.arrange(Sides.narrowItems(rule, Terms.left(rule.body())), configuration));
        rules = each(
                withImplicitFunctions(each(rules, this::expandMacros)), rule -> List.of(functionContext.thread(rule)));
        diagnostics.throwIfErrors();
        return rules;
    }

    /** The top cell with its declared contents, and the inputs for variables such as {@code $PGM}. */
    public Term initialConfiguration(Map<String, Term> inputs) {
        Term declared = CellArrangement.arrange(
                freshValues.inInitial(configuration.top().initial()), configuration);
        boolean needsEquations = Terms.contains(
                declared, term -> term instanceof Term.Apply apply && Builtins.bindsFirstArgument(apply.label()));
        Term initial = macros.expand(needsEquations ? initializerCall(inputs) : Terms.substitute(declared, inputs));
        if (functionContext.callsReader(initial)) {
            throw new InputException("the initial configuration calls a function that reads cells");
        }
        return initial;
    }

    private Term initializerCall(Map<String, Term> inputs) {
        Standard standard = new Standard(signature);
        Span span = configuration.top().span();
        Term map = standard.apply(".Map", span);
        for (Map.Entry<String, Term> input : inputs.entrySet()) {
            Term name = new Term.Token(input.getKey(), Sorts.CONFIG_VARIABLE, span);
            map = standard.apply("_Map_", span, map, standard.apply("_|->_", span, name, input.getValue()));
        }
        Production initializer = configuration.top().initializer();
        return new Term.Apply(initializer, initializer.argumentSorts().isEmpty() ? List.of() : List.of(map), span);
    }

    public Term expandMacros(Term term) {
        return macros.expand(term);
    }

    public Term foldAliases(Term term) {
        return macros.reversedAliases().expand(term);
    }

    /** A production as the compiled rules use it. */
    public Production declared(Production production) {
        return functionContext.declared(production);
    }

    private List<Rule> withGenerated(List<Rule> sentences, Function<String, List<Rule>> templates) {
        List<Rule> aliases = new ArrayList<>(sentences);
        aliases.removeIf(rule -> rule.kind() != Sentence.Kind.CONTEXT_ALIAS);
        Strictness strictness = new Strictness(signature, aliases);
        List<Rule> all = each(signature.productions(), strictness::sentences);
        all.addAll(sentences);
        for (CellDeclaration cell : configuration.cells()) {
            String stream = cell.attributes().get("stream");
            if (stream != null) {
                List<Rule> template = templates.apply(ConfigurationBuilder.streamModule(stream));
                all.addAll(new Streams(signature, cell).rules(template, sentences));
            }
        }
        return all;
    }

    private List<Rule> expandContext(Rule sentence) {
        return switch (sentence.kind()) {
            case CONTEXT ->
                contexts.rules(sentence).stream()
                        .map(contexts::withResultCondition)
                        .toList();
            case RULE -> List.of(contexts.withResultCondition(sentence));
            case CLAIM -> List.of(sentence);
            case CONTEXT_ALIAS, CONFIGURATION -> List.of();
        };
    }

    /** The rule with its cells complete and its rewrite at the top, and those lifted out of it. */
    private List<Rule> plain(Rule written) {
        VariableNames names = VariableNames.avoiding(written);
        List<Rule> rules = new ArrayList<>();
        for (Rule lifted : localFunctions.lift(withCompleteCells(written, names))) {
            Rule rule = new Sides(signature, macros::isInexact, names).separate(lifted);
            // Narrowing would weaken a claim, which can be about any prefix of a computation.
            if (rule.kind() == Sentence.Kind.RULE) {
                rule = Sides.narrowItems(rule, Terms.left(rule.body()));
            }
            rules.add(CellArrangement.arrange(rule, configuration));
        }
        return rules;
    }

    private Rule withCompleteCells(Rule written, VariableNames names) {
        CellCompletion completion = new CellCompletion(configuration, signature, names);
        List<Term> counter = new ArrayList<>();
        Rule rule = written.isEquation()
                ? freshValues.inEquation(written, names)
                : freshValues.inStep(written, names, counter);
        Term body = rule.body();
        if (Terms.is(body, Builtins.WITH_CONTEXT)) {
            Term cells = completion.inTopCell(body.children().getLast(), List.of());
            body = body.withChildren(List.of(body.children().getFirst(), cells));
        } else if (!written.isEquation()) {
            body = completion.inTopCell(asCells(body), counter);
        }
        return rule.withBody(body).map(part -> completion.complete(part, false));
    }

    /** A body that mentions no cell is about the front of the main cell. */
    private Term asCells(Term body) {
        if (body instanceof Term.Bag
                || !configuration.cellsIn(Terms.left(body)).isEmpty()
                || Terms.left(body) instanceof Term.Bag) {
            return body;
        }
        CellDeclaration main = configuration.mainCell();
        if (main == null) {
            throw body.span().failure("this mentions no cell, and the configuration has no <k> cell");
        }
        return main.around(body, true, body.span());
    }

    private List<Rule> expandMacros(Rule rule) {
        return List.of(rule.map(macros::expand));
    }

    private List<Rule> withImplicitFunctions(List<Rule> rules) {
        // Programs and the initial configuration can call these too.
        List<Rule> pending =
                new ArrayList<>(implicitFunctions.define(configuration.top().initializer()));
        for (Production production : signature.productions()) {
            for (Production field : SortFunctions.fields(production)) {
                pending.addAll(implicitFunctions.define(field));
            }
        }
        List<Rule> all = new ArrayList<>(rules);
        for (int i = 0; i < all.size() || !pending.isEmpty(); i++) {
            all.addAll(each(each(pending, this::plain), this::expandMacros));
            pending = i < all.size() ? implicitFunctions.neededBy(all.get(i)) : List.of();
        }
        return all;
    }

    /** Applies a pass to each input, and goes on after one that is in error. */
    private <T> List<Rule> each(List<T> inputs, Function<T, List<Rule>> pass) {
        List<Rule> outputs = new ArrayList<>();
        for (T input : inputs) {
            try {
                outputs.addAll(pass.apply(input));
            } catch (InputException e) {
                for (Diagnostic error : e.diagnostics()) {
                    diagnostics.add(input instanceof Rule rule ? within(rule, error) : error);
                }
            }
        }
        return outputs;
    }

    /** The error, naming its sentence if that starts on another line. */
    private static Diagnostic within(Rule rule, Diagnostic error) {
        Location place = error.location();
        if (place == null
                || rule.span().text().isEmpty()
                || place.line() == rule.span().location().line()) {
            return error;
        }
        String message = error.message() + " (in the sentence at " + rule.span().location() + ")";
        return new Diagnostic(error.severity(), place, message, error.sourceLine(), error.width());
    }
}
