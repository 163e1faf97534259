package org.matchlock.languages.theory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.Mention;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/**
 * All that an editor can show of a file, whether or not it has errors.
 *
 * @param file the theories, unless there are errors
 */
public record Analysis(
        List<Diagnostic> diagnostics,
        List<Mention> mentions,
        @Nullable TheoryFile file) {
    public static Analysis of(Source source) {
        List<Mention> mentions = new ArrayList<>();
        try {
            return new Analysis(List.of(), mentions, new Loader(null, mentions::add).load(source));
        } catch (InputException e) {
            return new Analysis(e.diagnostics(), mentions, null);
        }
    }
}
