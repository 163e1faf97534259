package org.matchlock.app.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.matchlock.app.subject.Invocation.COUNTER;
import static org.matchlock.app.subject.Invocation.COUNTER_SPEC;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.subject.Invocation;

/** Opens reports in Chromium, and uses them as a reader would. */
class ReportTest {
    private static final String STEP = ".inspector h3";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static int pages;

    @BeforeAll
    static void start() throws IOException {
        Optional<Path> chromium = Invocation.installed("chromium", "chromium-browser", "google-chrome");
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        browser = new Browser(chromium.get(), folder.resolve("profile"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageHadNoFaultAndFetchedNothing() {
        assertThat(browser.faults).isEmpty();
        assertThat(browser.requests)
                .singleElement()
                .asString()
                .startsWith("file:")
                .endsWith(".html");
    }

    private static void open(Object... arguments) throws IOException {
        Path page = folder.resolve("report" + ++pages + ".html");
        Invocation run = Invocation.of(
                Stream.concat(Stream.of(arguments), Stream.of("--report", page)).toArray());
        assertThat(page).as(run.err()).exists();
        browser.open(page);
    }

    private static Path program(String text) {
        return Invocation.file(folder, "program.txt", text);
    }

    @Test
    void aFailedClaimOpensAtItsFailureAndAProofShowsItsTree() throws IOException {
        open("prove", COUNTER_SPEC, "--definition", COUNTER);
        assertThat(browser.texts(".bar .chip")).containsExactly("1 proved", "1 refuted");
        assertThat(browser.texts("h2")).containsExactly("COUNTER-SPEC.wrong");
        assertThat(browser.texts("tbody tr")).contains("N5");
        assertThat(browser.texts(".box.bad.current")).singleElement().asString().startsWith("stuck");
        assertThat(browser.texts(".inspector .rule")).singleElement().asString().startsWith("rule [skip]");
        browser.click(".tabs button", "Failing run");
        assertThat(browser.texts(".row .name")).containsExactly("start", "skip");

        browser.click("nav button", "drains");
        assertThat(browser.texts(".box.good"))
                .containsExactlyInAnyOrder("target reached, claim drains", "target reached, bottom");
        browser.click(".box", "counter.k:28");
        assertThat(browser.texts(STEP)).containsExactly("Step 1: downcounter.k:28");
        assertThat(browser.texts(".cells dt")).containsExactly("<n>", "where");
        assertThat(browser.texts(".cells del")).contains("N:Int");
    }

    @Test
    void aCFunctionShowsItsSourceWithThePathAndTheHeap() throws IOException {
        open("prove", Invocation.file(folder, "pop.c", """
                struct node { int value; struct node *next; };
                struct node *pop(struct node *x)
                //@ rule <k> $ => return ?y; ...</k> <heap> list(x)([a] @ A) => list(?y)(A) </heap>
                {
                  if (x->value < 0) {
                    return NULL;
                  }
                  return x->next;
                }
                int twice(struct node *x)
                //@ rule <k> $ => return ?r; ...</k> <heap> x |-> [a, b] => . </heap> if a > 0
                {
                  if (x->value < 0)
                    return 0;
                  free(x);
                  return 2 * x->value;
                }
                //@ var A : Seq
                //@ var a, b, r, y : Int
                """));
        browser.click(".tabs button", "Proof tree");
        browser.click(".row", "enter pop");
        assertThat(browser.texts(".heap svg")).singleElement().asString().contains("x: x", "list x: [a] @ A");
        assertThat(browser.texts(".line.failing .number")).containsExactly("3");
        browser.click(".row", "failure");
        assertThat(browser.texts(".cells .piece")).contains("x |-> [a, n]", "list(n)(A)");
        browser.click("nav button", "twice");
        assertThat(browser.texts(".line.visited .number")).containsExactly("10", "13", "15", "16");
        assertThat(browser.texts(".line.failing code")).containsExactly("  return 2 * x->value;");
        assertThat(browser.texts(".row .name"))
                .containsExactly("start", "enter twice", "test is false", "free", "failure");
    }

    @Test
    void aSymbolicSearchShowsItsTree() throws IOException {
        Path definition = Invocation.file(folder, "guess.k", """
                module GUESS
                  imports INT
                  syntax KItem ::= "guess" | "big" | "small"
                  configuration <k> guess </k>
                  rule <k> guess => ?_N:Int </k>
                  rule <k> N:Int => big </k> requires N >Int 9
                  rule <k> N:Int => small </k> requires N <=Int 9
                endmodule
                """);
        open("run", definition, "--backend", "haskell", "--search");
        assertThat(browser.texts(".heading .chip")).containsExactly("2 solutions");
        assertThat(browser.texts(".box.good")).hasSize(2).allMatch(box -> box.startsWith("final"));
    }

    @Test
    void theKeyboardAloneMovesAndFolds() throws IOException {
        open("run", COUNTER, program("coin; coin"), "-cSTART=0", "--search");
        assertThat(browser.texts(".box.good")).containsExactly("solution 1", "solution 2", "solution 3");
        for (int i = 0; i < 10 && browser.texts(".drawing:focus").isEmpty(); i++) {
            browser.press("Tab");
        }
        browser.press("Home", "ArrowDown", "ArrowDown", "ArrowRight");
        assertThat(browser.texts(".row .name")).containsExactly("start", "next", "tails", "next");
        browser.press("ArrowUp", "Enter");
        assertThat(browser.texts(".box")).hasSize(2);
        assertThat(browser.texts(".box[aria-expanded=false]")).hasSize(1);
        browser.press("Enter");
        assertThat(browser.texts(".box.good")).hasSize(3);
    }

    @Test
    void tenThousandStepsKeepTheDocumentSmall() throws IOException {
        open("run", COUNTER, program("down"), "-cSTART=10000", "--search");
        assertThat(browser.texts(STEP).getFirst()).startsWith("Step 10003: done");
        browser.press("/", "4", "3", "2", "1", "Enter");
        assertThat(browser.texts(STEP).getFirst()).startsWith("Step 5680: down");
        assertThat(browser.texts(".cells .piece")).containsExactly("4322", "4321");
        browser.press("Tab", "ArrowDown");
        assertThat(browser.texts(".row[aria-selected=true] .number")).containsExactly("5681");
        assertThat(browser.value("document.querySelectorAll('*').length").getAsInt())
                .isLessThan(1000);
    }

    @Test
    void aLargeGraphIsDrawnOnlyWhereItIsSeen() throws IOException {
        open("run", COUNTER, program("coin; ".repeat(60) + "add 0"), "-cSTART=0", "--search");
        browser.click(".picture button", "Unfold all");
        assertThat(browser.texts(".picture .grow").getFirst()).startsWith("3,904 states");
        assertThat(browser.texts(".box")).hasSizeBetween(5, 300).contains("solution 1");
    }

    @Test
    void aViolationShowsItsCycle() throws IOException {
        open("model-check", COUNTER, program("add 1; spin"), "-cSTART=0", "--ltl", "eventually {<n> 2 </n>}");
        assertThat(browser.texts(".heading .chip")).containsExactly("violated");
        assertThat(browser.texts(".statement")).containsExactly("eventually {<n> 2 </n>}");
        assertThat(browser.texts(".row.repeats .name")).containsExactly("spin ↻", "spin ↻");
        assertThat(browser.texts(".box.bad")).containsExactly("cycle starts");
    }

    @Test
    void textStaysText() throws IOException {
        String markup = "</script><img src=x onerror=alert(1)><!-- %s &amp;";
        open("run", COUNTER, Invocation.file(folder, "<i>.txt", "say \"" + markup + "\""), "-cSTART=0", "--search");
        browser.click(".row", "say");
        assertThat(browser.texts(".cells ins")).containsExactly('"' + markup + '"');
        assertThat(browser.texts(".inspector .rule").getFirst()).endsWith("// </script><b>bold</b>");
        assertThat(browser.texts("h1")).containsExactly("counter.k, <i>.txt");
        assertThat(browser.texts("img, b, i")).isEmpty();
    }

    @Test
    void aMapFromNumbersIsDrawnAsBoxesAndArrows() throws IOException {
        open("run", COUNTER, program("store 10 7; store 11 20; store 20 8; store 21 0"), "-cSTART=0", "--search");
        assertThat(browser.texts(".heap svg")).containsExactly("Heap. 10: 7, 20; 20: 8, 0");
        assertThat(browser.texts(".heap .pointer")).hasSize(1);
    }

    @Test
    void theoriesShowCountermodelsAndDerivationsInEitherScheme() throws IOException {
        open("prove", Invocation.file(folder, "t.mlt", """
                theory T
                  sort S
                  predicate r : S, S
                  var x, y : S
                  axiom reflexive: r(x, x)
                  claim symmetric: r(x, y) -> r(y, x)
                  claim serial: exists y . r(x, y)
                end
                """));
        assertThat(browser.texts("caption")).contains("Carriers", "r");
        assertThat(browser.texts("td.true")).hasSize(3);
        browser.click("nav button", "serial");
        assertThat(browser.texts(".box")).anyMatch(box -> box.startsWith("axiom reflexive"));

        String background = "getComputedStyle(document.body).backgroundColor";
        String light = browser.value(background).getAsString();
        browser.send(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(browser.value(background).getAsString())
                .isEqualTo("rgb(17, 20, 26)")
                .isNotEqualTo(light);
        browser.click(".bar button", "dark");
        assertThat(browser.value(background).getAsString()).isEqualTo(light);
    }
}
