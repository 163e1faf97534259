// Repeated remainders leave the greatest common divisor in a, and it is positive.

requires "verification.k"

module GCD-SPEC
  imports VERIFICATION

  claim [loop]:
    <k> while b != 0 { t := a % b; a := b; b := t; } => .K ... </k>
    <store> a |-> (A => euclid(A, B)) b |-> (B => 0) t |-> (_ => ?_) </store>
    requires A >Int 0 andBool B >=Int 0
    ensures euclid(A, B) >Int 0
endmodule
