// The function computes the greatest common divisor by repeated remainders.

requires "verification.k"

module GCD-SPEC
  imports VERIFICATION

  syntax Expr ::= "body" [macro]
  rule body => if b == 0 then a else f ( b, a % b )

  // A call whose arguments are bound gives the result, and leaves the caller's bindings as they were.
  claim [call]:
    <k> closure(.Ids, body, a |-> A:Int b |-> B:Int) ( .Exprs ) => euclid(A, B) ... </k>
    <functions> ... f |-> closure((a, b), body, .Map) ... </functions>
    requires A >Int 0 andBool B >=Int 0

  claim [program]:
    <k> def f ( a, b ) = body ; f ( A:Int, B:Int ) => euclid(A, B) </k>
    <env> .Map </env>
    <functions> .Map => ?_ </functions>
    requires A >Int 0 andBool B >=Int 0
endmodule
