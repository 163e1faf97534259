package org.matchlock.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.unify.Unification;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The two commands of Section 5.7, which write two terms as one with constraints. */
abstract class Combine extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The theory file that declares the symbols and variables.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "P", description = "A term.")
    String left = "";

    @Parameters(index = "2", paramLabel = "Q", description = "A term of the same sort.")
    String right = "";

    @Option(
            names = "--theory",
            paramLabel = "NAME",
            description = "The theory (default: the last one in which both terms can be read).")
    @Nullable
    String theory;

    abstract Pattern combine(Theory theory, Pattern one, Pattern other);

    @Override
    boolean takesPatterns() {
        return true;
    }

    @Override
    int execute(Streams streams) {
        InputException fault = null;
        for (TheoryBlock block :
                Inputs.theories(file).named(theory, file.toString()).reversed()) {
            try {
                List<Pattern> terms = block.notation().terms(List.of(Source.of("P", left), Source.of("Q", right)));
                streams.out()
                        .println(block.notation().print(combine(block.theory(), terms.getFirst(), terms.getLast())));
                return 0;
            } catch (InputException e) {
                fault = fault == null ? e : fault;
            }
        }
        throw requireNonNull(fault);
    }

    @Command(description = "Write the conjunction of two terms as one term with constraints.")
    static final class Unify extends Combine {
        @Override
        Pattern combine(Theory theory, Pattern one, Pattern other) {
            return Unification.unify(theory, one, other);
        }
    }

    @Command(description = "Write the disjunction of two terms as one term with constraints.")
    static final class Generalize extends Combine {
        @Override
        Pattern combine(Theory theory, Pattern one, Pattern other) {
            return Unification.generalize(one, other);
        }
    }
}
