package org.matchlock.languages.k.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;

/** Assembles the theory of a signature and its compiled rules, and states claims in it. */
public final class TheoryBuilder {
    private final Symbols symbols;
    private final Signature signature;
    private final Lowering lowering;
    private final String topSort;

    public TheoryBuilder(Symbols symbols, String topSort) {
        this.symbols = symbols;
        this.signature = symbols.signature();
        this.lowering = new Lowering(symbols);
        this.topSort = topSort;
    }

    /** The theory of the rules. {@code declared} gives each production as the rules use it. */
    public Theory.Builder theory(String name, List<RewriteRule> rules, UnaryOperator<Production> declared) {
        Theory.Builder theory = Theory.builder(name);
        StringJoiner generated = new StringJoiner(" ");
        List<Production> parametric = signature.productions().stream()
                .filter(TheoryBuilder::isParametricConstructor)
                .toList();
        for (String sort : signature.sorts()) {
            if (symbols.isImported(sort)) {
                continue;
            }
            theory.sort(symbols.sort(sort));
            boolean isFree = symbols.sort(sort).domain() == Domain.FREE;
            if (isFree && (signature.attributes(sort).has("token") || symbols.hasValues(sort))) {
                theory.tokenSort(symbols.sort(sort));
            } else if (isFree && !hasInstancesOf(parametric, sort)) {
                generated.add(sort);
            }
        }
        List<RewriteSystem.Overload> overloads = new ArrayList<>();
        for (Production production : signature.productions()) {
            if (production.isSymbol()) {
                declare(declared.apply(production), declared, overloads);
            }
        }
        theory.symbol(symbols.emptySequence()).symbol(symbols.sequence()).symbol(symbols.append());
        symbols.all().forEach(theory::symbol);
        return theory.rewriting(new RewriteSystem(rules, subsorts(), overloads))
                .attributes(Symbols.convert(Attributes.NONE.with("generated-sorts", generated.toString())));
    }

    /** A parametric constructor has instances that no rule mentions, so the theory's symbols are not all that build the sort. */
    private static boolean hasInstancesOf(List<Production> parametric, String sort) {
        return parametric.stream()
                .anyMatch(production -> production.isPolymorphic()
                        || Sorts.head(production.sort()).equals(Sorts.head(sort)));
    }

    private static boolean isParametricConstructor(Production production) {
        return !production.parameters().isEmpty()
                && production.isSymbol()
                && !production.isFunction()
                && !production.attributes().isMacro()
                && !SourceFiles.isLibrary(production.span());
    }

    private void declare(
            Production production, UnaryOperator<Production> declared, List<RewriteSystem.Overload> overloads) {
        for (Production instance : signature.instances(production)) {
            if (instance.parameters().isEmpty() && !instance.has("imported")) {
                Symbol symbol = symbols.symbol(instance);
                for (Production specific : signature.overloads().below(production)) {
                    overloads.add(new RewriteSystem.Overload(symbols.symbol(declared.apply(specific)), symbol));
                }
            }
        }
    }

    private List<RewriteSystem.Subsort> subsorts() {
        List<RewriteSystem.Subsort> subsorts = new ArrayList<>();
        for (String upper : signature.sorts()) {
            Production concatenation = signature.production("_" + upper + "_");
            if (upper.equals(Sorts.K) || (concatenation != null && concatenation.has("cellCollection"))) {
                continue;
            }
            BitSet below = signature.order().below(upper);
            for (int i = below.nextSetBit(0); i >= 0; i = below.nextSetBit(i + 1)) {
                String lower = signature.order().sort(i);
                if (!lower.equals(upper)) {
                    subsorts.add(new RewriteSystem.Subsort(symbols.sort(lower), symbols.sort(upper)));
                }
            }
        }
        return subsorts;
    }

    /** The rule in the logic. A {@code comm} lemma also gives one with its arguments exchanged. */
    public List<RewriteRule> rules(Rule rule) {
        Term.Rewrite body = (Term.Rewrite) rule.body();
        if (rule.attributes().has("comm") && body.left().children().size() == 2) {
            Term exchanged = body.left().withChildren(body.left().children().reversed());
            return List.of(rule(rule), rule(rule.withBody(new Term.Rewrite(exchanged, body.right(), body.span()))));
        }
        return List.of(rule(rule));
    }

    private RewriteRule rule(Rule rule) {
        Term.Rewrite body = (Term.Rewrite) rule.body();
        RewriteRule.Kind kind = rule.attributes().has("simplification")
                ? RewriteRule.Kind.SIMPLIFICATION
                : rule.isEquation() ? RewriteRule.Kind.EQUATION : RewriteRule.Kind.TRANSITION;
        String sort = kind == RewriteRule.Kind.TRANSITION ? topSort : equationSort(body);
        Pattern left = lowering.definiendum(body.left(), sort);
        Pattern right = lowering.pattern(body.right(), sort);
        Pattern ensures = lowering.condition(rule.ensures());
        List<Variable> existentials = new ArrayList<>(Variables.free(right));
        existentials.addAll(Variables.free(ensures));
        existentials.removeIf(variable -> !variable.name().startsWith("?"));
        return new RewriteRule(
                label(rule),
                kind,
                left,
                right,
                lowering.condition(rule.requires()),
                ensures,
                List.copyOf(new LinkedHashSet<>(existentials)),
                rule.priority(),
                Symbols.convert(rule.attributes()),
                location(rule));
    }

    private String equationSort(Term.Rewrite body) {
        boolean isFixed =
                body.left() instanceof Term.Apply head && !head.production().isPolymorphic();
        return Lowering.definite(signature.sortOf(isFixed ? body.left() : body));
    }

    /** A reachability claim or, if it is about a function, an equality. */
    public Claim claim(Rule rule, Theory theory, List<Claim> lemmas) {
        RewriteRule sides = rule(rule);
        Pattern pattern;
        if (sides.kind() == RewriteRule.Kind.TRANSITION) {
            Pattern target = Patterns.exists(sides.existentials(), Patterns.and(sides.right(), sides.ensures()));
            boolean allPaths = !rule.attributes().has("one-path");
            pattern = new Implies(
                    Patterns.and(sides.left(), sides.requires()),
                    new Eventually(allPaths, symbols.sort(topSort), target));
        } else {
            Pattern conclusion = Patterns.and(new Equals(sides.left(), sides.right()), sides.ensures());
            pattern = new Implies(sides.requires(), Patterns.exists(sides.existentials(), conclusion));
        }
        String name = sides.label().isEmpty()
                ? rule.module() + ":" + sides.location().line() + ":"
                        + sides.location().column()
                : sides.label();
        return new Claim(name, theory, pattern, sides.location(), sides.attributes(), lemmas, List.of());
    }

    private static String label(Rule rule) {
        String label = rule.attributes().get("label", "");
        String prefix = rule.module().isEmpty() ? "" : rule.module() + ".";
        return label.isEmpty() || label.startsWith(prefix) ? label : prefix + label;
    }

    private static Location location(Rule rule) {
        return rule.span().source().text().isEmpty()
                ? Location.NONE
                : rule.span().location();
    }
}
