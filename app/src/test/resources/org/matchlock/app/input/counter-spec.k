// The counter moves on by one.
requires "counter.k"

module COUNTER-SPEC
  imports COUNTER
  claim [step]: <k> next - 0 => N </k> <count> N => N +Int 1 </count>
endmodule
