package org.matchlock.languages.kore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Location;
import org.matchlock.logic.Sort;
import org.matchlock.syntax.source.Source;

/** An axiom or a claim, whose pattern is parsed only when asked for. */
record Statement(Source source, int offset, List<Node> sortVariables, int patternOffset, KoreAttributes attributes) {
    Node pattern() {
        NodeParser parser = new NodeParser(source, patternOffset);
        Node pattern = parser.pattern();
        parser.expect("[");
        return pattern;
    }

    Location location() {
        return source.location(offset);
    }

    /** Binds each sort variable to the sort of predicates, which is all that most of them stand for. */
    Map<String, Sort> openSorts() {
        Map<String, Sort> bindings = new HashMap<>();
        for (Node variable : sortVariables) {
            bindings.put(variable.name(), Sort.ANY);
        }
        return bindings;
    }
}
