// The loop multiplies a and b by repeated addition.

requires "verification.k"

module PRODUCT-SPEC
  imports VERIFICATION

  claim [loop]:
    <k> while 0 < b { r := r + a; b := b - 1; } => .K ... </k>
    <store> a |-> A b |-> (B => 0) r |-> (R => R +Int A *Int B) </store>
    requires B >=Int 0

  claim [program]:
    <k> r := 0; while 0 < b { r := r + a; b := b - 1; } => .K </k>
    <store> a |-> A b |-> (B => 0) (.Map => r |-> A *Int B) </store>
    requires B >=Int 0
endmodule
