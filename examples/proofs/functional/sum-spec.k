// The function adds the numbers from 1 to n.

requires "verification.k"

module SUM-SPEC
  imports VERIFICATION

  syntax Expr ::= "body" [macro]
  rule body => if n == 0 then 0 else n + f ( n - 1 )

  // A call whose arguments are bound gives the result, and leaves the caller's bindings as they were.
  claim [call]:
    <k> closure(.Ids, body, n |-> N:Int) ( .Exprs ) => N *Int (N +Int 1) /Int 2 ... </k>
    <functions> ... f |-> closure((n, .Ids), body, .Map) ... </functions>
    requires N >=Int 0

  claim [program]:
    <k> def f ( n, .Ids ) = body ; f ( N:Int ) => N *Int (N +Int 1) /Int 2 </k>
    <env> .Map </env>
    <functions> .Map => ?_ </functions>
    requires N >=Int 0
endmodule
