package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.app.c.Fault;
import org.matchlock.languages.c.CProgram;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.Search;

/**
 * What became of the paths of one C function.
 *
 * @param suite the runs that return
 * @param failures one input for each error that was found
 * @param shapes how many shapes of the heap and the input were tried
 */
record CFunctionTests(CProgram.CFunction function, List<CCall> calls, Suite suite, List<String> failures, int shapes) {
    static CFunctionTests of(
            CProgram program, CProgram.CFunction function, Theory theory, List<Pattern> starts, Bounds bounds) {
        Suite all;
        try (Generator generator = new Generator(theory, new CDialect(program), bounds)) {
            all = generator.generate(starts);
        }
        List<TestCase> passing = new ArrayList<>();
        Set<String> failures = new LinkedHashSet<>();
        Set<String> gaps = new LinkedHashSet<>(all.gaps());
        Set<Pattern> called = new HashSet<>();
        for (TestCase test : all.tests()) {
            CCall call = new CCall(program.routine(function), test.outcome());
            if (call.returns() && test.outcome().isOneOfSeveral() && !hasOneResult(theory, call, bounds)) {
                gaps.add(call.describeCall() + " may depend on the order of evaluation");
            } else if (call.returns()) {
                passing.addAll(called.add(test.outcome().initial()) ? List.of(test) : List.of());
            } else if (test.outcome().ending() != Replay.Ending.FINAL) {
                gaps.add(call.describeCall() + " did not return in "
                        + test.outcome().rules().size() + " steps");
            } else if (function.contract() == null
                    && Terms.head(call.end().item(0)).equals("read")) {
                gaps.add("it reads more numbers than it was given");
            } else {
                Fault fault = Fault.of(program, call.end(), call.start());
                failures.add(call.describeCall() + ": " + fault.location() + ": " + fault.message());
            }
        }
        List<CCall> calls = passing.stream()
                .map(test -> new CCall(program.routine(function), test.outcome()))
                .toList();
        return new CFunctionTests(
                function,
                calls,
                new Suite(passing, List.copyOf(gaps), all.stop()),
                List.copyOf(failures),
                starts.size());
    }

    private static boolean hasOneResult(Theory theory, CCall call, Bounds bounds) {
        try (Machine machine = Generator.quietMachine(theory, Deadline.after(bounds.time()))) {
            return machine.search(
                                    call.outcome().initial(),
                                    Search.of(Search.Kind.FINAL).withBound(2))
                            .solutions()
                            .size()
                    == 1;
        } catch (Deadline.Expired _) {
            return false;
        }
    }
}
