package org.matchlock.kernel.reach.symbolic;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;

/** A rewrite rule with its lazy hooks made explicit. Its parts are prepared when it is first tried. */
public final class Clause {
    /** The variables are all but the existential ones. */
    public record Body(Pattern left, Pattern requires, Pattern right, Pattern ensures, Set<Variable> variables) {}

    private final RewriteRule rule;
    private final Pattern left;
    private final Pattern right;
    private volatile @Nullable Body body;

    Clause(RewriteRule rule, Pattern left, Pattern right) {
        this.rule = rule;
        this.left = left;
        this.right = right;
    }

    public RewriteRule rule() {
        return rule;
    }

    Pattern left() {
        return left;
    }

    public Body body() {
        Body known = body;
        if (known == null) {
            known = prepare();
            body = known;
        }
        return known;
    }

    /** A set variable, as in a lemma on definedness, becomes an element variable, since only defined terms are ever matched. */
    private Body prepare() {
        Set<Variable> variables = new LinkedHashSet<>();
        Map<AnyVariable, Pattern> elements = new HashMap<>();
        for (Pattern part : List.of(left, rule.requires(), right, rule.ensures())) {
            for (AnyVariable free : Variables.freeOfAnyKind(part)) {
                Variable variable =
                        free instanceof Variable element ? element : new Variable("@" + free.name(), free.sort());
                Rejection.unless(!Names.isGenerated(variable), "a rule has a variable with a reserved name", variable);
                variables.add(variable);
                if (free instanceof SetVariable) {
                    elements.put(free, variable);
                }
            }
        }
        rule.existentials().forEach(variables::remove);
        Substitution instance = Substitution.of(elements);
        return new Body(
                instance.apply(rule.kind() == RewriteRule.Kind.SIMPLIFICATION ? left : Choice.explicit(left)),
                instance.apply(Choice.explicit(rule.requires())),
                instance.apply(Choice.explicit(right)),
                instance.apply(Choice.explicit(rule.ensures())),
                variables);
    }
}
