package example;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.matchlock.api.Certificate;
import org.matchlock.api.Execution;
import org.matchlock.api.Pattern;
import org.matchlock.api.Report;
import org.matchlock.api.Semantics;
import org.matchlock.api.Specification;
import org.matchlock.api.Theory;

/** Loads a theory, builds claims, decides them, checks a certificate and runs a program. */
public final class Tour {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    private Tour() {}

    /** The one argument is Matchlock's folder of examples. */
    public static void main(String[] arguments) {
        findings(Path.of(arguments[0])).forEach(System.out::println);
    }

    static List<String> findings(Path examples) {
        Theory trees = Theory.load(examples.resolve("logic/algebraic.mlt"), "BinaryTrees");
        Pattern tree = trees.variable("t", "Tree");
        Pattern mirrored = trees.apply("mirror", tree);

        Pattern sameSum = trees.apply("sum", mirrored).equalTo(trees.apply("sum", tree));
        Specification claim = trees.claim("same-sum", sameSum);
        Report proof = claim.prove(LIMIT);
        Report mistake = trees.claim("symmetric", mirrored.equalTo(tree)).prove(LIMIT);

        Certificate received = Certificate.parse(proof.certificate().text());
        Report check = received.checkAgainst(claim, LIMIT);

        Semantics language = Semantics.load(examples.resolve("k/imperative/imperative.k"));
        Execution run = language.run("answer := 6 * 7;");

        return List.of(
                sameSum + " is " + proof.results().getFirst().verdict(),
                "that every tree is symmetric is "
                        + mistake.results().getFirst().verdict(),
                "the certificate is accepted: " + check.allProved(),
                run.configuration().replaceAll("\\s+", " "));
    }
}
