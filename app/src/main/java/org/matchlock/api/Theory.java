package org.matchlock.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchlock.app.prove.TheoryClaims;
import org.matchlock.languages.theory.Notation;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Location;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** The sorts, symbols, axioms and claims of one {@code theory} block, with those of its imports. */
public final class Theory {
    private final TheoryBlock block;

    private Theory(TheoryBlock block) {
        this.block = block;
    }

    /** The last theory of a {@code .mlt} file. */
    public static Theory load(Path file) {
        return Calls.call(() ->
                new Theory(TheoryFile.read(file).named(null, file.toString()).getLast()));
    }

    /** The theory of this name in a {@code .mlt} file or in one that it includes. */
    public static Theory load(Path file, String name) {
        return Calls.call(() ->
                new Theory(TheoryFile.read(file).named(name, file.toString()).getLast()));
    }

    /** The last theory of a text. An {@code include} is sought in the current folder. */
    public static Theory parse(String text) {
        return Calls.call(
                () -> new Theory(TheoryFile.parse(text).named(null, "the text").getLast()));
    }

    public String name() {
        return block.name();
    }

    /** Reads a pattern as the text of a claim is read, so that {@code n >= 0} is a constraint. */
    public Pattern pattern(String text) {
        return build(() -> block.notation().sentence(text));
    }

    /** Reads a pattern as a side of an equation is read, so that {@code n >= 0} is a term of the sort {@code Bool}. */
    public Pattern term(String text) {
        return build(() ->
                block.notation().terms(List.of(Source.of("pattern", text))).getFirst());
    }

    /** An element variable. The sort is written as in a theory, such as {@code Nat} or <code>Seq{Int}</code>. */
    public Pattern variable(String name, String sort) {
        return build(() -> {
            if (!Names.isPlain(name)) {
                throw new InputException("'" + name + "' is not a name for a variable");
            }
            return new Variable(name, block.notation().sort(sort));
        });
    }

    /**
     * A symbol or a notation applied to arguments, whose sorts choose among overloads. A mixfix name is given with its
     * underscores, as in {@code apply("_+_", a, b)}.
     */
    public Pattern apply(String symbol, Pattern... arguments) {
        String holes = IntStream.range(0, arguments.length)
                .mapToObj(i -> "`#" + i + "`")
                .collect(Collectors.joining(", ", "(", ")"));
        return fill(Names.quote(symbol) + (arguments.length == 0 ? "" : holes), arguments);
    }

    /** The claims that this theory's own block states. */
    public Specification claims() {
        return specification(block.claims());
    }

    /** The claim that a pattern is valid. The theory's claims serve as lemmas, once they are proved. */
    public Specification claim(String name, Pattern pattern) {
        return specification(List.of(new Claim(
                name() + "." + name,
                block.theory(),
                own(pattern).asFormula(),
                Location.NONE,
                Attributes.NONE,
                block.lemmas(),
                List.of())));
    }

    @Override
    public String toString() {
        return name();
    }

    private Specification specification(List<Claim> claims) {
        return new Specification(new TheoryClaims(new TheoryFile(List.of(block.withClaims(claims)))));
    }

    Pattern fill(String template, Pattern... operands) {
        List<org.matchlock.logic.Pattern> parts =
                Stream.of(operands).map(operand -> own(operand).content()).toList();
        return build(() -> {
            if (parts.stream().anyMatch(org.matchlock.logic.Pattern::isPredicate)) {
                throw new InputException("an argument is a constraint with no sort; conjoin it to a term instead");
            }
            return block.notation().filled(template, parts);
        });
    }

    Pattern build(Supplier<org.matchlock.logic.Pattern> content) {
        return new Pattern(this, Calls.call(content));
    }

    Pattern own(Pattern pattern) {
        if (!pattern.theory().equals(this)) {
            throw new IllegalArgumentException("the pattern " + pattern + " was made by another Theory object");
        }
        return pattern;
    }

    Notation notation() {
        return block.notation();
    }
}
