package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** The sorts and productions in some scope, with the relations between them. */
public final class Signature {
    private final List<Sentence> imported;
    private final List<Production> productions = new ArrayList<>();
    private final Map<String, Production> byLabel = new HashMap<>();
    private final Map<String, Attributes> sorts = new LinkedHashMap<>();
    private final Map<String, Attributes> parametricSorts = new HashMap<>();
    private final Map<String, String> synonyms = new HashMap<>();
    private final Map<String, String> lexicals = new HashMap<>();
    private final List<Production> lists = new ArrayList<>();
    private final Map<String, Production> terminators = new HashMap<>();
    private final SortOrder order;
    private final Overloads overloads;
    private @Nullable Precedence precedence;
    private boolean declaresLayout;

    /** Priorities, subsorts and lexical names hold wherever they are imported, even privately. */
    Signature(List<Sentence> visible, List<Sentence> imported) {
        this.imported = imported;
        sorts.put(Sorts.K, Attributes.NONE);
        sorts.put(Sorts.ITEM, Attributes.NONE);
        for (Sentence sentence : visible) {
            if (sentence instanceof Production production) {
                add(production);
            }
        }
        Map<String, List<String>> directlyBelow = new HashMap<>();
        for (Sentence sentence : imported) {
            if (sentence instanceof Production p
                    && p.isSubsort()
                    && p.parameters().isEmpty()) {
                String lower = p.argumentSorts().getFirst();
                directlyBelow.computeIfAbsent(p.sort(), _ -> new ArrayList<>()).add(lower);
                declare(lower, List.of(), Attributes.NONE);
                declare(p.sort(), List.of(), Attributes.NONE);
            } else if (sentence instanceof Sentence.SortDeclaration declaration) {
                declare(declaration.sort(), declaration.parameters(), declaration.attributes());
            } else if (sentence instanceof Sentence.SortSynonym synonym) {
                synonyms.put(synonym.name(), synonyms.getOrDefault(synonym.sort(), synonym.sort()));
            } else if (sentence instanceof Sentence.Lexical lexical) {
                lexicals.put(lexical.name(), lexical.regex());
            }
        }
        this.order = new SortOrder(sorts.keySet(), directlyBelow);
        this.overloads = new Overloads(productions, order);
    }

    private void add(Production production) {
        productions.add(production);
        if (production.isSymbol()) {
            byLabel.putIfAbsent(production.label(), production);
        }
        if (production.isListCons()) {
            lists.add(production);
        } else if (production.isListEnd()) {
            terminators.put(production.sort(), production);
        }
        Attributes marks = production.isToken() ? Attributes.flags("token") : Attributes.NONE;
        declare(production.sort(), production.parameters(), marks);
        for (String sort : production.argumentSorts()) {
            declare(sort, production.parameters(), Attributes.NONE);
        }
    }

    private void declare(String sort, List<String> parameters, Attributes attributes) {
        declaresLayout |= sort.equals(Sorts.LAYOUT);
        if (Sorts.isAuxiliary(sort) || parameters.contains(sort)) {
            return;
        }
        boolean isTemplate = !parameters.isEmpty() && !Collections.disjoint(Sorts.parameters(sort), parameters);
        Map<String, Attributes> table = isTemplate ? parametricSorts : sorts;
        String name = isTemplate ? Sorts.head(sort) : sort;
        Attributes known = table.get(name);
        if (known == null || !attributes.asMap().isEmpty()) {
            table.put(name, known == null ? attributes : known.withAll(attributes));
        }
    }

    /** The productions as declared, including subsorts, tokens and brackets. */
    public List<Production> productions() {
        return Collections.unmodifiableList(productions);
    }

    public @Nullable Production production(String label) {
        return byLabel.get(label);
    }

    /** The element-and-rest production of each user list. */
    public List<Production> lists() {
        return Collections.unmodifiableList(lists);
    }

    public Production terminator(String listSort) {
        return Objects.requireNonNull(terminators.get(listSort));
    }

    /** The sorts that terms can have. Of a parametric sort, these are the instances in use. */
    public Set<String> sorts() {
        return Collections.unmodifiableSet(sorts.keySet());
    }

    /** A sort's attributes; {@code token} is among them if it has token productions. */
    public Attributes attributes(String sort) {
        Attributes own = sorts.getOrDefault(sort, Attributes.NONE);
        Attributes inherited = parametricSorts.get(Sorts.head(sort));
        return inherited == null ? own : inherited.withAll(own);
    }

    public Map<String, String> synonyms() {
        return Collections.unmodifiableMap(synonyms);
    }

    public Map<String, String> lexicals() {
        return Collections.unmodifiableMap(lexicals);
    }

    public boolean declaresLayout() {
        return declaresLayout;
    }

    public SortOrder order() {
        return order;
    }

    public Overloads overloads() {
        return overloads;
    }

    public synchronized Precedence precedence() {
        if (precedence == null) {
            precedence = new Precedence(imported);
        }
        return precedence;
    }

    /** The production at each instance of the parametric sorts in it, such as each width of MInt. */
    public List<Production> instances(Production production) {
        if (production.parameters().isEmpty()) {
            return List.of(production);
        }
        List<String> mentioned = new ArrayList<>(production.argumentSorts());
        mentioned.add(production.sort());
        for (String template : mentioned) {
            if (!Collections.disjoint(Sorts.parameters(template), production.parameters())) {
                return instancesAt(production, template);
            }
        }
        return List.of(production);
    }

    private List<Production> instancesAt(Production production, String template) {
        List<String> parameters = Sorts.parameters(template);
        List<Production> instances = new ArrayList<>();
        for (String sort : sorts.keySet()) {
            List<String> values = Sorts.parameters(sort);
            if (values.size() == parameters.size() && Sorts.head(sort).equals(Sorts.head(template))) {
                Map<String, String> binding = new HashMap<>();
                for (int i = 0; i < values.size(); i++) {
                    if (production.parameters().contains(parameters.get(i))) {
                        binding.put(parameters.get(i), values.get(i));
                    }
                }
                instances.addAll(instances(production.substitute(binding)));
            }
        }
        return instances;
    }

    /** The least sort of a term; {@code KBott} for one that has every sort, such as {@code #Top}. */
    public String sortOf(Term term) {
        return switch (term) {
            case Term.Token token -> token.sort();
            case Term.Variable variable -> variable.sort();
            case Term.Sequence _ -> Sorts.K;
            case Term.Bag _ -> Sorts.BAG;
            case Term.Cell cell -> cell.production().sort();
            case Term.Rewrite rewrite -> join(sortOf(rewrite.left()), sortOf(rewrite.right()));
            case Term.As as -> join(sortOf(as.pattern()), sortOf(as.alias()));
            case Term.Apply apply ->
                apply.production().isPolymorphic()
                        ? parameterSort(apply, apply.production().sort())
                        : apply.production().sort();
        };
    }

    /** The least sort that includes all the arguments whose declared sort is the parameter. */
    public String parameterSort(Term.Apply term, String parameter) {
        String sort = Sorts.BOTTOM;
        List<String> declared = term.production().argumentSorts();
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i).equals(parameter)) {
                sort = join(sort, sortOf(term.child(i)));
            }
        }
        return sort;
    }

    public String join(String a, String b) {
        return a.equals(Sorts.BOTTOM) ? b : b.equals(Sorts.BOTTOM) ? a : order.join(a, b);
    }

    /** The term with the most specific overload of each constructor in it. */
    public Term leastOverloads(Term term) {
        return overloads.isEmpty() ? term : Terms.bottomUp(term, this::leastAtTop);
    }

    private Term leastAtTop(Term inner) {
        if (!(inner instanceof Term.Apply apply)
                || apply.production().isFunction()
                || overloads.below(apply.production()).isEmpty()) {
            return inner;
        }
        List<String> argumentSorts = new ArrayList<>();
        for (Term child : apply.children()) {
            argumentSorts.add(sortOf(child));
        }
        Production least = overloads.least(apply.production(), argumentSorts);
        return least.equals(apply.production()) ? inner : new Term.Apply(least, apply.children(), apply.span());
    }
}
