package org.matchlock.kernel.reach.symbolic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Pattern;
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
            Set<Variable> variables = new LinkedHashSet<>();
            for (Pattern part : List.of(left, rule.requires(), right, rule.ensures())) {
                variables.addAll(Variables.free(part));
            }
            for (Variable variable : variables) {
                Rejection.unless(!Names.isGenerated(variable), "a rule has a variable with a reserved name", variable);
            }
            rule.existentials().forEach(variables::remove);
            known = new Body(
                    rule.kind() == RewriteRule.Kind.SIMPLIFICATION ? left : Choice.explicit(left),
                    Choice.explicit(rule.requires()),
                    Choice.explicit(right),
                    Choice.explicit(rule.ensures()),
                    variables);
            body = known;
        }
        return known;
    }
}
