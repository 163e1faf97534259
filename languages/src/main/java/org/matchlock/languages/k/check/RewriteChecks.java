package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Checks where a sentence has its rewrites, {@code #as} patterns, holes and function context. */
final class RewriteChecks {
    private static final String HOLE = "HOLE";

    private final Rule rule;
    private final Report report;

    RewriteChecks(Rule rule, Report report) {
        this.rule = rule;
        this.report = report;
    }

    void check() {
        List<Term.Rewrite> rewrites = new ArrayList<>();
        Term body = rule.body();
        if (Terms.is(body, Builtins.WITH_CONTEXT)) {
            visit(body.children().getLast(), Side.BOTH, "function context, which can only be read", rewrites);
            body = body.children().getFirst();
            Term.Apply head = rule.head();
            if (head == null || !head.production().isFunction()) {
                report.error(body.span(), "only a function's rule can have a function context");
            }
        }
        visit(body, Side.BOTH, null, rewrites);
        for (Term condition : rule.parts().subList(1, rule.parts().size())) {
            visit(condition, Side.RIGHT, "a condition", new ArrayList<>());
        }
        if (rule.kind() == Sentence.Kind.RULE && rewrites.isEmpty()) {
            report.error(rule.span(), "a rule must rewrite something, with =>");
        } else if (rule.kind() == Sentence.Kind.CONTEXT) {
            context(rewrites);
        }
    }

    /**
     * Collects the rewrites that belong to the enclosing rule or {@code #fun}.
     *
     * @param barrier what encloses the term, if that forbids rewrites
     */
    private void visit(Term term, Side side, @Nullable String barrier, List<Term.Rewrite> rewrites) {
        Lambda lambda = Lambda.of(term);
        if (lambda != null) {
            List<Term.Rewrite> own = new ArrayList<>();
            visit(lambda.body(), Side.BOTH, null, own);
            visit(lambda.argument(), side, barrier, rewrites);
            if (own.isEmpty()) {
                report.error(term.span(), "the body of #fun must rewrite its argument, with =>");
            }
        } else if (term instanceof Term.Rewrite rewrite) {
            if (barrier != null) {
                report.error(term.span(), "a rewrite cannot stand inside " + barrier);
            }
            rewrites.add(rewrite);
            visit(rewrite.left(), Side.LEFT, "another rewrite", rewrites);
            visit(rewrite.right(), Side.RIGHT, "another rewrite", rewrites);
        } else if (term instanceof Term.As as) {
            alias(as, side);
            visit(as.pattern(), side, "an #as pattern", rewrites);
        } else {
            if (Terms.is(term, Builtins.WITH_CONTEXT)) {
                report.error(term.span(), "a function context can stand only at the top of a rule");
            }
            for (Term child : term.children()) {
                visit(child, side, barrier, rewrites);
            }
        }
    }

    private void alias(Term.As as, Side side) {
        if (!(as.alias() instanceof Term.Variable)) {
            report.error(as.alias().span(), "what follows #as must be a variable");
        }
        if (side == Side.RIGHT) {
            report.error(as.span(), "#as names a part of what is matched, so it cannot stand on the right of a rule");
        }
    }

    private void context(List<Term.Rewrite> rewrites) {
        Term ensures = rule.ensures();
        if (ensures != null) {
            report.error(ensures.span(), "a context can have 'requires', but not 'ensures'");
        }
        Term.Variable hole = Terms.variables(Terms.left(rule.body())).get(HOLE);
        if (hole == null) {
            report.error(rule.span(), "a context must mark what it evaluates with the variable HOLE");
        } else if (hole.sort().equals(Sorts.K)) {
            report.error(hole.span(), "HOLE must be one item, but has sort K; write HOLE:KItem");
        }
        for (int i = 0; i < rewrites.size(); i++) {
            Term.Rewrite rewrite = rewrites.get(i);
            if (i > 0
                    || !(rewrite.left() instanceof Term.Variable variable
                            && variable.name().equals(HOLE))) {
                report.error(rewrite.span(), "a context may have one rewrite, which must rewrite HOLE");
            }
        }
    }
}
