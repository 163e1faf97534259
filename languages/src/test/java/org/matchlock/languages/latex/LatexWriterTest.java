package org.matchlock.languages.latex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.matchlock.languages.theory.TheoryFile;

class LatexWriterTest {
    private static final String LATEX = LatexWriter.write(TheoryFile.parse("""
      theory A
        sort S
        symbol `\\input{x}%`, my_name : S
        partial _#_ : S, S -> S
        var x : S
        axiom odd: ~`\\input{x}%` -> ceil((x # my_name) # x)
      end
      theory B
        import A, Heap
        claim c: forall n: Nat . n |-> 1 * ... -> n >= 1
      end
      """));

    @Test
    void usesThePapersSigns() {
        assertThat(LATEX)
                .contains(
                        "\\forall n: \\textit{Nat} \\,.\\, n \\mapsto 1 * \\cdots \\rightarrow n \\geq 1",
                        "S \\times S \\rightharpoonup S");
        assertThat(LATEX).containsPattern("\\\\lceil \\(x .*\\) .* x\\\\rceil");
    }

    @Test
    void namesStayNames() {
        assertThat(LATEX)
                .contains("\\textit{\\textbackslash{}input\\{x\\}\\%}", "\\textit{my\\_name}", "\\texttt{\\#}")
                .doesNotContain("\\input");
    }

    @Test
    void importedAxiomsAppearOnce() {
        assertThat(LATEX).containsOnlyOnce("\\item[Axiom] odd");
    }
}
