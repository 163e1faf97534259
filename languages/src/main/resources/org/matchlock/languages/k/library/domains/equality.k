// Equality of arbitrary terms, and the conditional.

module K-EQUAL-SYNTAX
  imports private BASIC-K
  imports private BOOL

  syntax Bool ::= left:
                  K "==K" K  [function, total, hook(KEQUAL.eq), symbol(_==K_),  comm, group(equalEqualK)]
                | K "=/=K" K [function, total, hook(KEQUAL.ne), symbol(_=/=K_), comm, group(notEqualEqualK)]
  syntax priority equalEqualK notEqualEqualK > boolOperation mlOp

  // A run evaluates only the branch that it takes.
  syntax {Sort} Sort ::= "#if" Bool "#then" Sort "#else" Sort "#fi" [function, total, hook(KEQUAL.ite), symbol(ite)]
endmodule

module K-EQUAL
  imports K-EQUAL-SYNTAX
  imports private BOOL
endmodule

// Definitions import this for lemmas, which the prover does not need.
module K-EQUAL-KORE [symbolic]
  imports K-EQUAL-SYNTAX
endmodule
