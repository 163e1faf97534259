package org.matchlock.machine.plan;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.hook.Builder;
import org.matchlock.machine.hook.FreshCounter;
import org.matchlock.machine.hook.Host;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.hook.Primitives;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Labels;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.Term;

/** A theory's rules as procedures, each made when it is first needed. Its monitor guards all preparation. */
public final class Program implements Builder {
    private final Theory theory;
    private final Signature signature;
    private final Primitives primitives;
    private final Tiering tiering;
    private final List<RewriteRule> transitions = new ArrayList<>();
    private final Map<Symbol, List<RewriteRule>> equations = new HashMap<>();
    private final Map<Symbol, Procedure> procedures = new HashMap<>();
    private final Map<Symbol, Optional<Primitive>> hooks = new HashMap<>();
    private final Map<Symbol, Primitive> overloads = new ConcurrentHashMap<>();
    private final Map<Symbol, Optional<SortPredicate>> predicates = new HashMap<>();
    private final Map<Symbol, BitSet> matching = new HashMap<>();
    private final Map<Value, Term> values = new HashMap<>();

    private @Nullable Boolean hasFreshFunctions;

    public Program(Theory theory, Host host, Tiering tiering) {
        this.theory = theory;
        this.signature = new Signature(theory);
        this.primitives = new Primitives(signature, this, host);
        this.tiering = tiering;
        List<RewriteRule> rules = new ArrayList<>(theory.rewriting().rules());
        rules.sort(Comparator.comparingInt(RewriteRule::priority));
        for (RewriteRule rule : rules) {
            if (rule.attributes().has("non-executable")) {
                continue;
            }
            if (rule.kind() == RewriteRule.Kind.TRANSITION) {
                transitions.add(rule);
            } else if (rule.kind() == RewriteRule.Kind.EQUATION && rule.left() instanceof Application left) {
                equations.computeIfAbsent(left.symbol(), _ -> new ArrayList<>()).add(rule);
            }
        }
        Sort top = stateSort();
        transitions.removeIf(rule -> !rule.left().sort().equals(top));
    }

    public Signature signature() {
        return signature;
    }

    public Primitives primitives() {
        return primitives;
    }

    Tiering tiering() {
        return tiering;
    }

    /** The transition rules in order of priority. */
    public List<RewriteRule> transitions() {
        return transitions;
    }

    /** A procedure for rules that match one term as a whole. */
    public Procedure over(Procedure.Mode mode, List<RewriteRule> rules) {
        return new Procedure(this, mode, 1, rules, () -> _ -> Node.FALSE);
    }

    /**
     * A procedure that reports each match as a node of the variables' values. A variable that the matching alternative
     * of a disjunction lacks has a value with the internal tag.
     */
    public Procedure matcher(Pattern pattern, Pattern condition, List<Variable> variables) {
        List<RewriteRule> rules = new ArrayList<>();
        for (Pattern left : LeftSide.alternatives(pattern)) {
            List<Pattern> values = new ArrayList<>();
            for (Variable variable : variables) {
                values.add(Variables.isFree(variable, left) ? variable : apply(Lowering.tuple(List.of())));
            }
            Pattern right = new Application(
                    Lowering.tuple(values.stream().map(Pattern::sort).toList()), values);
            rules.add(new RewriteRule(
                    "",
                    RewriteRule.Kind.TRANSITION,
                    left,
                    right,
                    condition,
                    TOP,
                    List.of(),
                    RewriteRule.DEFAULT_PRIORITY,
                    Attributes.NONE,
                    Location.NONE));
        }
        return over(Procedure.Mode.ALL, rules);
    }

    /** The sort that the transitions rewrite. */
    public Sort stateSort() {
        return transitions.isEmpty()
                ? signature.items()
                : transitions.getFirst().left().sort();
    }

    /** The tags of the terms to which transitions may be applied. */
    public BitSet stateTags() {
        return signature.members(stateSort());
    }

    public Term evaluate(Pattern ground) {
        Expr lowered;
        synchronized (this) {
            lowered = new Lowering(this).lower(ground);
        }
        primitives.freshCounter().reset();
        return primitives.freshCounter().settle(lowered.evaluate(new Term[0]));
    }

    /** Whether any equation draws a fresh value. */
    boolean hasFreshFunctions() {
        if (hasFreshFunctions == null) {
            boolean found = false;
            for (List<RewriteRule> rules : equations.values()) {
                for (RewriteRule rule : rules) {
                    found = found || rule.right().contains(Program::drawsFresh);
                }
            }
            hasFreshFunctions = found;
        }
        return hasFreshFunctions;
    }

    private static boolean drawsFresh(Pattern pattern) {
        return pattern instanceof Application application
                ? application.arguments().isEmpty()
                        && Labels.hook(application.symbol()).equals(FreshCounter.HOOK)
                : Lowering.isFresh(pattern);
    }

    @Nullable
    Symbol freshGenerator(Sort sort) {
        return theory.symbols().stream()
                .filter(symbol -> symbol.attributes().has("freshGenerator")
                        && symbol.resultSort().equals(sort))
                .findFirst()
                .orElse(null);
    }

    @Override
    public Term build(Symbol symbol, Term... arguments) {
        if (isFree(symbol)) {
            return signature.head(symbol).apply(arguments);
        }
        Primitive primitive = primitive(symbol);
        return primitive != null
                ? primitive.apply(arguments)
                : procedure(symbol).call(arguments);
    }

    /** Whether applying the symbol just makes a node. */
    boolean isFree(Symbol symbol) {
        return !Labels.isFunction(symbol) && !hasEquations(symbol) && !signature.hasSpecifics(symbol);
    }

    /** Whether applying the symbol makes a node of it or of one of its overloads, and runs no equation. */
    boolean onlyChoosesOverload(Symbol symbol) {
        return Stream.concat(Stream.of(symbol), signature.specifics(symbol).stream())
                .noneMatch(overload -> Labels.isFunction(overload) || hasEquations(overload));
    }

    boolean hasEquations(Symbol symbol) {
        return equations.containsKey(symbol);
    }

    /** What applies a symbol that is not free, or null if that takes its equations. */
    synchronized @Nullable Primitive primitive(Symbol symbol) {
        Optional<Primitive> hook = hooks.get(symbol);
        if (hook == null) {
            hook = Optional.ofNullable(findHook(symbol));
            hooks.put(symbol, hook);
        }
        return hook.isPresent() || hasEquations(symbol) ? hook.orElse(null) : overloads(symbol);
    }

    private @Nullable Primitive findHook(Symbol symbol) {
        try {
            return Labels.hook(symbol).isEmpty() ? null : primitives.find(symbol);
        } catch (Failure failure) {
            // Preparation must not fail for what a run may never call.
            return _ -> {
                throw failure;
            };
        }
    }

    private Primitive overloads(Symbol symbol) {
        Primitive known = overloads.get(symbol);
        return known != null ? known : overloads.computeIfAbsent(symbol, _ -> new Overloads(this, symbol));
    }

    synchronized Procedure procedure(Symbol symbol) {
        return procedures.computeIfAbsent(
                symbol,
                _ -> new Procedure(
                        this,
                        Procedure.Mode.FUNCTION,
                        symbol.argumentSorts().size(),
                        equations.getOrDefault(symbol, List.of()),
                        () -> overloads(symbol)));
    }

    @Nullable
    SortPredicate sortPredicate(Symbol symbol) {
        if (!symbol.argumentSorts().equals(List.of(signature.computations()))
                || !Labels.hook(symbol).isEmpty()) {
            return null;
        }
        return predicates
                .computeIfAbsent(
                        symbol,
                        _ -> Optional.ofNullable(SortPredicate.of(equations.getOrDefault(symbol, List.of()), this)))
                .orElse(null);
    }

    /** The tags that a constructor matches: its own and those of its overloads at smaller sorts. */
    BitSet matching(Symbol constructor) {
        BitSet tags = matching.get(constructor);
        if (tags == null) {
            tags = only(signature.head(constructor).tag);
            for (Symbol specific :
                    signature.hasSpecifics(constructor) ? signature.specifics(constructor) : List.<Symbol>of()) {
                if (!Labels.isFunction(specific)) {
                    tags.set(signature.head(specific).tag);
                }
            }
            matching.put(constructor, tags);
        }
        return tags;
    }

    BitSet only(int tag) {
        BitSet tags = new BitSet();
        tags.set(tag);
        return tags;
    }

    /** Equal values are one object, so that comparing them usually stops at their addresses. */
    Term value(Value value) {
        Term term = values.get(value);
        if (term == null) {
            term = Signature.scalar(signature.head(value.sort()).tag, value.content());
            values.put(value, term);
        }
        return term;
    }
}
