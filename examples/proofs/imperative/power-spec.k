// The loop raises b to the power n.

requires "verification.k"

module POWER-SPEC
  imports VERIFICATION

  claim [loop]:
    <k> while 0 < n { r := r * b; n := n - 1; } => .K ... </k>
    <store> b |-> B n |-> (N => 0) r |-> (R => R *Int pow(B, N)) </store>
    requires N >=Int 0

  claim [program]:
    <k> r := 1; while 0 < n { r := r * b; n := n - 1; } => .K </k>
    <store> b |-> B n |-> (N => 0) (.Map => r |-> pow(B, N)) </store>
    requires N >=Int 0
endmodule
