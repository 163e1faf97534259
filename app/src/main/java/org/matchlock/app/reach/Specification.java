package org.matchlock.app.reach;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.Laws;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.kore.KoreDefinition;
import org.matchlock.languages.kore.KoreExport;
import org.matchlock.languages.kore.KorePrinter;
import org.matchlock.languages.smtlib.SmtHooks;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Skolemization;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Claims with the semantics that they are about, from K or from Kore, and the way to print that notation. */
public record Specification(
        Theory theory,
        List<Claim> claims,
        List<Diagnostic> warnings,
        Function<Pattern, String> pretty,
        Function<Pattern, String> brief) {
    /** The definition is a source file or a compiled folder. The options' main module is that of the specification. */
    public static Specification read(Path definition, Path file, Options options) {
        if (isKore(file)) {
            return readKore(definition, file);
        }
        if (isKore(definition)) {
            throw new InputException(definition + " is a Kore definition, so the specification must be in Kore too");
        }
        return of(open(definition, file, options));
    }

    /** A K definition together with a specification in K. */
    static Definition open(Path definition, Path file, Options options) {
        return Definitions.open(definition, new Options(null, null, options.includes(), "k", true), file, options);
    }

    public static Specification of(Definition definition) {
        return new Specification(
                forProofs(definition.theory()),
                definition.claims().stream().map(Specification::whereDefined).toList(),
                definition.warnings().stream()
                        .filter(warning -> !warning.message().endsWith("[missing-syntax-module]"))
                        .toList(),
                definition::pretty,
                definition::brief);
    }

    private static Theory forProofs(Theory theory) {
        return SmtHooks.withLemmas(SumLemmas.inEverySpelling(Skolemization.of(theory)));
    }

    static boolean isKore(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".kore");
    }

    private static Specification readKore(Path definition, Path file) {
        Source semantics = isKore(definition)
                ? Source.readNonEmpty(definition)
                : Source.of(
                        definition.toString(),
                        KoreExport.write(
                                Definitions.open(definition, Options.DEFAULT.withSymbolic(true))
                                        .theory(),
                                List.of()));
        KoreDefinition whole = KoreDefinition.read(semantics).extendedBy(Source.readNonEmpty(file));
        KorePrinter printer = new KorePrinter(whole.theory());
        Function<Pattern, String> print =
                pattern -> pattern.isPredicate() ? printer.print(pattern, Sort.BOOL) : printer.print(pattern);
        return new Specification(forProofs(whole.theory()), whole.claims(), List.of(), print, print);
    }

    /** Like a claim on configurations, one on a function speaks only of the instances where its left side is defined. */
    private static Claim whereDefined(Claim claim) {
        if (claim.pattern() instanceof Implies(Pattern requires, Pattern asserted)
                && claim.pattern().isPredicate()
                && !conjuncts(asserted).isEmpty()
                && conjuncts(asserted).get(0) instanceof Equals(Pattern left, Pattern _)) {
            return with(claim, implies(and(requires, ceil(left)), asserted), claim.attributes());
        }
        return claim;
    }

    private static Claim with(Claim claim, Pattern pattern, Attributes attributes) {
        return new Claim(
                claim.name(), claim.theory(), pattern, claim.location(), attributes, claim.lemmas(), List.of());
    }

    /**
     * The claims that are chosen, or all if none is, and those that they depend on; without the excluded ones, and with the trusted
     * ones marked. Each comes after its dependencies.
     */
    public List<Claim> select(List<String> chosen, List<String> excluded, List<String> trusted) {
        Set<Claim> assumed = named(trusted);
        Set<Claim> left = named(excluded);
        Set<Claim> wanted = named(chosen);
        Set<Claim> ordered = new LinkedHashSet<>();
        for (Claim claim : claims) {
            if (chosen.isEmpty() || wanted.contains(claim) || assumed.contains(claim)) {
                add(claim, new HashSet<>(left), ordered);
            }
        }
        return ordered.stream()
                .map(claim -> assumed.contains(claim)
                        ? with(claim, claim.pattern(), claim.attributes().with("trusted"))
                        : claim)
                .toList();
    }

    private void add(Claim claim, Set<Claim> visited, Set<Claim> ordered) {
        if (!ordered.contains(claim) && visited.add(claim)) {
            for (String name : names(claim.attributes().get("depends").orElse(""))) {
                String module = claim.name().split("[.:]", -1)[0];
                List<Claim> found = find(module + "." + name).isEmpty() ? find(name) : find(module + "." + name);
                if (found.isEmpty()) {
                    throw Diagnostic.error(
                                    claim.location(), "this claim depends on " + name + ", but no claim has that label")
                            .exception();
                }
                found.forEach(other -> add(other, visited, ordered));
            }
            ordered.add(claim);
        }
    }

    private Set<Claim> named(List<String> lists) {
        Set<Claim> named = new HashSet<>();
        for (String name : names(String.join(",", lists))) {
            if (find(name).isEmpty()) {
                throw new InputException("no claim is named " + name + "; the claims are "
                        + claims.stream().map(Claim::name).collect(Collectors.joining(", ")));
            }
            named.addAll(find(name));
        }
        return named;
    }

    private static List<String> names(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A label may be given with or without its module. */
    private List<Claim> find(String name) {
        return claims.stream()
                .filter(claim -> claim.name().equals(name) || claim.name().endsWith("." + name))
                .toList();
    }

    /** With the claims that are not marked {@code all-path} read as one-path claims. */
    public Specification onOnePathByDefault() {
        List<Claim> weaker = new ArrayList<>();
        for (Claim claim : claims) {
            if (!claim.attributes().has("all-path")
                    && claim.pattern() instanceof Implies(Pattern source, Eventually goal)) {
                weaker.add(with(
                        claim, implies(source, new Eventually(false, goal.sort(), goal.target())), claim.attributes()));
            } else {
                weaker.add(claim);
            }
        }
        return new Specification(theory, weaker, warnings, pretty, brief);
    }

    public Explanation explain(Result result) {
        return new Explanation(result, pretty, brief);
    }

    /** The theory with no lemma in it. */
    public Theory withoutLemmas() {
        RewriteSystem system = theory.rewriting();
        List<RewriteRule> rules = system.rules().stream()
                .filter(rule -> rule.kind() != RewriteRule.Kind.SIMPLIFICATION)
                .toList();
        return theory.toBuilder()
                .rewriting(new RewriteSystem(rules, system.subsorts(), system.overloads()))
                .build();
    }

    /** Each assumed lemma as a claim about the theory without them. */
    public List<Claim> lemmas(Theory bare) {
        Map<Location, Claim> lemmas = new LinkedHashMap<>();
        for (RewriteRule rule : theory.rewriting().rules()) {
            if (rule.kind() == RewriteRule.Kind.SIMPLIFICATION && !Laws.isLaw(rule) && !SmtHooks.isLemma(rule)) {
                Pattern statement = implies(
                        rule.requires(),
                        exists(rule.existentials(), and(equal(rule.left(), rule.right()), rule.ensures())));
                lemmas.putIfAbsent(
                        rule.location(),
                        new Claim(
                                ("lemma " + rule.label()).strip(),
                                bare,
                                statement,
                                rule.location(),
                                Attributes.NONE,
                                List.of(),
                                List.of()));
            }
        }
        return List.copyOf(lemmas.values());
    }
}
