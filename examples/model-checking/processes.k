// Named processes that share integer variables. Each statement is one atomic step.

module PROCESSES-SYNTAX
  imports UNSIGNED-INT-SYNTAX
  imports ID-SYNTAX

  syntax Exp  ::= Int | Id
                > left: Exp "+" Exp | Exp "-" Exp
  syntax Test ::= Exp "==" Exp
                > left: Test "or" Test

  syntax Stmt ::= Id ":=" Exp ";"
                | "await" Test ";"
                | "lock" Id ";"
                | "unlock" Id ";"
                | "at" Id ";"               // does nothing, but formulas can see it
                | "loop" "{" Stmts "}"
  syntax Stmts ::= List{Stmt, ""}

  syntax Process ::= "process" Id "{" Stmts "}"
  syntax Program ::= List{Process, ""}
endmodule

module PROCESSES
  imports PROCESSES-SYNTAX
  imports BOOL
  imports INT
  imports MAP
  imports BUILTIN-ID-TOKENS

  // Lets the patterns in formulas mention a program's names.
  syntax Id ::= #LowerId [token]

  configuration <start> $PGM:Program </start>
                <processes>
                  <process multiplicity="*" type="Map">
                    <name> .K </name>
                    <k> .K </k>
                  </process>
                </processes>
                <store> .Map </store>

  // Variables start at zero.
  syntax Int ::= value(Exp, Map) [function]
  rule value(I:Int, _) => I
  rule value(X:Id, M)  => {M[X] orDefault 0}:>Int
  rule value(A + B, M) => value(A, M) +Int value(B, M)
  rule value(A - B, M) => value(A, M) -Int value(B, M)

  syntax Bool ::= holds(Test, Map) [function]
  rule holds(A == B, M) => value(A, M) ==Int value(B, M)
  rule holds(A or B, M) => holds(A, M) orBool holds(B, M)

  syntax K ::= steps(Stmts) [function]
  rule steps(.Stmts)          => .K
  rule steps(S:Stmt Ss:Stmts) => S ~> steps(Ss)

  // All processes start before any of them moves.
  rule [spawn]: <start> process P { Ss } Rest => Rest </start>
                (.Bag => <process> <name> P </name> <k> steps(Ss) </k> </process>)
    [priority(40)]

  rule [assign]: <k> X := E ; => .K ...</k> <store> M => M[X <- value(E, M)] </store>
  rule [await]:  <k> await T ; => .K ...</k> <store> M </store> requires holds(T, M)
  rule [lock]:   <k> lock X ; => .K ...</k> <store> M => M[X <- 1] </store> requires value(X, M) ==Int 0
  rule [unlock]: <k> unlock X ; => .K ...</k> <store> M => M[X <- 0] </store>
  rule [pass]:   <k> at _ ; => .K ...</k>
  rule [repeat]: <k> loop { Ss } => steps(Ss) ~> loop { Ss } ...</k>
  rule [exit]:   <process>... <k> .K </k> ...</process> => .Bag
endmodule
