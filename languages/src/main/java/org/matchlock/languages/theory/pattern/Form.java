package org.matchlock.languages.theory.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Fixity;

/** One way to read a phrase, before sorts are known. */
sealed interface Form {
    default List<Phrase> operands() {
        return List.of();
    }

    /** A variable, a constant or an application. The fixity is absent for the form {@code name(a, b)}. */
    record Apply(String name, @Nullable Fixity fixity, List<Phrase> operands) implements Form {}

    record Numeral(String digits) implements Form {}

    record Quotation(String text) implements Form {}

    /** The anonymous frame {@code ...}. */
    record Frame() implements Form {}

    record Logical(Connective connective, List<Phrase> operands) implements Form {}

    record Binding(Connective connective, List<Sentence.Parameter> variables, Phrase body) implements Form {
        @Override
        public List<Phrase> operands() {
            return List.of(body);
        }
    }

    /** {@code (body : sort)}. */
    record Cast(Phrase body, Sentence.SortName sort) implements Form {
        @Override
        public List<Phrase> operands() {
            return List.of(body);
        }
    }
}
