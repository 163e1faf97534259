package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.logic.hook.Hook;
import org.matchlock.logic.hook.HookLimitException;
import org.matchlock.logic.hook.Hooks;
import org.matchlock.logic.hook.Literals;

/** Finds built-in operations on literals that have no value, such as {@code 1 /Int 0}. */
record ConstantChecks(Signature signature, Report report) {
    private static final Set<String> FAMILIES = Set.of("BOOL", "INT", "STRING", "FLOAT");

    void check(Rule rule) {
        if (rule.kind() != Sentence.Kind.RULE) {
            return;
        }
        Terms.forEach(rule.body(), term -> {
            if (term instanceof Term.Rewrite rewrite) {
                value(rewrite.right());
            }
        });
        for (Term condition : rule.parts().subList(1, rule.parts().size())) {
            value(condition);
        }
    }

    /** The value of a term that is made of literals and built-in operations, or else null. */
    private @Nullable Object value(Term term) {
        List<Object> arguments = new ArrayList<>();
        for (Term child : term.children()) {
            Object argument = value(child);
            if (argument != null) {
                arguments.add(argument);
            }
        }
        try {
            if (term instanceof Term.Token token) {
                return Literals.read(signature.attributes(token.sort()).get("hook"), token.text());
            }
            return term instanceof Term.Apply call
                            && arguments.size() == call.children().size()
                    ? result(call, arguments)
                    : null;
        } catch (HookLimitException _) {
            return null;
        }
    }

    private @Nullable Object result(Term.Apply call, List<Object> arguments) {
        String name = call.production().attributes().get("hook", "");
        Hook hook = FAMILIES.contains(name.substring(0, Math.max(0, name.indexOf('.')))) ? Hooks.find(name) : null;
        if (hook == null) {
            return null;
        }
        Object result = hook.apply(arguments.toArray());
        if (result == null) {
            report.error(call.span(), Report.name(call.production()) + " is undefined on these constants");
        }
        return result;
    }
}
