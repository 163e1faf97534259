package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Source;

/** The last module of a Kore file as a theory, with its claims. Malformed input throws {@link InputException}. */
public final class KoreDefinition {
    private final Map<String, KoreModule> modules;
    private final KoreModule main;
    private final KoreSignature signature;
    private final Theory theory;
    private final List<Pattern> claimed = new ArrayList<>();

    private KoreDefinition(Source source, Map<String, KoreModule> earlier) {
        modules = new HashMap<>(earlier);
        main = KoreModule.parseFile(source, modules).flatten(modules);
        signature = new KoreSignature(main, overloadedSymbols(main));
        Theory.Builder builder = Theory.builder(main.name());
        signature.declareIn(builder);
        // Before the axioms, which are instantiated for the parametric symbols that are in use.
        for (Statement claim : main.claims()) {
            claimed.add(new PatternReader(signature, claim.openSorts()).read(claim.pattern()));
        }
        new AxiomReader(signature, builder).read(main.axioms());
        signature.declareInstancesIn(builder);
        theory = builder.build();
    }

    public static KoreDefinition read(Source source) {
        return new KoreDefinition(source, Map.of());
    }

    /** Reads a specification: a file whose modules import those of this definition, and add claims and lemmas. */
    public KoreDefinition extendedBy(Source specification) {
        return new KoreDefinition(specification, modules);
    }

    public Theory theory() {
        return theory;
    }

    /** The claims in order. One without a label is named after its module and line. */
    public List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        for (Statement claim : main.claims()) {
            String label = claim.attributes().text("label");
            String name = label.isEmpty() ? main.name() + "." + claim.location().line() : label;
            Pattern pattern = claimed.get(claims.size());
            claims.add(new Claim(
                    name, theory, pattern, claim.location(), claim.attributes().toLogic(), List.of(), List.of()));
        }
        return claims;
    }

    /** Reads a file that holds one pattern over this definition's symbols. */
    public Pattern readPattern(Source source) {
        NodeParser parser = new NodeParser(source, 0);
        Node node = parser.pattern();
        parser.expectEnd();
        return new PatternReader(signature, Map.of()).read(node);
    }

    private static Set<String> overloadedSymbols(KoreModule module) {
        Set<String> names = new HashSet<>();
        for (Statement axiom : module.axioms()) {
            Node overload = AxiomReader.overload(axiom);
            if (overload != null) {
                names.add(overload.argument(0).name());
                names.add(overload.argument(1).name());
            }
        }
        return names;
    }
}
