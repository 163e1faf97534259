package org.matchlock.app.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.matchlock.app.report.ClaimReport;
import org.matchlock.app.report.Course;
import org.matchlock.app.report.Evidence;
import org.matchlock.app.trace.Presentation;
import org.matchlock.app.trace.RuleText;
import org.matchlock.app.trace.StateText;
import org.matchlock.kernel.Theorem;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.goal.Counterexample;
import org.matchlock.prover.reach.Failure;
import org.matchlock.prover.reach.Node;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Runner;
import org.matchlock.prover.reach.Witness;

/** The page for {@code prove --report}. */
public final class ProofReport {
    private final PageBuilder page;
    private final List<Page.Table> tables = new ArrayList<>();
    private final List<Page.Graph> graphs = new ArrayList<>();
    private final List<Integer> heap = new ArrayList<>();

    private ProofReport(PageBuilder page) {
        this.page = page;
    }

    public static void write(Path file, List<Path> inputs, List<ClaimReport> reports) {
        PageBuilder page = new PageBuilder();
        page.write(
                file,
                ReportFile.title(inputs),
                reports.stream()
                        .map(report -> new ProofReport(page).item(report))
                        .toList());
    }

    private Page.Item item(ClaimReport report) {
        switch (report.evidence()) {
            case Evidence.Logical(Outcome outcome, Presentation words) ->
                addOutcome(outcome, new StateText(words, outcome.claim().pattern()));
            case Evidence.Executed(Result result, Presentation words) ->
                addExecution(result, new StateText(words, result.claim().pattern()));
            case Evidence.Narrated narrated -> narrated.courses().get().forEach(this::addCourse);
            case null -> {}
        }
        String subtitle = RuleText.place(report.location()) + " · " + report.millis() + " ms";
        // A narrated claim has its whole source beside it.
        String statement = report.evidence() instanceof Evidence.Narrated && !graphs.isEmpty()
                ? ""
                : page.sources.excerpt(report.location());
        return new Page.Item(
                report.name(),
                report.verdict().word(),
                subtitle,
                report.reason(),
                statement,
                report.details(),
                tables,
                heap,
                graphs);
    }

    private void addOutcome(Outcome outcome, StateText text) {
        Theorem theorem = outcome.theorem();
        Counterexample counterexample = outcome.counterexample();
        if (theorem != null) {
            graphs.add(DerivationTree.of(theorem, page, new GraphBuilder(page, text)));
        } else if (counterexample != null) {
            addCounterexample(counterexample, text);
        }
    }

    private void addCourse(Course course) {
        GraphBuilder graph = new GraphBuilder(page, new StateText(course.presentation()));
        for (Course.Stage stage : course.stages()) {
            GraphBuilder.Snapshot state = graph.of(stage.cells(), stage.facts(), stage.place());
            int number = stage.parent() < 0
                    ? graph.addRoot(state)
                    : graph.addChild(
                            stage.parent(),
                            page.action(stage.action(), stage.rule(), stage.place()),
                            stage.condition(),
                            state);
            if (!stage.ending().isEmpty()) {
                graph.mark(number, stage.ending(), number == course.failure() ? Page.Tone.BAD : Page.Tone.GOOD);
            }
        }
        List<Integer> route = course.failure() < 0 ? List.of() : graph.routeTo(course.failure());
        Page.Shape shape = route.size() + 1 == graph.size() ? Page.Shape.RUN : Page.Shape.TREE;
        graphs.add(graph.build(course.title(), shape, course.note(), route, -1));
    }

    private void addExecution(Result result, StateText text) {
        Node proof = result.proof();
        Failure failure = result.failure();
        Witness witness = result.witness();
        if (proof != null) {
            graphs.add(ExecutionTree.ofProof(proof, failure, page, text));
        }
        if (witness != null) {
            tables.addAll(new ModelTables(text.cells()).values("It fails for", witness.valuation()));
            if (!witness.initial().isPredicate()) {
                graphs.add(run(witness, text));
            }
        }
        if (failure != null) {
            failure.misses().forEach(miss -> addMiss(miss, text));
        }
    }

    private void addMiss(Failure.Miss miss, StateText text) {
        Claim claim = miss.claim();
        String wanted = claim == null ? "The target" : "Claim " + claim.name();
        Pattern condition = miss.condition();
        Pattern expected = miss.expected();
        Pattern found = miss.found();
        if (condition != null && !text.condition(condition).isEmpty()) {
            tables.add(new Page.Table(
                    wanted + (claim == null ? " does not follow" : " does not apply"),
                    List.of(),
                    List.of(List.of("it needs", text.condition(condition)))));
        } else if (expected != null && found != null) {
            List<List<String>> rows = List.of(
                    List.of("expected", text.cells().text(expected)),
                    List.of("found", text.cells().text(found)));
            tables.add(new Page.Table(wanted + " does not match", List.of(), rows));
        }
    }

    private Page.Graph run(Witness witness, StateText text) {
        GraphBuilder graph = new GraphBuilder(page, text);
        int last = graph.addRoot(graph.of(witness.initial()));
        for (Runner.Successor step : witness.run()) {
            last = graph.addChild(last, page.rule(step.rule()), "", graph.of(step.state()));
        }
        graph.mark(last, witness.error() == null ? "stops" : "fails", Page.Tone.BAD);
        return graph.build(
                "Failing run",
                Page.Shape.RUN,
                Objects.requireNonNullElse(witness.error(), ""),
                graph.routeTo(last),
                -1);
    }

    private void addCounterexample(Counterexample counterexample, StateText text) {
        ModelTables layout = new ModelTables(text.cells());
        tables.addAll(layout.values("It fails for", counterexample.valuation()));
        FiniteModel model = counterexample.model();
        if (model != null) {
            tables.addAll(layout.of(model));
        }
        HeapPicture picture = new HeapPicture(text.cells());
        List<Page.Box> variables = new ArrayList<>();
        counterexample.valuation().forEach((variable, value) -> {
            if (value.sort().domain().isNumber()) {
                variables.add(picture.variable(variable.name(), value));
            }
        });
        // One heap, since the addresses of two could clash.
        Stream.concat(Stream.ofNullable(counterexample.unmatched()), counterexample.valuation().values().stream())
                .filter(value -> value.sort().domain().isMap())
                .findFirst()
                .ifPresent(map -> heap.addAll(page.boxes.addAll(picture.draw(List.of(map), variables))));
    }
}
