package org.matchlock.languages.kore;

import static org.matchlock.languages.kore.DeclarationWriter.attribute;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** Writes a theory and its claims as a Kore definition of one module, which {@link KoreDefinition} reads back. */
public final class KoreExport {
    private static final List<String> ASSUMPTION = List.of(attribute(KoreAttributes.ASSUMPTION, ""));

    private final KoreNames names;
    private final KorePrinter printer;
    private final DeclarationWriter declarations;
    private final StringBuilder statements = new StringBuilder();

    private KoreExport(Theory theory) {
        names = new KoreNames(theory);
        printer = new KorePrinter(names, null);
        declarations = new DeclarationWriter(names);
    }

    public static String write(Theory theory, List<Claim> claims) {
        return "[]\n" + module(theory, claims);
    }

    /** Each theory of the claims as a module of its own, complete with what it imports. */
    public static String write(List<Theory> theories, List<Claim> claims) {
        StringBuilder out = new StringBuilder("[]\n");
        for (Theory theory : theories) {
            out.append(module(
                    theory,
                    claims.stream()
                            .filter(claim -> claim.theory().name().equals(theory.name()))
                            .toList()));
        }
        return out.toString();
    }

    private static String module(Theory theory, List<Claim> claims) {
        KoreExport export = new KoreExport(theory);
        export.addTheory(theory);
        for (Claim claim : claims) {
            export.add("claim", claim.pattern(), labelled(claim.name(), DeclarationWriter.copied(claim.attributes())));
        }
        export.addStructure();
        String name = Mangling.encode(theory.name());
        StringBuilder out = new StringBuilder("module ")
                .append(Mangling.isIdentifier(name) ? name : "M" + name)
                .append('\n');
        export.declarations.write(out);
        for (String alias : List.of(PatternReader.ALL_PATHS, PatternReader.ONE_PATH)) {
            out.append("  alias ")
                    .append(alias)
                    .append("{S}(S) : S where ")
                    .append(alias)
                    .append("{S}(@X:S) := @X:S []\n");
        }
        return out.append(export.statements).append("endmodule []\n").toString();
    }

    private void addTheory(Theory theory) {
        theory.sorts().forEach(declarations::add);
        theory.sorts().stream().filter(theory::hasTokens).forEach(declarations::addTokenSort);
        theory.symbols().forEach(declarations::add);
        for (DataType type : theory.dataTypes()) {
            add("axiom", StructuralAxioms.noJunk(type), labelled(type.sort() + "-no-junk", ASSUMPTION));
        }
        for (Inductive definition : theory.inductives()) {
            add("axiom", equal(definition.head(), definition.body()), List.of(attribute(KoreAttributes.INDUCTIVE, "")));
        }
        for (Axiom axiom : theory.axioms()) {
            List<String> attributes = labelled(axiom.name(), ASSUMPTION);
            attributes.addAll(axiom.trusted() ? List.of(attribute("trusted", "")) : List.of());
            add("axiom", axiom.pattern(), attributes);
        }
        addRewriting(theory.rewriting());
    }

    private void addRewriting(RewriteSystem system) {
        for (RewriteSystem.Subsort subsort : system.subsorts()) {
            Symbol injection = Symbol.injection(subsort.smaller(), subsort.larger());
            add(
                    "axiom",
                    StructuralAxioms.cardinality(injection).orElseThrow(),
                    List.of("subsort" + names.braces(injection.parameters()) + "()"));
        }
        for (RewriteSystem.Overload overload : system.overloads()) {
            String pair = names.reference(overload.general()) + ", " + names.reference(overload.specific());
            add("axiom", StructuralAxioms.overload(overload), List.of("symbol-overload{}(" + pair + ")"));
        }
        system.rules().forEach(this::addRule);
    }

    private void addRule(RewriteRule rule) {
        Pattern target = exists(rule.existentials(), new And(List.of(rule.right(), rule.ensures())));
        List<String> attributes = ruleAttributes(rule);
        if (rule.kind() == RewriteRule.Kind.TRANSITION) {
            Pattern source = new And(List.of(rule.left(), rule.requires()));
            declarations.addPartsOf(source);
            declarations.addPartsOf(target);
            Sort sort = rule.left().sort();
            String sides = printer.print(source, sort) + ", " + printer.print(target, sort);
            append("axiom{} \\rewrites{" + names.text(sort) + "}(" + sides + ")", attributes);
        } else {
            add("axiom", implies(rule.requires(), equal(rule.left(), target)), attributes);
        }
    }

    private static List<String> ruleAttributes(RewriteRule rule) {
        List<String> attributes = labelled(rule.label(), DeclarationWriter.copied(rule.attributes()));
        String priority = String.valueOf(rule.priority());
        attributes.add(
                attribute(rule.kind() == RewriteRule.Kind.SIMPLIFICATION ? "simplification" : "priority", priority));
        if (rule.kind() == RewriteRule.Kind.EQUATION
                && !rule.attributes().has("anywhere")
                && rule.left() instanceof Application call
                && !call.symbol().attributes().has("function")) {
            attributes.add(attribute("anywhere", ""));
        }
        for (String name : List.of("concrete", "symbolic")) {
            rule.attributes().get(name).ifPresent(listed -> attributes.add(attribute(name, listed)));
        }
        return attributes;
    }

    /** Spells out the kinds and laws of the symbols, but for built-in ones, whose hooks stand for them. */
    private void addStructure() {
        Map<Sort, List<Symbol>> earlierConstructors = new HashMap<>();
        for (Symbol symbol : declarations.symbols()) {
            if (symbol.operation() != null
                    || symbol.kind() == Symbol.Kind.INJECTION
                    || symbol.attributes().has("hook")) {
                continue;
            }
            StructuralAxioms.cardinality(symbol)
                    .ifPresent(axiom -> add("axiom", axiom, List.of(attribute("functional", ""))));
            if (symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
                List<Symbol> others = earlierConstructors.computeIfAbsent(symbol.resultSort(), _ -> new ArrayList<>());
                StructuralAxioms.noConfusion(symbol, others)
                        .forEach(axiom -> add("axiom", axiom, List.of(attribute("constructor", ""))));
                others.add(symbol);
            }
            StructuralAxioms.commutativity(symbol)
                    .ifPresent(axiom -> add("axiom", axiom, List.of(attribute("comm", ""))));
            StructuralAxioms.units(symbol).forEach(axiom -> add("axiom", axiom, List.of(attribute("unit", ""))));
            if (symbol.laws().associative()) {
                addAssociativity(symbol);
            }
        }
    }

    /** Written as text, because patterns keep both groupings flat. */
    private void addAssociativity(Symbol symbol) {
        String head = names.name(symbol) + names.braces(symbol.parameters());
        String sort = names.text(symbol.resultSort());
        append(
                "axiom{R} \\equals{%2$s, R}(%1$s(%1$s(X:%2$s, Y:%2$s), Z:%2$s), %1$s(X:%2$s, %1$s(Y:%2$s, Z:%2$s)))"
                        .formatted(head, sort),
                List.of(attribute("assoc", "")));
    }

    private static List<String> labelled(String label, List<String> others) {
        List<String> attributes = new ArrayList<>(label.isEmpty() ? List.of() : List.of(attribute("label", label)));
        attributes.addAll(others);
        return attributes;
    }

    private void add(String keyword, Pattern pattern, List<String> attributes) {
        declarations.addPartsOf(pattern);
        append(
                keyword + (pattern.isPredicate() ? "{" + KorePrinter.CONTEXT + "} " : "{} ") + printer.print(pattern),
                attributes);
    }

    private void append(String statement, List<String> attributes) {
        statements.append("  ").append(statement).append(' ').append(attributes).append('\n');
    }
}
