requires "../../k/functional/functional.md"
requires "../arithmetic.k"

module VERIFICATION
  imports FUNCTIONAL
  imports ARITHMETIC
endmodule
