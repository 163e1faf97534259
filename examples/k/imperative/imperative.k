// A language of assignments and loops over unbounded integers. A program's result is its store.

module IMPERATIVE-SYNTAX
  imports DOMAINS-SYNTAX

  syntax Expr ::= Int | Bool | Id
                | "(" Expr ")"    [bracket]
                > "-" Expr        [strict]
                > left:
                  Expr "*" Expr   [seqstrict]
                | Expr "/" Expr   [seqstrict]
                | Expr "%" Expr   [seqstrict]
                > left:
                  Expr "+" Expr   [seqstrict]
                | Expr "-" Expr   [seqstrict]
                > non-assoc:
                  Expr "<" Expr   [seqstrict]
                | Expr "<=" Expr  [seqstrict]
                | Expr "==" Expr  [seqstrict]
                | Expr "!=" Expr  [seqstrict]
                > "not" Expr      [strict]
                > Expr "and" Expr [strict(1), left]
                > Expr "or" Expr  [strict(1), left]

  syntax Stmt ::= Id ":=" Expr ";"             [strict(2)]
                | "if" Expr Block "else" Block [strict(1)]
                | "if" Expr Block
                | "while" Expr Block

  syntax Block ::= "{" Stmts "}"
  syntax Stmts ::= List{Stmt, ""}
endmodule

module IMPERATIVE
  imports IMPERATIVE-SYNTAX
  imports BOOL
  imports INT
  imports MAP

  configuration <k> $PGM:Stmts </k>
                <store> .Map </store>

  syntax KResult ::= Int | Bool

  // A run gets stuck on a variable that has no value, and on division by zero.
  rule [read]: <k> X:Id => V ... </k>
               <store> ... X |-> V:Int ... </store>

  rule - A:Int => 0 -Int A
  rule A:Int * B:Int => A *Int B
  rule A:Int / B:Int => A /Int B requires B =/=Int 0
  rule A:Int % B:Int => A %Int B requires B =/=Int 0
  rule A:Int + B:Int => A +Int B
  rule A:Int - B:Int => A -Int B

  rule A:Int < B:Int => A <Int B
  rule A:Int <= B:Int => A <=Int B
  rule A:Int == B:Int => A ==Int B
  rule A:Int != B:Int => A =/=Int B

  rule not B:Bool => notBool B
  rule true and E => E
  rule false and _ => false
  rule true or _ => true
  rule false or E => E

  rule [assign]: <k> X := V:Int ; => .K ... </k>
                 <store> Store => Store [ X <- V ] </store>

  rule [then]: if true Then else _ => Then
  rule [else]: if false _ else Else => Else
  rule if Test Then => if Test Then else { .Stmts }

  // The loop comes back to the front of <k> unchanged, which is where a claim about it can apply.
  syntax KItem ::= repeat(Expr, Stmt, Block) [strict(1)]
  rule [test]: while Test Body => repeat(Test, while Test Body, Body)
  rule [repeat]: repeat(true, Loop, Body) => Body ~> Loop
  rule [leave]: repeat(false, _, _) => .K

  rule { Body } => Body
  rule .Stmts => .K
  rule First:Stmt Rest:Stmts => First ~> Rest
endmodule
