package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each line of a definition here that ends in a comment must draw a message with those words, and no other line any. */
class WellFormednessTest {
    @TempDir
    Path folder;

    @Test
    void attributes() {
        check("""
                syntax A ::= "a" [fucntion]                 // did you mean 'function'?
                           | "b" [arithmetic]               // write group(arithmetic)
                           | "c" [owise]                    // belongs on a rule, not on a production
                           | "d" [hook]                     // needs an argument
                           | "e" [function(1)]              // takes no argument
                           | "f" [group(Upper)]             // a group's name
                           | "g" [group(fine, also-fine), prefer]
                rule g => g [priority(soon)]                // needs a whole number
                rule g => g [simplification, owise]         // exclude each other
                rule g => g [macro]                         // belongs on a production
                rule g => g [label(two words)]              // white space
                """);
    }

    @Test
    void productions() {
        check("""
                syntax A ::= "(" Int ")" [bracket]          // of its own sort A
                           | A "+" Int [left]               // cannot be this production's right argument
                           | A "-" Int [right]
                           | c(A) [total]                   // only a function
                           | "l" Id A [binder]              // must be a KVar
                           | s(A, K) [strict]               // argument 2 is strict
                           | t(A, K) [strict(1)]
                           | "x" [format(%2)]               // items are %1 to %1
                           | "y" [format(%1 %)]             // lone %
                           | "z" [colors(red, blue)]        // needs 1
                           | r"q+" "!"                      // cannot be printed
                           | u() [terminator-symbol(end)]   // has a terminator
                           | v() [symbol(v), klabel(w)]     // remove 'klabel'
                syntax Int ::= add(Int, String) [function, hook(INT.add)]   // has sort Int, not String
                syntax Bool ::= size(Int) [function, hook(INT.abs)]         // gives Int, not Bool
                syntax Word ::= r"[α-ω]+" [token]           // only ASCII in a range
                              | r"[αω-]+" [token]
                              | r"(a" [token]               // a ')' is missing
                              | r"{Nowhere}" [token]        // {Nowhere} is not defined
                syntax lexical Start = r"^a"                // cannot start with ^
                syntax #Layout ::= "--" Word                // one regular expression
                syntax KResult
                """);
    }

    @Test
    void theDefinitionAsAWhole() {
        check("""
                configuration <k> level() </k>              // reads the configuration
                              <a exit=""> 0 </a>
                              <b exit=""> 0 </b>            // already has the attribute 'exit'
                syntax Int ::= level() [function] | another(Int) [function, freshGenerator]  // already has a fresh generator
                syntax KItem ::= m(Map) | l(List)
                syntax Digits
                rule [[ level() => N ]] <a> N </a>
                rule isDigits(0) => level() >Int 0          // must not depend on the configuration
                rule m(A:Map B:Map) => A ~> B               // at most one variable
                rule l(_:List ListItem(1) _:List) => .K     // at most one variable
                rule m(another(X) |-> 1) => X               // X must also be matched
                rule m(X |-> 1 another(X) |-> 2) => X
                """);
    }

    @Test
    void sortsAndNames() {
        check("""
                syntax A ::= a(Bytes)                       // import BYTES-SYNTAX
                           | b(Strng)                       // did you mean 'String'?
                           | c(MInt{8})                     // add 'syntax MInt{8}'
                syntax Int ::= "zero"                       // takes no new constructors
                syntax Id ::= name(Int)                     // a sort of tokens
                syntax Id ::= "main" [token]
                syntax B ::= C                              // cycle of subsorts
                syntax C ::= B                              // cycle of subsorts
                syntax L ::= List{Int, ","}
                syntax L ::= List{Int, ";"}                 // already a list
                syntax M ::= List{M, ","}                   // cannot have itself
                syntax D ::= "d" [symbol(same), group(one)]
                           | "e" [symbol(same)]             // already names
                syntax left onne                            // did you mean 'one'?
                syntax E ::= E "*" E [group(times)]         // binds tighter than itself
                syntax priority times > times
                rule [twice]: d => d                        // used again on line 18
                rule [twice]: e => d                        // already used on line 17
                """);
    }

    @Test
    void rewritesAndPatterns() {
        check("""
                syntax KItem ::= p(Int) | q(Map) | c(KItem, KItem)
                syntax Int ::= f(Int) [function]
                syntax KResult ::= Int
                rule p(1)                                   // must rewrite something
                rule p(1 => 2) => .K                        // inside another rewrite
                rule p(X) => p(1 #as X)                     // cannot stand on the right
                rule p(1 #as 2) => .K                       // must be a variable
                rule p(X) => #fun(1)(X)                     // the body of #fun
                rule p(f(X)) => X                           // the function 'f(_)' cannot be matched
                rule f(X +Int 1) => X                       // or mark this rule 'simplification'
                rule f(X +Int 1) => X [simplification]
                rule c(X, q(f(X) |-> V _:Map)) => V
                rule p(#let X = 1 #in X) => .K              // compute a value
                rule [[ p(1) => .K ]] <k> _ </k>            // only a function's rule
                context c(1, _)                             // the variable HOLE
                context c(HOLE, 1 => 2)                     // which must rewrite HOLE
                """);
    }

    @Test
    void variablesAndEquations() {
        check("""
                syntax KItem ::= p(Int)
                syntax Int ::= f(Int) [function] | g(Int) [function] | m(Int) [macro]
                rule p(Value) => Vlaue                      // did you mean 'Value'?
                rule p(1) => p(_)                           // write ?_
                rule p(2) => p(Y) [unboundVariables(Y)]
                rule p(X) => #let Y = X #in p(Y)
                rule p(X) => (#let Y = X #in p(Y)) ~> Y     // Y is not bound
                rule p(?X) => .K                            // only on the right
                rule p(3) => p(?X)                          // --backend haskell
                rule p(_X) => _X                            // says that it is unused
                rule p(4) => .K [simplification]            // a function or a logical connective
                rule f(0) => 0 [concrete]                   // either all rules
                rule f(X) => X [owise]
                rule g(X) => X [simplification, concrete(Y)]            // not a variable of this rule
                rule g(X) => X [simplification, concrete, symbolic(X)]  // both concrete and symbolic
                rule g(X) => X [simplification, smt-lemma]  // needs 'smtlib'
                rule m(X) => X requires X >Int 0            // can only test sorts
                """);
    }

    @Test
    void aRegularExpressionHasOnePrecedence() {
        check("syntax Digits ::= r\"[0-9]+\" [token] // with prec(2)\n");
    }

    @Test
    void afterMacroExpansion() {
        check("""
                syntax KItem ::= p(Int)
                syntax Int ::= m(Int) [macro]
                rule m(0) => 0
                rule p(0) => p(m(1))                        // no rule of the macro
                rule p(1) => p(1 /Int (m(0) *Int 2))        // undefined on these constants
                rule p(2) => p(2 ^Int 1000000000000)
                """);
    }

    @Test
    void warnings() {
        check("""
                syntax Tree ::= "leaf" | node(Tree, Tree)
                              | "old" [deprecated, function]
                              | "spare" [function]                      // [unused-symbol]
                              | "kept" [function, unused]
                              | "only" [overload(alone), unused, function]  // [singleton-overload]
                syntax Int ::= height(Tree) [function, total]           // no rule matches height ( node ( node ( _ , _ ) , _ ) )
                             | flip(Bool) [function, total]
                rule height(leaf) => 0
                rule height(node(leaf, Right)) => 1                     // write _Right [unused-var]
                rule flip(true) => height(old)                          // [deprecated-symbol]
                rule flip(false) => 1
                rule flip(_) => 2 [owise]                               // [useless-rule]
                """, "-w", "all", "-w2e");
    }

    private void check(String sentences, String... flags) {
        Workbench bench = new Workbench(folder);
        String file = bench.file("t.k", "module T imports DOMAINS " + sentences + "endmodule");
        List<String> arguments = List.of(file, "-o", bench.path("t-kompiled"), "--syntax-module", "T");
        Workbench.Result result =
                bench.call(new Kompile(), arguments, flags.length == 0 ? new String[] {"-w", "none"} : flags);
        assertThat(result.code()).as(result.err()).isEqualTo(KCommand.BAD_INPUT);
        List<String> lines = sentences.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String place = "t.k:" + (i + 1) + ":";
            List<String> messages = result.err()
                    .lines()
                    .filter(line -> line.matches(".*" + place + "\\d+: .*"))
                    .toList();
            int comment = lines.get(i).indexOf("// ");
            if (comment < 0) {
                assertThat(messages).as(lines.get(i)).isEmpty();
            } else {
                assertThat(String.join("\n", messages))
                        .as(result.err())
                        .contains(lines.get(i).substring(comment + 3));
            }
        }
    }
}
