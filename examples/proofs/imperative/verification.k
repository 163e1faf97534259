requires "../../k/imperative/imperative.k"
requires "../arithmetic.k"

module VERIFICATION
  imports IMPERATIVE
  imports ARITHMETIC
endmodule
