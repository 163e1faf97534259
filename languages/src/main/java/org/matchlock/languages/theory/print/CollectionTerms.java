package org.matchlock.languages.theory.print;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/** Spells an evaluated collection as the term that builds it. */
final class CollectionTerms {
    private CollectionTerms() {}

    static Pattern of(Value collection) {
        Sort sort = collection.sort();
        List<Pattern> pieces = new ArrayList<>();
        if (collection.content() instanceof Collection<?> elements) {
            elements.forEach(element -> pieces.add(piece(sort, element)));
        } else if (collection.content() instanceof Map<?, ?> entries) {
            entries.forEach((key, value) -> {
                if (sort.domain().isMap()) {
                    pieces.add(Separation.pointsTo(sort, element(sort.element(), key), element(sort.value(), value)));
                } else {
                    pieces.addAll(Collections.nCopies(((Number) value).intValue(), piece(sort, key)));
                }
            });
        }
        Operation join = sort.domain() == Domain.SEQ
                ? Operation.CONCAT
                : sort.domain().isMap() ? Operation.MERGE : Operation.UNION;
        return Patterns.join(Symbol.builtIn(join, List.of(sort, sort), sort), pieces);
    }

    private static Pattern piece(Sort collection, Object content) {
        return Operation.SINGLETON.at(collection, element(collection.element(), content));
    }

    private static Pattern element(Sort sort, Object content) {
        return content instanceof Pattern pattern ? pattern : new Value(sort, content);
    }
}
