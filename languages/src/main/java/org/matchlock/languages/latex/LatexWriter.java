package org.matchlock.languages.latex;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.ProofStep;
import org.matchlock.logic.theory.Theory;

/** Writes theories as a LaTeX document with a section for each. What a theory takes from an earlier one is not repeated. */
public final class LatexWriter {
    private static final String PREAMBLE = """
      \\documentclass{article}
      \\usepackage{iftex}
      \\iftutex\\usepackage{fontspec}\\else\\usepackage[T1]{fontenc}\\fi
      \\usepackage{amsmath}
      \\begin{document}
      \\raggedright
      """;

    private final StringBuilder out = new StringBuilder(PREAMBLE);
    private final Set<Object> written = Collections.newSetFromMap(new IdentityHashMap<>());

    private LatexWriter() {}

    public static String write(TheoryFile file) {
        LatexWriter writer = new LatexWriter();
        file.blocks().forEach(writer::section);
        return writer.out + "\n\\end{document}\n";
    }

    private void section(TheoryBlock block) {
        Theory theory = block.theory();
        Function<Pattern, String> math =
                pattern -> LatexMath.of(block.notation().print(pattern));
        out.append("\n\\section*{").append(LatexMath.escape(block.name())).append("}\n\\begin{description}\n");
        item("Sorts", "", theory.sorts().stream().map(LatexWriter::sort).collect(Collectors.joining(",\\; ")));
        for (Symbol symbol : fresh(theory.symbols())) {
            String kind = symbol.kind() == Symbol.Kind.RELATION
                    ? "SYMBOL"
                    : symbol.kind().name();
            item(kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT), "", declaration(symbol));
        }
        for (DataType data : fresh(theory.dataTypes())) {
            String constructors = data.constructors().stream()
                    .map(symbol -> LatexMath.name(symbol.name()))
                    .collect(Collectors.joining(" \\mid "));
            item(data.inductive() ? "Data" : "Constructors", "", sort(data.sort()) + " = " + constructors);
        }
        for (Inductive definition : fresh(theory.inductives())) {
            item(
                    "Inductive",
                    "",
                    math.apply(definition.head()) + " =_{\\mathrm{lfp}} " + math.apply(definition.body()));
        }
        for (Axiom axiom : fresh(theory.axioms())) {
            item(axiom.trusted() ? "Trusted" : "Axiom", axiom.name(), math.apply(axiom.pattern()));
        }
        for (Claim claim : block.claims()) {
            item("Claim", claim.name().substring(block.name().length() + 1), math.apply(claim.pattern()));
            for (ProofStep step : claim.proof()) {
                String premises = step.premises().stream().map(Object::toString).collect(Collectors.joining(", "));
                out.append("    \\\\ ")
                        .append(step.number())
                        .append(". $")
                        .append(math.apply(step.pattern()))
                        .append("$ \\quad by ")
                        .append(LatexMath.escape((step.rule() + " " + step.reference() + premises).strip()))
                        .append('\n');
            }
        }
        out.append("\\end{description}\n");
    }

    private <T> List<T> fresh(List<T> parts) {
        return parts.stream().filter(written::add).toList();
    }

    private void item(String kind, String name, String math) {
        out.append("  \\item[").append(kind).append("] ").append(name.isEmpty() ? "" : LatexMath.escape(name) + ": ");
        out.append(math.isEmpty() ? "none" : "$" + math + "$").append('\n');
    }

    private static String declaration(Symbol symbol) {
        String from = symbol.argumentSorts().stream().map(LatexWriter::sort).collect(Collectors.joining(" \\times "));
        String arrow = symbol.kind() == Symbol.Kind.PARTIAL ? " \\rightharpoonup " : " \\rightarrow ";
        String to = symbol.resultSort().isAny() ? "" : (from.isEmpty() ? "" : arrow) + sort(symbol.resultSort());
        String marks = Signature.laws(symbol);
        return LatexMath.name(symbol.name())
                + ((from + to).isEmpty() ? "" : " : " + from + to)
                + (marks.isEmpty() ? "" : " \\quad \\text{" + LatexMath.escape(marks) + "}");
    }

    private static String sort(Sort sort) {
        return LatexMath.name(SortNames.of(sort));
    }
}
