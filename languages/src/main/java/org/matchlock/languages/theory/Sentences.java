package org.matchlock.languages.theory;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Clash;
import org.matchlock.logic.IllSorted;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/** The sentences of a theory, visited kind by kind. An error in one is reported and the others go on. */
final class Sentences {
    private final List<Sentence> all;
    private final Diagnostics diagnostics;
    private boolean failed;

    Sentences(List<Sentence> all, Diagnostics diagnostics) {
        this.all = all;
        this.diagnostics = diagnostics;
    }

    /** Visits the sentences of a kind. An error with no place of its own is put at the sentence's anchor. */
    <S extends Sentence> void each(Class<S> kind, Function<S, Span> anchor, Consumer<S> visitor) {
        for (Sentence sentence : all) {
            if (kind.isInstance(sentence)) {
                guard(anchor.apply(kind.cast(sentence)), () -> visitor.accept(kind.cast(sentence)));
            }
        }
    }

    void guard(Span anchor, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            diagnostics.addAll(e);
            failed = true;
        } catch (Clash | IllSorted e) {
            diagnostics.addAll(anchor.error(Objects.requireNonNullElse(e.getMessage(), "this is ill-sorted")));
            failed = true;
        }
    }

    boolean failed() {
        return failed;
    }
}
