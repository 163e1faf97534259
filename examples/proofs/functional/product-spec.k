// The function multiplies a and b by repeated addition.

requires "verification.k"

module PRODUCT-SPEC
  imports VERIFICATION

  syntax Expr ::= "body" [macro]
  rule body => if b == 0 then 0 else a + f ( a, b - 1 )

  // A call whose arguments are bound gives the result, and leaves the caller's bindings as they were.
  claim [call]:
    <k> closure(.Ids, body, a |-> A:Int b |-> B:Int) ( .Exprs ) => A *Int B ... </k>
    <functions> ... f |-> closure((a, b), body, .Map) ... </functions>
    requires B >=Int 0

  claim [program]:
    <k> def f ( a, b ) = body ; f ( A:Int, B:Int ) => A *Int B </k>
    <env> .Map </env>
    <functions> .Map => ?_ </functions>
    requires B >=Int 0
endmodule
