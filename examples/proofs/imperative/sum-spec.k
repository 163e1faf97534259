// The loop adds the numbers from 1 to n.

requires "verification.k"

module SUM-SPEC
  imports VERIFICATION

  claim [loop]:
    <k> while 0 < n { r := r + n; n := n - 1; } => .K ... </k>
    <store> n |-> (N => 0) r |-> (R => R +Int N *Int (N +Int 1) /Int 2) </store>
    requires N >=Int 0

  claim [program]:
    <k> r := 0; while 0 < n { r := r + n; n := n - 1; } => .K </k>
    <store> n |-> (N => 0) (.Map => r |-> N *Int (N +Int 1) /Int 2) </store>
    requires N >=Int 0
endmodule
