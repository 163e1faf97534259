package org.matchlock.languages.k.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** K's attributes: where each may stand, and whether it takes an argument. */
final class AttributeTable {
    enum Place {
        MODULE("a module"),
        SORT("a sort"),
        PRODUCTION("a production"),
        RULE("a rule"),
        CLAIM("a claim"),
        CONTEXT("a context"),
        CONTEXT_ALIAS("a context alias");

        final String description;

        Place(String description) {
            this.description = description;
        }
    }

    enum Argument {
        NONE,
        OPTIONAL,
        REQUIRED
    }

    record Entry(Set<Place> places, Argument argument) {}

    private static final Map<String, Entry> ENTRIES = new HashMap<>();

    // A name that ends in ! needs an argument, and one that ends in ? may have one.
    static {
        add("all-path one-path", Place.MODULE, Place.CLAIM, Place.RULE);
        add("haskell kast kore not-lr1", Place.MODULE);
        add("private public", Place.MODULE, Place.PRODUCTION, Place.SORT);
        add("concrete? symbolic?", Place.MODULE, Place.PRODUCTION, Place.RULE, Place.CLAIM);
        add("locations", Place.SORT);
        add("cellCollection hook! token", Place.SORT, Place.PRODUCTION);
        add(
                "alias alias-rec applyPriority! assoc avoid bag binder? bracket cell cellName! color! colors! constructor"
                        + " deprecated element! exit? format? freshGenerator function functional hybrid? idem impure index! initial?"
                        + " injective internal klabel! latex? left macro macro-rec maincell memo mlBinder mlOp multiplicity!"
                        + " no-evaluators non-assoc overload! parser! prec! prefer returnsUnit right seqstrict? smt-hook! smtlib!"
                        + " strict? symbol? terminator-symbol! total type! unit! unparseAvoid unused update! userList? wrapElement!",
                Place.PRODUCTION);
        add("comm initializer stream?", Place.PRODUCTION, Place.RULE);
        add("priority! result!", Place.PRODUCTION, Place.RULE, Place.CLAIM, Place.CONTEXT, Place.CONTEXT_ALIAS);
        add("anywhere cool heat non-executable owise preserves-definedness syntactic!", Place.RULE);
        add("simplification? smt-lemma", Place.RULE, Place.CLAIM);
        add("circularity depends! trusted", Place.CLAIM, Place.RULE);
        add("unboundVariables!", Place.PRODUCTION, Place.RULE, Place.CLAIM, Place.CONTEXT, Place.CONTEXT_ALIAS);
        add("context!", Place.CONTEXT_ALIAS);
        add("group! label!", Place.values());
    }

    private AttributeTable() {}

    private static void add(String names, Place... places) {
        for (String name : names.split(" ", -1)) {
            Argument argument =
                    name.endsWith("!") ? Argument.REQUIRED : name.endsWith("?") ? Argument.OPTIONAL : Argument.NONE;
            ENTRIES.put(
                    argument == Argument.NONE ? name : name.substring(0, name.length() - 1),
                    new Entry(Set.of(places), argument));
        }
    }

    static @Nullable Entry find(String name) {
        return ENTRIES.get(name);
    }

    static Set<String> names() {
        return ENTRIES.keySet();
    }
}
