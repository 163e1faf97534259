package org.matchlock.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.kernel.Basis;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.languages.theory.Notation;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** Says what a checked claim states and all that it rests on, since a certificate's own theory may say anything. */
public final class BasisReport {
    private final Theory theory;
    private final Notation notation;

    public BasisReport(Theory theory) {
        this.theory = theory;
        this.notation = Notation.of(theory);
    }

    public List<String> of(Pattern claim, Basis basis) {
        List<String> lines = new ArrayList<>(List.of("claim: " + notation.print(claim)));
        List<Pattern> stated = new ArrayList<>(List.of(claim));
        for (Axiom axiom : basis.axioms()) {
            lines.add((axiom.trusted() ? "trusted lemma " : "axiom ") + axiom.name() + ": "
                    + notation.print(axiom.pattern()));
            stated.add(axiom.pattern());
        }
        basis.rules().stream()
                .map(rule -> "rule " + rule.label() + " (" + rule.location() + ")")
                .sorted()
                .forEach(lines::add);
        for (Inductive definition : theory.inductives()) {
            lines.add("inductive " + notation.display(definition.head()) + " := " + notation.print(definition.body()));
            stated.add(definition.body());
        }
        for (DataType data : theory.dataTypes()) {
            lines.add((data.inductive() ? "data " : "constructors ") + SortNames.of(data.sort()) + " = "
                    + data.constructors().stream().map(BasisReport::constructor).collect(Collectors.joining(" | ")));
        }
        stated.stream()
                .flatMap(pattern -> Patterns.symbols(pattern).stream())
                .distinct()
                .filter(symbol ->
                        symbol.operation() == null && theory.inductive(symbol).isEmpty())
                .filter(symbol -> symbol.kind() != Symbol.Kind.CONSTRUCTOR
                        || theory.dataType(symbol.resultSort()).isEmpty())
                .forEach(symbol -> lines.add(Signature.declaration(symbol)));
        lines.add("steps: " + basis.steps() + "; solver leaves: " + basis.solverLeaves());
        return lines;
    }

    public List<String> of(Rejection rejection) {
        return Stream.concat(
                        Stream.of(rejection.reason()),
                        rejection.patterns().stream().map(notation::display))
                .toList();
    }

    private static String constructor(Symbol symbol) {
        return symbol.argumentSorts().isEmpty()
                ? symbol.name()
                : symbol.argumentSorts().stream()
                        .map(SortNames::of)
                        .collect(Collectors.joining(", ", symbol.name() + "(", ")"));
    }
}
