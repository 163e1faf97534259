package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellsTest {
    @TempDir
    Path folder;

    private Workbench define(String sentences) {
        return new Workbench(folder).define(sentences);
    }

    @Test
    void parentsAreFilledInAndNewCellsTakeTheirDeclaredContents() {
        Workbench k = define("""
        configuration <threads> <thread multiplicity="*" type="Map">
                        <id> 0 </id> <k> $PGM:K </k> <local> <a> 5 </a> </local>
                      </thread> </threads>
        syntax KItem ::= "fork" | "send" | "receive"
        rule <k> fork => send </k> (.Bag => <thread>... <id> 1 </id> <k> receive </k> ...</thread>)
        rule <k> send => .K </k> <k> receive => 7 </k>
        rule <k> I:Int => .K </k> <a> A => A +Int I </a>
        """);
        assertThat(k.state("fork"))
                .contains(
                        "<id> 0 </id> <k> .K </k> <local> <a> 5 </a>", "<id> 1 </id> <k> .K </k> <local> <a> 12 </a>");
    }

    @Test
    void fragmentsSaveAndRestoreTheCellsNotMentioned() {
        Workbench k = define("""
        configuration <k> $PGM:K </k> <state> <stack> .List </stack> <a> 1 </a> <b> 2 </b> </state>
        syntax KItem ::= "go" | "save" | "spoil" | "restore" | frame(StateCellFragment)
        rule go => save ~> spoil ~> restore
        rule <k> save => .K ...</k> <state> <stack> .List => ListItem(frame(Rest)) </stack> Rest </state>
        rule <k> spoil => .K ...</k> <a> _ => 0 </a> <b> _ => 0 </b>
        rule <k> restore => .K ...</k> <state> <stack> ListItem(frame(Old)) => .List </stack> (_ => Old) </state>
        """);
        assertThat(k.state("go", "--depth", "3"))
                .contains(
                        "frame ( <state>-fragment noStackCell <a> 1 </a> <b> 2 </b> </state>-fragment )", "<a> 0 </a>");
        assertThat(k.state("go")).contains("<stack> .List </stack> <a> 1 </a> <b> 2 </b>");
    }

    @Test
    void aCastSetsTheSortOfACell() {
        Workbench k = define("configuration <k> $PGM:K </k> <any> 0:KItem </any> rule <any> 0 => true </any>");
        assertThat(k.state("1")).contains("<any> true </any>");
    }

    @Test
    void declarationsMayHaveBracketsInitialisersAndTagsInStrings() {
        Workbench k = define("""
   configuration <a> "</a>" </a>
   configuration (<k> $PGM:K </k><t> initACell </t>)
   """);
        assertThat(k.state("1")).contains("<t> <a> \"</a>\" </a> </t>");
    }

    @Test
    void initialContentsCanUseLocalFunctions() {
        assertThat(define("configuration <k> #let X = $PGM:Int #in X *Int X </k>")
                        .value("7"))
                .isEqualTo("49");
    }

    @Test
    void aFlagChoosesAmongSeveralConfigurations() {
        Workbench k = new Workbench(folder)
                .define("configuration <a> 0 </a> configuration <k> $PGM:K </k>", "--top-cell", "KCell");
        assertThat(k.state("1")).isEqualTo("<k> 1 ~> .K </k>");
    }

    @Test
    void optionalCellsComeAndGo() {
        Workbench k = define("""
        configuration <t multiplicity="?"> <k> $PGM:K </k> <note multiplicity="?"> 0 </note> </t> <log> 0 </log>
        rule <k> 1 => 2 </k> (.Bag => <note> 9 </note>)
        rule (<t> <k> 2 </k> <note> N </note> </t> => .Bag) <log> _ => N </log>
        """);
        assertThat(k.state("0")).contains(".NoteCell");
        assertThat(k.state("1")).isEqualTo("<generatedTop> .TCell <log> 9 </log> </generatedTop>");
    }

    @Test
    void listsOfCellsHaveAFrontAndABack() {
        Workbench k = define("""
        configuration <k> $PGM:K </k> <queue> <job multiplicity="*" type="List"> 0 </job> </queue>
        syntax KItem ::= "go" | back(Int) | front(Int) | "last"
        rule go => back(1) ~> back(2) ~> front(3) ~> last
        rule <k> back(I) => .K ...</k> <queue>... .Bag => <job> I </job> </queue>
        rule <k> front(I) => .K ...</k> <queue> .Bag => <job> I </job> ...</queue>
        rule <k> last => I </k> <queue>... <job> I </job> => .Bag </queue>
        """);
        assertThat(k.state("go")).contains("<k> 2 ~> .K </k> <queue> <job> 3 </job> <job> 1 </job> </queue>");
    }

    @Test
    void functionsTakeCellsAndCollectionsOfThem() {
        Workbench k = define("""
        configuration <k> $PGM:K </k>
                      <bank> <account multiplicity="*" type="Map"> <id> 0 </id> <sum> 0 </sum> </account> </bank>
        syntax Int ::= total(BankCell) [function] | worth(AccountCell) [function]
        rule total(<bank> A:AccountCell Rest </bank>) => worth(A) +Int total(<bank> Rest </bank>)
        rule total(<bank> .Bag </bank>) => 0
        rule worth(<account>... <sum> S </sum> ...</account>) => S
        syntax KItem ::= "go" | open(Int) | "count"
        rule go => open(1) ~> open(2) ~> count
        rule <k> open(I) => .K ...</k> (.Bag => <account> <id> I </id> <sum> I *Int 10 </sum> </account>)
        rule <k> count => total(<bank> All </bank>) ~> <id> 2 </id> in_keys(All) </k> <bank> All:AccountCellMap </bank>
        """);
        assertThat(k.value("go")).isEqualTo("30 ~> true");
    }

    @Test
    void oneRewriteCanCoverCellsWithDifferentParents() {
        Workbench k = define("""
        configuration <k> $PGM:K </k> <outer> <a> 1 </a> <b> 2 </b> </outer>
        rule <k> 0 </k> <a> A </a> => <k> A </k> <a> 5 </a>
        """);
        assertThat(k.state("0")).contains("<k> 1 ~> .K </k> <outer> <a> 5 </a> <b> 2 </b> </outer>");
    }

    @Test
    void configurationsComposeAcrossModules() {
        Workbench k = new Workbench(folder);
        k.kompile("t.k", """
        module PART imports INT
          configuration <part> <size> $SIZE:Int </size> <status exit=""> 1 </status> </part>
          rule <size> 3 </size> <status> 1 => 42 </status>
        endmodule
        module T imports PART
          configuration <k> $PGM:Int </k> <part/>
        endmodule
        """);
        assertThat(k.krun("0", "-cSIZE=3").code()).isEqualTo(42);
        assertThat(k.krun("0", "-cSIZE=4").code()).isEqualTo(1);
        assertThat(k.krun("0").err()).contains("-cSIZE=VALUE");
    }

    @Test
    void streamCellsReadAndWrite() {
        Workbench k = define("""
        configuration <k> $PGM:K </k> <in stream="stdin"> .List </in>
                      <out stream="stdout"> .List </out> <err stream="stderr"> .List </err>
        rule <k> N:Int => N -Int 1 </k> <in> ListItem(I:Int) => .List ...</in>
             <out>... .List => ListItem(I *Int I) ListItem(" ") </out> requires N >Int 0
        rule <k> 0 => .K </k> <err>... .List => ListItem("done") </err>
        """).typing("3\n  4\n");
        Workbench.Result result = k.krun("2", "--output", "none");
        assertThat(result.out()).isEqualTo("9 16 ");
        assertThat(result.err()).isEqualTo("done");
        assertThat(k.state("2", "--io", "off")).contains("#buffer ( \"9 16 \" ~> .K )");
        assertThat(k.state("3")).as("a run that awaits more input is stuck").contains("<k> 1 ~> .K </k>");
    }
}
