package org.matchlock.languages.kore;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Exists;
import org.matchlock.logic.In;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;

/** Takes one axiom apart into a rewrite rule, an equation or a simplification. */
final class RuleReader {
    private final Statement axiom;
    private final KoreAttributes attributes;
    private final PatternReader patterns;
    private final List<Pattern> conditions = new ArrayList<>();

    RuleReader(Statement axiom, PatternReader patterns) {
        this.axiom = axiom;
        this.attributes = axiom.attributes();
        this.patterns = patterns;
    }

    /** The left side of an equation, conditional or not. */
    static @Nullable Node definedHead(Node axiom) {
        Node conclusion = conclusion(axiom);
        boolean isEquation =
                conclusion.is("\\equals", 2) && conclusion.argument(0).form() == Node.Form.APPLICATION;
        return isEquation ? conclusion.argument(0) : null;
    }

    /** Early versions of K put {@code ensures} beside the equation instead of inside it. */
    private static Node conclusion(Node axiom) {
        Node conclusion = axiom.is("\\implies", 2) ? axiom.argument(1) : axiom;
        return conclusion.is("\\and", 2) && conclusion.argument(1).is("\\top", 0) ? conclusion.argument(0) : conclusion;
    }

    /** The rule, or null if the axiom has another shape. */
    @Nullable
    RewriteRule read(Node node) {
        Node conclusion = conclusion(node);
        boolean isRewrite = conclusion.is("\\rewrites", 2);
        if (!isRewrite && !conclusion.is("\\equals", 2)) {
            return null;
        }
        if (node.is("\\implies", 2)) {
            conditions.addAll(conjuncts(patterns.read(withoutEarlierRules(node.argument(0)))));
        }
        return isRewrite ? transition(conclusion) : equation(conclusion);
    }

    /** K spells out that no rule of a better priority applies. The priority itself says that here. */
    private Node withoutEarlierRules(Node premise) {
        if (!premise.is("\\and", 2) || !premise.argument(0).is("\\not", 1)) {
            return premise;
        }
        Node excluded = premise.argument(0).argument(0);
        boolean isAboutPriority = excluded.name().startsWith("priority")
                || ((attributes.has("owise") || attributes.has("priority"))
                        && !attributes.has("simplification")
                        && (excluded.name().equals("\\or") || excluded.name().equals("\\bottom")));
        return isAboutPriority ? premise.argument(1) : premise;
    }

    private RewriteRule transition(Node rewrite) {
        Pattern left = term(patterns.read(withoutEarlierRules(rewrite.argument(0))), conditions);
        Pattern target = patterns.read(rewrite.argument(1));
        if (left.isPredicate() || !target.sort().fits(left.sort())) {
            throw rewrite.error("a rewrite rule needs a term on the left, and the same sort on both sides");
        }
        return rule(RewriteRule.Kind.TRANSITION, left, target);
    }

    private @Nullable RewriteRule equation(Node equation) {
        Pattern left = patterns.read(equation.argument(0));
        Pattern right = patterns.read(equation.argument(1));
        if (!left.isPredicate() && !right.sort().fits(left.sort())) {
            throw equation.error("the sides of this equation have the sorts " + left.sort() + " and " + right.sort());
        }
        if (attributes.has("simplification")) {
            return rule(RewriteRule.Kind.SIMPLIFICATION, left, right);
        }
        if (!(left instanceof Application call) || !isDefinedByEquations(call.symbol())) {
            return null;
        }
        List<Pattern> arguments = new ArrayList<>(call.arguments());
        for (Pattern condition : List.copyOf(conditions)) {
            if (condition instanceof In(Variable variable, Pattern pattern)
                    && onlyNamesAnArgument(variable, call, right)) {
                conditions.remove(condition);
                arguments.set(call.arguments().indexOf(variable), pattern);
            }
        }
        return rule(RewriteRule.Kind.EQUATION, call.withChildren(arguments), right);
    }

    private boolean isDefinedByEquations(Symbol symbol) {
        return symbol.attributes().has("function") || symbol.attributes().has("anywhere") || attributes.has("anywhere");
    }

    /** K writes {@code f(X0)} under the condition {@code X0 in p} for {@code f(p)}. */
    private boolean onlyNamesAnArgument(Variable variable, Application call, Pattern right) {
        int uses = Variables.isFree(variable, right) ? 1 : 0;
        for (Pattern condition : conditions) {
            boolean isOwn = condition instanceof In(Variable named, Pattern pattern)
                    && named.equals(variable)
                    && !Variables.isFree(variable, pattern);
            uses += isOwn ? 1 : Variables.isFree(variable, condition) ? 2 : 0;
        }
        for (Pattern argument : call.arguments()) {
            uses += argument.equals(variable) ? 1 : Variables.isFree(variable, argument) ? 2 : 0;
        }
        return uses == 2 && call.arguments().contains(variable);
    }

    private RewriteRule rule(RewriteRule.Kind kind, Pattern left, Pattern target) {
        Set<Variable> universals = Variables.free(left);
        Set<Variable> existentials = new LinkedHashSet<>();
        Pattern body = target;
        while (body instanceof Exists(Variable variable, Pattern inner)
                && !left.isPredicate()
                && !universals.contains(variable)
                && !Variables.isFree(variable, and(conditions))) {
            existentials.add(variable);
            body = inner;
        }
        for (Variable variable : Variables.free(body)) {
            if (variable.name().startsWith("?") && !universals.contains(variable)) {
                existentials.add(variable);
            }
        }
        List<Pattern> ensures = new ArrayList<>();
        Pattern right = body.isPredicate() ? body : term(body, ensures);
        return new RewriteRule(
                attributes.text("label"),
                kind,
                left,
                right,
                and(conditions),
                and(ensures),
                List.copyOf(existentials),
                priority(kind),
                attributes.toLogic(),
                axiom.location());
    }

    /** Moves the predicates of a conjunction to the list, and returns the rest. */
    private static Pattern term(Pattern conjunction, List<Pattern> predicates) {
        List<Pattern> terms = new ArrayList<>();
        for (Pattern conjunct : conjuncts(conjunction)) {
            (conjunct.isPredicate() ? predicates : terms).add(conjunct);
        }
        return and(terms);
    }

    private int priority(RewriteRule.Kind kind) {
        String name = kind == RewriteRule.Kind.SIMPLIFICATION ? "simplification" : "priority";
        String text = attributes.text(name);
        if (text.isEmpty()) {
            return attributes.has("owise") ? RewriteRule.OWISE_PRIORITY : RewriteRule.DEFAULT_PRIORITY;
        }
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException _) {
            throw Objects.requireNonNull(attributes.find(name)).error("a priority is a whole number, not " + text);
        }
    }
}
