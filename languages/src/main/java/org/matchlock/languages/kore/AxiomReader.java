package org.matchlock.languages.kore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** Recognises the shapes in which K writes rules and equations. Any other axiom stays an axiom. */
final class AxiomReader {
    /** Axioms with these attributes say only what the kind of a symbol says, or were applied when K compiled. */
    private static final Set<String> RESTATEMENTS = Set.of(
            "functional",
            "constructor",
            "assoc",
            "comm",
            "idem",
            "unit",
            "macro",
            "macro-rec",
            "alias'Kywd'",
            "alias-rec");

    /** These mark a rule, which may carry the attributes of the production that it came from. */
    private static final Set<String> RULE_MARKS =
            Set.of("simplification", "heat", "cool", "label", "UNIQUE'Unds'ID", "owise", "priority");

    private static final Set<String> MACROS = Set.of("macro", "macro-rec", "alias'Kywd'", "alias-rec");

    /** How often to look for new instances of parametric functions, which polymorphic recursion could make for ever. */
    private static final int INSTANTIATION_ROUNDS = 4;

    private final KoreSignature signature;
    private final Theory.Builder theory;
    private final List<RewriteRule> rules = new ArrayList<>();
    private final Map<Sort, Set<Sort>> supersorts = new LinkedHashMap<>();
    private final Map<Symbol, Set<Symbol>> generalisations = new LinkedHashMap<>();
    private final List<Statement> parametric = new ArrayList<>();

    AxiomReader(KoreSignature signature, Theory.Builder theory) {
        this.signature = signature;
        this.theory = theory;
    }

    /** The attribute that names a general and a specific symbol, if the axiom has one. */
    static @Nullable Node overload(Statement axiom) {
        Node attribute = axiom.attributes().find("symbol-overload");
        attribute = attribute == null ? axiom.attributes().find("overload") : attribute;
        return attribute != null && attribute.arguments().size() == 2 ? attribute : null;
    }

    void read(List<Statement> axioms) {
        for (Statement axiom : axioms) {
            read(axiom);
        }
        instantiateParametricEquations();
        List<RewriteSystem.Subsort> subsorts = new ArrayList<>();
        for (Sort smaller : supersorts.keySet()) {
            for (Sort larger : reachable(smaller, supersorts)) {
                subsorts.add(new RewriteSystem.Subsort(smaller, larger));
            }
        }
        List<RewriteSystem.Overload> overloads = new ArrayList<>();
        for (Symbol specific : generalisations.keySet()) {
            for (Symbol general : reachable(specific, generalisations)) {
                overloads.add(new RewriteSystem.Overload(specific, general));
            }
        }
        theory.rewriting(new RewriteSystem(rules, subsorts, overloads));
    }

    private void read(Statement axiom) {
        KoreAttributes attributes = axiom.attributes();
        Node subsort = attributes.find("subsort");
        Node overload = overload(axiom);
        if (subsort != null && subsort.sorts().size() == 2) {
            List<Sort> pair = signature.sorts(subsort.sorts(), Map.of());
            relate(supersorts, pair.getFirst(), pair.getLast());
        } else if (overload != null) {
            relate(generalisations, symbol(overload.argument(1)), symbol(overload.argument(0)));
        } else if (!attributes.hasAny(RESTATEMENTS) || (attributes.hasAny(RULE_MARKS) && !attributes.hasAny(MACROS))) {
            Node pattern = axiom.pattern();
            if (!axiom.sortVariables().isEmpty() && isParametric(pattern)) {
                parametric.add(axiom);
            } else {
                read(axiom, pattern, axiom.openSorts());
            }
        }
    }

    private Symbol symbol(Node use) {
        return signature.symbol(signature.declaration(use), signature.sorts(use.sorts(), Map.of()), use);
    }

    private void read(Statement axiom, Node node, Map<String, Sort> sortBindings) {
        PatternReader patterns = new PatternReader(signature, sortBindings);
        try {
            if (axiom.attributes().has(KoreAttributes.INDUCTIVE)) {
                theory.inductive(inductive(node, patterns.read(node)));
                return;
            }
            RewriteRule rule = axiom.attributes().has(KoreAttributes.ASSUMPTION)
                    ? null
                    : new RuleReader(axiom, patterns).read(node);
            if (rule != null) {
                rules.add(rule);
            } else {
                String label = axiom.attributes().text("label");
                String name = label.isEmpty() ? axiom.location().toString() : label;
                theory.axiom(
                        new Axiom(name, patterns.read(node), axiom.attributes().has("trusted"), axiom.location()));
            }
        } catch (IllSorted e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static Inductive inductive(Node node, Pattern pattern) {
        if (pattern instanceof Equals(Application head, Pattern body)
                && head.arguments().stream().allMatch(Variable.class::isInstance)) {
            return new Inductive(
                    head.symbol(),
                    head.arguments().stream().map(Variable.class::cast).toList(),
                    body);
        }
        throw node.error("an inductive definition is an equation whose left side is a symbol applied to variables");
    }

    /** Whether a sort variable is the sort of a term, and not merely of the context of a predicate. */
    private boolean isParametric(Node node) {
        boolean isTerm = !node.name().startsWith("\\") || node.name().equals("\\dv");
        int count = node.sorts().size();
        if (isTerm
                && count > 0
                && node.form() == Node.Form.APPLICATION
                && !node.name().equals("\\dv")) {
            Declaration declaration = signature.declaration(node);
            count = declaration.isAlias() ? 0 : KoreSignature.isPredicate(declaration) ? count - 1 : count;
        }
        for (int i = 0; isTerm && i < count; i++) {
            if (node.sorts().get(i).form() == Node.Form.SORT_VARIABLE
                    || isParametric(node.sorts().get(i))) {
                return true;
            }
        }
        for (Node argument : node.arguments()) {
            if (isParametric(argument)) {
                return true;
            }
        }
        return false;
    }

    /** Reads an equation for a parametric function once for each instance in use. Other parametric axioms are left out. */
    private void instantiateParametricEquations() {
        Set<List<Object>> done = new HashSet<>();
        for (int round = 0; round < INSTANTIATION_ROUNDS; round++) {
            for (Statement axiom : parametric) {
                Node pattern = axiom.pattern();
                Node head = RuleReader.definedHead(pattern);
                if (head == null
                        || head.name().startsWith("\\")
                        || signature.declaration(head).attributes().has("sortInjection")) {
                    continue;
                }
                for (List<Sort> parameters : signature.usesOf(head.name())) {
                    Map<String, Sort> bindings = axiom.openSorts();
                    if (match(head.sorts(), parameters, bindings) && done.add(List.of(axiom.location(), parameters))) {
                        read(axiom, pattern, bindings);
                    }
                }
            }
        }
    }

    private boolean match(List<Node> patterns, List<Sort> sorts, Map<String, Sort> bindings) {
        boolean bindsAny = false;
        for (int i = 0; i < Math.min(patterns.size(), sorts.size()); i++) {
            if (patterns.get(i).form() == Node.Form.SORT_VARIABLE) {
                bindsAny |= bindings.replace(patterns.get(i).name(), Sort.ANY, sorts.get(i));
            }
        }
        return bindsAny && signature.sorts(patterns, bindings).equals(sorts);
    }

    private static <T> void relate(Map<T, Set<T>> relation, T lower, T upper) {
        relation.computeIfAbsent(lower, _ -> new LinkedHashSet<>()).add(upper);
    }

    private static <T> Set<T> reachable(T start, Map<T, Set<T>> relation) {
        Set<T> reached = new LinkedHashSet<>();
        Deque<T> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            for (T next : relation.getOrDefault(waiting.pop(), Set.of())) {
                if (!next.equals(start) && reached.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return reached;
    }
}
