package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.theory.DataType;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Range;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;
import org.matchlock.prover.smt.SolverModel;

/** Gives values to the variables of a branch that has only cells left. */
final class Grounding {
    private static final int TRIES = 4;

    private final Branch branch;
    private final Workspace work;
    private final List<Pattern> patterns;
    private final Set<Variable> variables;
    private final Set<Variable> numeric;
    private final Map<Variable, Pattern> heaps;
    private final Random random;
    private final Evaluation evaluation;
    private final Set<Pattern> seen = new HashSet<>();
    private final Set<BigInteger> taken = new HashSet<>();
    private final Map<Sort, List<Pattern>> pool = new HashMap<>();
    private long stride = 1;
    private long nextNumber = 1;
    private boolean aliases;

    Grounding(
            Branch branch,
            List<Pattern> context,
            Set<Variable> numeric,
            Map<Variable, Pattern> heaps,
            Random random,
            Evaluation evaluation) {
        this.branch = branch;
        this.work = branch.library.work;
        this.patterns = Atoms.concat(Atoms.concat(branch.originals(), branch.conditions()), context);
        this.variables = Atoms.variables(patterns);
        this.numeric = numeric;
        this.heaps = heaps;
        this.random = random;
        this.evaluation = evaluation;
        for (Pattern pattern : patterns) {
            pattern.forEach(this::survey);
        }
    }

    private void survey(Pattern part) {
        if (part instanceof Value(Sort sort, BigInteger number) && seen.add(part)) {
            taken.add(number);
            pool.computeIfAbsent(sort, _ -> new ArrayList<>()).add(part);
        }
        if (Atoms.isCell(part)) {
            Atoms.key(part).forEach(offset -> {
                if (offset instanceof Value(var _, BigInteger number)
                        && !Variables.isGround(Atoms.key(part))
                        && number.bitLength() < 16) {
                    stride = Math.max(stride, number.abs().longValue() + 1);
                }
            });
        }
    }

    @Nullable
    Sample sample(boolean withAliases) {
        aliases = withAliases;
        Facts facts = withAliases ? alias(branch.facts) : branch.facts;
        for (int i = 0; i < (facts.needsSolver() ? TRIES : 1); i++) {
            Facts numbered = chooseNumbers(chooseLengths(facts));
            Sample sample = numbered == null ? null : complete(numbered);
            if (sample != null) {
                return sample;
            }
        }
        boolean isArithmetic = !and(facts.constraints())
                .contains(part -> !part.isPredicate()
                        && !part.sort().domain().isNumber()
                        && !part.sort().equals(Sort.BOOL));
        Facts solved = facts.needsSolver() && isArithmetic ? askSolver(facts) : null;
        return solved == null ? null : complete(solved);
    }

    private List<Variable> unsolved(Facts facts) {
        return List.copyOf(
                Atoms.variables(variables.stream().map(facts::resolve).toList()));
    }

    /** What tells predicates apart is mostly a dangling pointer that comes back into the heap. */
    private Facts alias(Facts given) {
        Facts facts = given;
        for (int count = 1 + random.nextInt(2), tries = 8; count > 0 && tries > 0; tries--) {
            List<Variable> open = unsolved(facts).stream()
                    .filter(one -> !numeric.contains(one) && !one.sort().equals(work.heap))
                    .toList();
            Set<Variable> allocated = Atoms.variables(facts.keys());
            List<Variable> dangling =
                    open.stream().filter(one -> !allocated.contains(one)).toList();
            if (open.isEmpty()) {
                break;
            }
            Variable one = any(dangling.isEmpty() || random.nextInt(5) == 0 ? open : dangling);
            List<Pattern> partners = Atoms.concat(
                    open.stream()
                            .filter(other -> other.sort().equals(one.sort()))
                            .toList(),
                    pool.getOrDefault(one.sort(), List.of()));
            Facts merged = assuming(facts, one, any(partners));
            facts = merged != null ? merged : facts;
            count -= merged != null ? 1 : 0;
        }
        return facts;
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static @Nullable Facts assuming(Facts facts, Variable variable, Pattern value) {
        Facts more = new Facts(facts);
        more.assume(equal(variable, value));
        return more.isContradictory() ? null : more;
    }

    /** A constrained sequence first gets a length, which solves the equations that it is in. */
    private Facts chooseLengths(Facts given) {
        Facts facts = given;
        for (Variable variable : unsolved(given)) {
            Sort sort = variable.sort();
            for (int i = 0; i < TRIES && sort.domain() == Domain.SEQ && facts.constrains(variable); i++) {
                List<Pattern> items = IntStream.range(0, random.nextInt(3 + i))
                        .mapToObj(_ -> Operation.SINGLETON.at(sort, work.fresh(new Variable("e", sort.element()))))
                        .toList();
                facts = Objects.requireNonNullElse(
                        assuming(
                                facts,
                                variable,
                                Patterns.join(Symbol.builtIn(Operation.CONCAT, List.of(sort, sort), sort), items)),
                        facts);
            }
        }
        return facts;
    }

    private @Nullable Facts chooseNumbers(Facts given) {
        Facts facts = given;
        List<Variable> open = new ArrayList<>(unsolved(facts));
        Collections.shuffle(open, random);
        for (Variable variable : open) {
            if (Linear.isWhole(variable.sort())
                    && !facts.solved().containsKey(variable)
                    && (numeric.contains(variable) || facts.constrains(variable))) {
                Facts next = null;
                for (int i = 0; i < 2 * TRIES && next == null; i++) {
                    next = assuming(
                            facts,
                            variable,
                            Value.number(variable.sort(), within(facts.range(Linear.of(variable)), i)));
                }
                if (next == null) {
                    return null;
                }
                facts = next;
            }
        }
        return facts;
    }

    private BigInteger within(Range range, int attempt) {
        BigInteger step =
                BigInteger.valueOf(attempt == TRIES ? 0 : Math.min(random.nextInt(6), random.nextInt(6 + attempt)));
        if (range.low() != null) {
            return range.high() == null
                    ? range.low().add(step)
                    : range.low().add(step).min(range.high());
        }
        return range.high() != null ? range.high().subtract(step) : BigInteger.valueOf(random.nextInt(7) - 1);
    }

    private @Nullable Facts askSolver(Facts facts) {
        SolverModel model = work.oracle().model(and(facts.constraints())).orElse(null);
        Facts solved = new Facts(facts);
        for (Variable variable : model == null ? List.<Variable>of() : unsolved(facts)) {
            Pattern value =
                    facts.constrains(variable) ? Objects.requireNonNull(model).valueOf(variable) : null;
            solved.assume(value == null ? TOP : equal(variable, StandardModel.term(value)));
        }
        return model == null || solved.isContradictory() ? null : solved;
    }

    private @Nullable Sample complete(Facts facts) {
        facts.solved().values().forEach(value -> value.forEach(this::survey));
        Map<Variable, Pattern> chosen = new HashMap<>();
        for (Variable variable : unsolved(facts)) {
            Pattern value = heaps.containsKey(variable) ? variable : element(variable.sort(), 0);
            if (value == null) {
                return null;
            }
            chosen.put(variable, value);
        }
        heaps.forEach((variable, cells) -> chosen.put(variable, Terms.substitute(facts.resolve(cells), chosen::get)));
        Map<Variable, Pattern> valuation = new LinkedHashMap<>();
        variables.forEach(variable ->
                valuation.put(variable, evaluation.value(Terms.substitute(facts.resolve(variable), chosen::get))));
        List<Pattern> cells = branch.live().stream()
                .map(part -> evaluation.value(Terms.substitute(branch.original(part), valuation::get)))
                .toList();
        Sample sample = new Sample(valuation, cells);
        boolean defined = StandardModel.element(work.star(cells)) != null
                && valuation.values().stream().allMatch(value -> StandardModel.element(value) != null);
        return defined
                        && branch.conditions().stream()
                                .allMatch(condition -> evaluation.holds(sample.at(condition), cells) == Truth.TRUE)
                ? sample
                : null;
    }

    /** A small element, most often one that differs from all before it. */
    private @Nullable Pattern element(Sort sort, int level) {
        if (sort.domain().isNumber()) {
            List<Pattern> earlier = pool.getOrDefault(sort, List.of());
            return level > 0 && aliases && !earlier.isEmpty() && random.nextBoolean()
                    ? any(earlier)
                    : freshNumber(sort);
        }
        if (sort.domain().isCollection()) {
            return collection(sort, level);
        }
        DataType data = work.theory.dataType(sort).orElse(null);
        if (data != null) {
            return level > 8 ? null : constructed(data, level);
        }
        return switch (sort.domain()) {
            case BOOL -> Value.of(random.nextBoolean());
            case FREE, STRING -> new Value(sort, "e" + nextNumber++);
            default -> null;
        };
    }

    private Pattern freshNumber(Sort sort) {
        while (LongStream.range(nextNumber, nextNumber + stride)
                .mapToObj(BigInteger::valueOf)
                .anyMatch(taken::contains)) {
            nextNumber++;
        }
        nextNumber += stride;
        return Value.number(sort, nextNumber - stride);
    }

    private @Nullable Pattern constructed(DataType data, int level) {
        Symbol constructor = level < 2
                ? any(data.constructors())
                : Collections.min(
                        data.constructors(),
                        Comparator.comparingLong(one -> one.argumentSorts().stream()
                                .filter(field -> field.domain() == Domain.FREE)
                                .count()));
        List<Pattern> fields = new ArrayList<>();
        for (Sort field : constructor.argumentSorts()) {
            Pattern value = element(field, level + 1);
            if (value == null) {
                return null;
            }
            fields.add(value);
        }
        return new Application(constructor, fields);
    }

    private @Nullable Pattern collection(Sort sort, int level) {
        List<Pattern> items = new ArrayList<>();
        for (int count = random.nextInt(level == 0 ? 3 : 2); count > 0; count--) {
            Pattern item = element(sort.element(), level + 1);
            Pattern value = sort.domain().isMap() ? element(sort.value(), level + 1) : item;
            if (item == null || value == null) {
                return null;
            }
            items.add(
                    sort.domain().isMap()
                            ? Separation.pointsTo(sort, item, value)
                            : Operation.SINGLETON.at(sort, item));
        }
        Operation join = sort.domain().isMap()
                ? Operation.MERGE
                : sort.domain() == Domain.SEQ ? Operation.CONCAT : Operation.UNION;
        return Patterns.join(Symbol.builtIn(join, List.of(sort, sort), sort), items);
    }
}
