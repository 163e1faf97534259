// The function raises b to the power n.

requires "verification.k"

module POWER-SPEC
  imports VERIFICATION

  syntax Expr ::= "body" [macro]
  rule body => if n == 0 then 1 else b * f ( b, n - 1 )

  // A call whose arguments are bound gives the result, and leaves the caller's bindings as they were.
  claim [call]:
    <k> closure(.Ids, body, b |-> B:Int n |-> N:Int) ( .Exprs ) => pow(B, N) ... </k>
    <functions> ... f |-> closure((b, n), body, .Map) ... </functions>
    requires N >=Int 0

  claim [program]:
    <k> def f ( b, n ) = body ; f ( B:Int, N:Int ) => pow(B, N) </k>
    <env> .Map </env>
    <functions> .Map => ?_ </functions>
    requires N >=Int 0
endmodule
