package org.matchlock.languages.theory;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.matchlock.logic.Location;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Source;

/** The theories of a {@code .mlt} file and of the files that it includes, in order. */
public record TheoryFile(List<TheoryBlock> blocks) {
    /** Reads a file, or throws an {@link InputException} with all that is wrong in it. */
    public static TheoryFile read(Path file) {
        return read(Source.readNonEmpty(file));
    }

    /** Reads text. Its name is the path from which {@code include} lines are resolved. */
    public static TheoryFile read(Source source) {
        return new Loader(null, null).load(source);
    }

    /**
     * Reads text whose theories all start with the sorts, symbols and axioms of another. The injections among those symbols
     * are coercions, and a symbol whose name is not plain is written between backquotes.
     */
    public static TheoryFile read(Source source, Theory base) {
        TheoryBlock block = new TheoryBlock(base, Notation.of(base), List.of(), List.of(), List.of(), Location.NONE);
        return new Loader(block, null).load(source);
    }

    public static TheoryFile parse(String text) {
        return read(Source.of("input.mlt", text));
    }

    public List<Claim> claims() {
        return blocks.stream().flatMap(block -> block.claims().stream()).toList();
    }

    public Optional<TheoryBlock> block(String name) {
        return blocks.stream().filter(block -> block.name().equals(name)).findAny();
    }
}
