// Finite sets. Juxtaposition joins two that share no element, and may be used in patterns; |Set joins any two.

module SET
  imports private BASIC-K
  imports private INT-SYNTAX

  syntax Set [hook(SET.Set)]
  syntax Set ::= ".Set"         [function, total, hook(SET.unit), symbol(.Set)]
               | SetItem(KItem) [function, total, hook(SET.element), symbol(SetItem), injective]
               | Set Set        [function, hook(SET.concat), symbol(_Set_), left, format(%1%n%2),
                                 assoc, comm, idem, unit(.Set), element(SetItem)]

  syntax Set ::= Set "|Set" Set         [function, total, hook(SET.union), comm, left]
               | Set "-Set" Set         [function, total, hook(SET.difference), symbol(Set:difference)]
               | intersectSet(Set, Set) [function, total, hook(SET.intersection), comm]

  syntax Bool ::= KItem "in" Set  [function, total, hook(SET.in), symbol(Set:in)]
                | Set "<=Set" Set [function, total, hook(SET.inclusion)]
  syntax Int  ::= size(Set)       [function, total, hook(SET.size)]

  // Some element, the same for equal sets.
  syntax KItem ::= choice(Set) [function, hook(SET.choice), symbol(Set:choice)]
endmodule

// Definitions import these two for lemmas, which the prover does not need.
module SET-SYMBOLIC
  imports SET-KORE-SYMBOLIC
endmodule

module SET-KORE-SYMBOLIC [symbolic]
  imports SET
  imports private BOOL
  imports private K-EQUAL
endmodule
