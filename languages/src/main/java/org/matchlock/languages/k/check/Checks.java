package org.matchlock.languages.k.check;

import java.util.List;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.source.Diagnostics;

/** Runs the checks that belong to each stage of compilation. Every problem is reported, and none stops the others. */
public final class Checks {
    private Checks() {}

    /**
     * Checks syntax declarations and attributes, once configurations have added their productions.
     *
     * @param used the user's modules that the definition includes
     */
    public static void declarations(Modules modules, List<KModule> used, Diagnostics diagnostics) {
        Report report = new Report(diagnostics);
        String[] names = new String[used.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = used.get(i).name();
        }
        Signature signature = modules.signature(names);
        AttributeChecks attributes = new AttributeChecks(report);
        SortChecks sorts = new SortChecks(modules, signature, report);
        ProductionChecks productions = new ProductionChecks(signature, report);
        NameChecks uniqueness = new NameChecks(modules, report);
        for (KModule module : used) {
            attributes.check(module);
            sorts.check(module);
            uniqueness.check(module);
            for (Sentence sentence : module.sentences()) {
                new RegexChecks(signature, report).check(sentence);
                if (sentence instanceof Production production && isWrittenByUser(production)) {
                    productions.check(production);
                }
            }
        }
        new PrecedenceChecks(signature, report).check(used);
        new OverloadWarnings(signature, report).check();
    }

    /**
     * Checks rules, claims and contexts as they were parsed.
     *
     * @param symbolic whether the definition is compiled for proofs, where variables may stay unknown
     */
    public static void rules(Signature main, List<Rule> rules, boolean symbolic, Diagnostics diagnostics) {
        Report report = new Report(diagnostics);
        for (Rule rule : rules) {
            new RewriteChecks(rule, report).check();
            new VariableChecks(rule, symbolic, report).check();
            new PatternChecks(rule, report).check();
            if (!symbolic) {
                new MatchingChecks(rule, report).check();
            }
        }
        new EquationChecks(rules, main, report).check();
        new ConfigurationReads(rules, report).checkSortPredicates(main);
        new UsageWarnings(rules, report).deprecatedSymbols();
    }

    /**
     * Checks what only a whole definition shows, and so is not for specifications.
     *
     * @param initialValues the contents of the configuration declarations
     */
    public static void definition(
            Signature main, List<Rule> rules, List<Term> initialValues, boolean symbolic, Diagnostics diagnostics) {
        Report report = new Report(diagnostics);
        NameChecks.tokenPrecedence(main, report);
        new RoleChecks(main, report).check();
        new ConfigurationReads(rules, report).checkInitialValues(initialValues);
        new UsageWarnings(rules, report).unusedSymbols(main, initialValues);
        if (!symbolic) {
            Coverage coverage = new Coverage(main, rules, report);
            coverage.check();
            new UselessRules(main, coverage, report).check(rules);
        }
    }

    /** Checks a rule or claim of the user's, other than a macro's, once macros have been expanded in it. */
    public static void expanded(Signature main, Rule rule, Diagnostics diagnostics) {
        Report report = new Report(diagnostics);
        new PatternChecks(rule, report).checkExpanded();
        new ConstantChecks(main, report).check(rule);
        if (rule.attributes().has("simplification")) {
            new EquationChecks(List.of(rule), main, report).check();
        }
    }

    static boolean isWrittenByUser(Production production) {
        return !production.has("generated") && !SourceFiles.isLibrary(production.span());
    }
}
