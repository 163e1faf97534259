package org.matchlock.app.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.subject.Subject;
import org.matchlock.app.trace.Branches;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.NearMiss;
import org.matchlock.machine.Options;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Node;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.InputException;

/** Finds what follows a position: on the machine if the run is concrete, and by symbolic execution if not. */
final class Stepping implements AutoCloseable {
    private final Subject subject;
    private final Machine machine;
    private final @Nullable Explorer explorer;
    /** Every position is kept, so equal subterms are kept once. */
    private final Map<Pattern, Pattern> shared = new HashMap<>();

    Stepping(Subject subject, Options options) {
        Theory theory = subject.definition().theory();
        this.subject = subject;
        this.machine = Machine.of(theory, options);
        this.explorer =
                subject.isSymbolic() ? new Explorer(theory, subject.initial(), new Z3Solver(), Deadline.never()) : null;
    }

    Position start() {
        if (explorer == null) {
            return new Position(null, null, share(machine.evaluate(subject.initial())), null);
        }
        Node root = explorer.start().orElseThrow(() -> new InputException("no initial state satisfies the conditions"));
        return new Position(null, null, root.state().term(), root);
    }

    /** Throws a {@link MachineException} if a rule is undefined here. */
    List<Position> branches(Position position) {
        if (position.branches == null) {
            position.branches = explorer != null && position.node != null
                    ? symbolic(explorer, position, position.node)
                    : machine.successors(position.term).stream()
                            .map(next -> new Position(position, next.rule(), share(next.state()), null))
                            .toList();
        }
        return position.branches;
    }

    private static List<Position> symbolic(Explorer explorer, Position position, Node node) {
        List<Node> next = Explorer.isFinal(node) ? List.of() : Branches.of(explorer, node);
        if (next.size() == 1
                && Explorer.isFinal(next.getFirst())
                && next.getFirst().cause().rule() == null) {
            return List.of();
        }
        return next.stream()
                .map(child -> new Position(
                        position, child.cause().rule(), child.state().term(), child))
                .toList();
    }

    /** Values of the variables that lead to the position, if some are found. */
    Optional<Map<Variable, Pattern>> input(Position position) {
        return explorer == null || position.node == null
                ? Optional.of(Map.of())
                : explorer.input(position.node.state());
    }

    /** The rules that come closest to applying. For a symbolic state, they are those for one instance of it. */
    List<NearMiss> nearMisses(Position position) {
        return input(position)
                .map(values -> Substitution.of(values).apply(position.term))
                .filter(Variables::isGround)
                .map(machine::whyStuck)
                .orElse(List.of());
    }

    private Pattern share(Pattern term) {
        Pattern known = shared.get(term);
        if (known == null) {
            known = term.map(this::share);
            shared.put(known, known);
        }
        return known;
    }

    @Override
    public void close() {
        machine.close();
    }
}
