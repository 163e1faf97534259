// The functions and program names that the example claims use.

module ARITHMETIC
  imports BOOL
  imports ID-SYNTAX
  imports INT

  syntax Int ::= pow(Int, Int) [function, total]
  rule pow(_, E) => 1 requires E <=Int 0
  rule pow(B, E) => B *Int pow(B, E -Int 1) requires E >Int 0

  syntax Int ::= euclid(Int, Int) [function, total]
  rule euclid(A, B) => A requires B ==Int 0
  rule euclid(A, B) => euclid(B, A %Int B) requires B =/=Int 0

  // In a rule, a lower-case word is a name of the program only if it is declared as one.
  syntax Id ::= "a" [token] | "b" [token] | "n" [token] | "r" [token] | "t" [token] | "f" [token]
endmodule
