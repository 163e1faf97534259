// This claim is false: the loop stops one round early.

requires "verification.k"

module WRONG-SUM-SPEC
  imports VERIFICATION

  claim [loop]:
    <k> while 1 < n { r := r + n; n := n - 1; } => .K ... </k>
    <store> n |-> (N => ?_) r |-> (R => R +Int N *Int (N +Int 1) /Int 2) </store>
    requires N >=Int 0
endmodule
