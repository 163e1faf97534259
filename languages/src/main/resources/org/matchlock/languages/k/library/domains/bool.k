// Truth values as data. `{B #Equals true}` turns one into a predicate of the logic.

module SORT-BOOL
  syntax Bool [hook(BOOL.Bool)]
endmodule

module BOOL-SYNTAX
  imports SORT-BOOL

  syntax Bool ::= "true" [token] | "false" [token]
endmodule

module BOOL-COMMON
  imports BOOL-SYNTAX
  imports private BASIC-K

  // A run skips the right side of andThenBool and orElseBool when the left side decides.
  syntax Bool
    ::= "notBool" Bool          [function, total, hook(BOOL.not),     symbol(notBool_),      group(boolOperation)]
      > Bool "andBool" Bool     [function, total, hook(BOOL.and),     symbol(_andBool_),     group(boolOperation), left]
      | Bool "andThenBool" Bool [function, total, hook(BOOL.andThen), symbol(_andThenBool_), group(boolOperation), left]
      | Bool "orBool" Bool      [function, total, hook(BOOL.or),      symbol(_orBool_),      group(boolOperation), left]
      | Bool "orElseBool" Bool  [function, total, hook(BOOL.orElse),  symbol(_orElseBool_),  group(boolOperation), left]
      | Bool "xorBool" Bool     [function, total, hook(BOOL.xor),     symbol(_xorBool_),     group(boolOperation), left]
      | Bool "impliesBool" Bool [function, total, hook(BOOL.implies), symbol(_impliesBool_), group(boolOperation), left]
      > left:
        Bool "==Bool" Bool      [function, total, hook(BOOL.eq), symbol(_==Bool_),  comm]
      | Bool "=/=Bool" Bool     [function, total, hook(BOOL.ne), symbol(_=/=Bool_), comm]
endmodule

module BOOL
  imports BOOL-COMMON
endmodule

// Definitions import this for lemmas, which the prover does not need.
module BOOL-KORE [symbolic]
  imports BOOL-COMMON
endmodule
