package org.matchlock.languages.k.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;

/** Checks that a production's attributes fit its shape. */
final class ProductionChecks {
    private final Signature signature;
    private final Report report;

    ProductionChecks(Signature signature, Report report) {
        this.signature = signature;
        this.report = report;
    }

    void check(Production production) {
        bracket(production);
        associativity(production);
        naming(production);
        function(production);
        binder(production);
        strictness(production);
        prioritisedArguments(production);
        new FormatChecks(production, report).check();
        new HookChecks(signature, report).check(production);
    }

    private void bracket(Production production) {
        if (production.isBracket() && !production.argumentSorts().equals(List.of(production.sort()))) {
            report.error(
                    production.span(), "a bracket must enclose exactly one term, of its own sort " + production.sort());
        }
    }

    /** Associativity bars a production from one of its own sides, which is pointless if its sort cannot stand there. */
    private void associativity(Production production) {
        List<String> sides = production.argumentSorts();
        if (sides.size() != 2 || !production.parameters().isEmpty()) {
            return;
        }
        for (String attribute : List.of("left", "right", "non-assoc")) {
            boolean nestsOnLeft =
                    attribute.equals("left") || signature.order().isSubsort(production.sort(), sides.getFirst());
            boolean nestsOnRight =
                    attribute.equals("right") || signature.order().isSubsort(production.sort(), sides.getLast());
            if (production.has(attribute) && !(nestsOnLeft && nestsOnRight)) {
                report.error(
                        production.span(),
                        "'" + attribute + "' has nothing to decide: a " + production.sort()
                                + " cannot be this production's " + (nestsOnLeft ? "right" : "left") + " argument");
            }
        }
    }

    private void naming(Production production) {
        String symbol = production.attributes().get("symbol");
        if (symbol != null && !symbol.isEmpty() && production.has("klabel")) {
            report.error(production.span(), "'symbol(" + symbol + ")' already names this production; remove 'klabel'");
        } else if (symbol != null && symbol.isEmpty() && !production.has("klabel")) {
            report.warning(
                    production.span(), "future-error", "'symbol' without a name is outdated; write 'symbol(name)'");
        }
        if (production.has("terminator-symbol") && !production.has("userList")) {
            report.error(production.span(), "only a List{...} or NeList{...} has a terminator to name");
        }
        if (production.has("overload") && !production.isSymbol()) {
            report.error(production.span(), "this production builds no term, so it cannot be overloaded");
        }
    }

    private void function(Production production) {
        if (production.has("total") && !production.isFunction()) {
            report.error(production.span(), "only a function can be 'total'; add 'function'");
        }
        if (production.has("freshGenerator") && !production.argumentSorts().equals(List.of(Sorts.INT))) {
            report.error(production.span(), "a 'freshGenerator' takes one Int, the counter");
        }
    }

    private void binder(Production production) {
        List<String> arguments = production.argumentSorts();
        if (!production.has("binder")) {
            return;
        }
        if (arguments.size() < 2) {
            report.error(
                    production.span(), "a binder needs at least two arguments: the variable first and its scope last");
        } else if (!"KVAR.KVar"
                .equals(signature.attributes(arguments.getFirst()).get("hook"))) {
            report.error(
                    production.span(), "the first argument of a binder must be a KVar, not " + arguments.getFirst());
        }
    }

    private void strictness(Production production) {
        String attribute = production.has("strict") ? "strict" : "seqstrict";
        if (!production.has(attribute)) {
            return;
        }
        Set<String> listed = new HashSet<>();
        for (String word :
                production.attributes().get(attribute, "").replace(';', ',').split(",", -1)) {
            if (AttributeChecks.isNumber(word.strip())) {
                listed.add(word.strip());
            }
        }
        for (int i = 0; i < production.argumentSorts().size(); i++) {
            boolean isStrict = listed.isEmpty() || listed.contains(String.valueOf(i + 1));
            if (isStrict && production.argumentSorts().get(i).equals(Sorts.K)) {
                report.error(
                        production.span(),
                        "argument " + (i + 1) + " is strict, so it must be one item: write KItem in place of K");
            }
        }
    }

    private void prioritisedArguments(Production production) {
        for (String position : production.attributes().words("applyPriority")) {
            int number = AttributeChecks.isNumber(position) ? Integer.parseInt(position) : 0;
            if (number < 1 || number > production.items().size()) {
                report.error(
                        production.span(),
                        "'applyPriority' lists '" + position + "', which is not the position of an argument");
            }
        }
    }
}
