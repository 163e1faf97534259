package org.matchlock.languages.c.semantics;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.matchlock.logic.Application;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;

/** Gives a K definition's own collections the sorts that theories use, and drops what its transitions never reach. */
final class Standardisation {
    private final String file;
    private final Map<Symbol, Symbol> symbols = new LinkedHashMap<>();

    private Standardisation(String file) {
        this.file = file;
    }

    /** The rules are said to come from the named file, wherever it was compiled. */
    static Theory of(Theory compiled, String file) {
        return new Standardisation(file).theory(compiled);
    }

    private Theory theory(Theory compiled) {
        List<RewriteRule> rules =
                reachable(compiled.rewriting().rules()).stream().map(this::rule).toList();
        Set<Sort> sorts = new LinkedHashSet<>();
        for (Symbol used : symbols.keySet()) {
            sorts.add(used.resultSort());
            sorts.addAll(used.argumentSorts());
        }
        Theory.Builder theory = Theory.builder(compiled.name());
        sorts.forEach(sort -> theory.sort(sort(sort)));
        for (Symbol symbol : compiled.symbols()) {
            boolean builds = symbol.kind() == Symbol.Kind.CONSTRUCTOR
                    || (symbol.operation() != null
                            && symbol.resultSort().domain().isCollection());
            if (symbols.containsKey(symbol)
                    || (builds && sorts.contains(symbol.resultSort()) && sorts.containsAll(symbol.argumentSorts()))) {
                theory.symbol(symbol(symbol));
            }
        }
        List<RewriteSystem.Subsort> subsorts = compiled.rewriting().subsorts().stream()
                .filter(pair -> sorts.contains(pair.smaller()) && sorts.contains(pair.larger()))
                .map(pair -> new RewriteSystem.Subsort(sort(pair.smaller()), sort(pair.larger())))
                .toList();
        return theory.rewriting(new RewriteSystem(rules, subsorts, List.of())).build();
    }

    private static List<RewriteRule> reachable(List<RewriteRule> rules) {
        Set<Symbol> called = new HashSet<>();
        List<RewriteRule> kept = List.of();
        for (int before = -1; kept.size() > before; ) {
            before = kept.size();
            kept = rules.stream()
                    .filter(rule -> rule.kind() == RewriteRule.Kind.TRANSITION
                            || (rule.left() instanceof Application head && called.contains(head.symbol())))
                    .toList();
            for (RewriteRule rule : kept) {
                Stream.of(rule.right(), rule.requires(), rule.ensures())
                        .map(Patterns::symbols)
                        .forEach(called::addAll);
            }
        }
        return kept;
    }

    private RewriteRule rule(RewriteRule rule) {
        return new RewriteRule(
                rule.label(),
                rule.kind(),
                pattern(rule.left()),
                pattern(rule.right()),
                pattern(rule.requires()),
                pattern(rule.ensures()),
                rule.existentials().stream().map(Standardisation::variable).toList(),
                rule.priority(),
                rule.attributes(),
                new Location(file, rule.location().line(), rule.location().column()));
    }

    private Pattern pattern(Pattern pattern) {
        return switch (pattern) {
            case Variable variable -> variable(variable);
            case Application call ->
                new Application(
                        symbol(call.symbol()),
                        call.arguments().stream().map(this::pattern).toList());
            default -> pattern.map(this::pattern);
        };
    }

    private static Variable variable(Variable variable) {
        return new Variable(variable.name(), sort(variable.sort()));
    }

    private Symbol symbol(Symbol symbol) {
        return symbols.computeIfAbsent(symbol, _ -> {
            List<Sort> arguments =
                    symbol.argumentSorts().stream().map(Standardisation::sort).toList();
            Sort result = sort(symbol.resultSort());
            return arguments.equals(symbol.argumentSorts()) && result.equals(symbol.resultSort())
                    ? symbol
                    : Symbol.of(symbol.name(), symbol.kind(), arguments, result)
                            .withParameters(symbol.parameters().stream()
                                    .map(Standardisation::sort)
                                    .toList())
                            .withAttributes(symbol.attributes());
        });
    }

    private static Sort sort(Sort sort) {
        return switch (sort.domain()) {
            case SEQ -> Sort.seq(sort.element());
            case MAP -> Sort.map(sort.element(), sort.value());
            default -> sort;
        };
    }
}
