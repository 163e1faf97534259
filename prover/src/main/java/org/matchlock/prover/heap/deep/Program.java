package org.matchlock.prover.heap.deep;

import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;

/** Definitions compiled to clauses over numbered slots. A definition with one case and no recursion is inlined. */
public final class Program {
    /** A normal definition: its head on distinct variables, and its cases. */
    public record Source(Pattern head, List<SymbolicHeap> cases, boolean isRecursive) {}

    /** The first slots hold the arguments. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loop reads these, and nothing compares clauses.
    record Clause(List<Variable> variables, Literal[] literals, List<Pattern> cells, List<Call> calls) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Call(List<Clause> clauses, int[] arguments) {}

    /** The definitions use something other than whole numbers, linear conditions and cells. */
    public static final class Unsupported extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unsupported() {
            super(null, null, false, false);
        }
    }

    private final Function<Pattern, Source> definitions;
    private final Map<Symbol, List<Clause>> compiled = new HashMap<>();
    private final Clause query;
    private long stride = 1;
    private long largest;

    /** The query's variables are the free ones and then its bound ones. */
    public Program(List<Variable> free, SymbolicHeap query, Function<Pattern, Source> definitions) {
        this.definitions = definitions;
        this.query = new Builder(free).add(query, Map.of()).build();
    }

    Clause query() {
        return query;
    }

    /** Addresses this far apart have blocks that do not overlap. */
    long stride() {
        return stride;
    }

    /** The largest constant that an address may be compared with. */
    long largest() {
        return largest;
    }

    private List<Clause> clauses(Source source) {
        Symbol symbol = ((Application) source.head).symbol();
        List<Clause> clauses = compiled.get(symbol);
        if (clauses == null) {
            clauses = new ArrayList<>();
            compiled.put(symbol, clauses);
            for (SymbolicHeap body : source.cases) {
                clauses.add(new Builder(List.copyOf(Variables.free(source.head)))
                        .add(body, Map.of())
                        .build());
            }
            clauses.sort(Comparator.comparingInt(clause -> clause.calls.size()));
        }
        return clauses;
    }

    private final class Builder {
        private final List<Variable> variables = new ArrayList<>();
        private final List<Literal> literals = new ArrayList<>();
        private final List<Pattern> cells = new ArrayList<>();
        private final List<Call> calls = new ArrayList<>();
        private final List<Call> recursiveCalls = new ArrayList<>();

        Builder(List<Variable> parameters) {
            parameters.forEach(this::declare);
        }

        private Variable declare(Variable variable) {
            require(Linear.isWhole(variable.sort()));
            variables.add(variable);
            if (variable.sort().domain() == Domain.NAT) {
                literals.add(literal(Literal.Kind.SUM_IS_NOT_NEGATIVE, Linear.of(variable)));
            }
            return variable;
        }

        private Variable local(Sort sort) {
            return declare(new Variable("slot " + variables.size(), sort));
        }

        Builder add(SymbolicHeap body, Map<Variable, Pattern> arguments) {
            Map<Variable, Pattern> bindings = new HashMap<>(arguments);
            body.variables().forEach(variable -> bindings.put(variable, local(variable.sort())));
            Terms.substitute(body.conditions(), bindings::get).stream()
                    .flatMap(one -> conjuncts(one).stream())
                    .forEach(this::condition);
            for (Pattern atom : Terms.substitute(body.atoms(), bindings::get)) {
                require(atom.children().stream().allMatch(Patterns::isFunctional));
                if (Operation.ENTRY.heads(atom)) {
                    cell(atom);
                } else if (!(atom instanceof Top)) {
                    call(atom);
                }
            }
            return this;
        }

        private void condition(Pattern condition) {
            Linear bound = Terms.bound(condition);
            boolean holds = !(condition instanceof Not);
            Pattern equation = holds ? condition : condition.children().getFirst();
            if (bound != null || condition instanceof Bottom) {
                literals.add(literal(Literal.Kind.SUM_IS_NOT_NEGATIVE, bound != null ? bound : Linear.of(-1)));
                return;
            }
            require(equation instanceof Equals
                    && equation.children().stream()
                            .allMatch(side -> Linear.isWhole(side.sort()) && Patterns.isFunctional(side)));
            Linear gap = Linear.of(equation.children().getFirst())
                    .minus(Linear.of(equation.children().getLast()));
            Literal.Kind kind = holds ? Literal.Kind.SUM_IS_ZERO : Literal.Kind.SUM_IS_NOT_ZERO;
            if (gap.terms().size() == 1 && gap.constant().signum() == 0) {
                kind = holds ? Literal.Kind.ZERO : Literal.Kind.NOT_ZERO;
            } else if (gap.terms().size() == 2 && equation.children().stream().allMatch(Variable.class::isInstance)) {
                kind = holds ? Literal.Kind.SAME : Literal.Kind.DIFFERENT;
            }
            literals.add(literal(kind, gap));
        }

        private Literal literal(Literal.Kind kind, Linear sum) {
            require(variables.containsAll(sum.terms().keySet())
                    && Stream.concat(sum.terms().values().stream(), Stream.of(sum.constant()))
                            .allMatch(number -> number.bitLength() < 31));
            largest = Math.max(largest, sum.constant().abs().longValue());
            return new Literal(
                    kind,
                    sum.terms().keySet().stream().mapToInt(variables::indexOf).toArray(),
                    sum.terms().values().stream()
                            .mapToLong(BigInteger::longValue)
                            .toArray(),
                    sum.constant().longValue());
        }

        private void cell(Pattern cell) {
            cells.add(cell);
            Pattern key = cell.children().getFirst();
            Pattern address =
                    key.sort().domain() == Domain.FREE && key.children().size() == 1
                            ? key.children().getFirst()
                            : key;
            require(Linear.isWhole(address.sort()));
            stride = Math.max(
                    stride,
                    Math.abs(literal(Literal.Kind.ALLOCATED, Linear.of(address)).constant()) + 1);
            if (address instanceof Variable) {
                literals.add(literal(Literal.Kind.ALLOCATED, Linear.of(address)));
            }
            if (address instanceof Variable && cell.sort().domain() == Domain.HEAP) {
                literals.add(literal(Literal.Kind.NOT_ZERO, Linear.of(address)));
            }
        }

        private void call(Pattern atom) {
            Source source = definitions.apply(atom);
            if (!source.isRecursive && source.cases.size() == 1) {
                Map<Variable, Pattern> arguments = new HashMap<>();
                source.head
                        .children()
                        .forEach(parameter -> arguments.put(
                                (Variable) parameter, atom.children().get(arguments.size())));
                add(source.cases.getFirst(), arguments);
            } else {
                int[] arguments = atom.children().stream().mapToInt(this::slot).toArray();
                (source.isRecursive ? recursiveCalls : calls).add(new Call(clauses(source), arguments));
            }
        }

        private int slot(Pattern term) {
            if (term instanceof Variable) {
                return variables.indexOf(term);
            }
            condition(equal(local(term.sort()), term));
            return variables.size() - 1;
        }

        Clause build() {
            calls.addAll(recursiveCalls);
            return new Clause(variables, literals.toArray(Literal[]::new), cells, calls);
        }
    }

    private static void require(boolean supported) {
        if (!supported) {
            throw new Unsupported();
        }
    }
}
