// Unbounded integers. Bitwise operations see them in two's complement.

module UNSIGNED-INT-SYNTAX
  syntax Int [hook(INT.Int)]
  syntax Int ::= r"[0-9]+" [token, prec(2), prefer]
endmodule

module INT-SYNTAX
  imports UNSIGNED-INT-SYNTAX

  syntax Int ::= r"[\\+\\-]?[0-9]+" [token, prec(2), prefer]
endmodule

module INT-COMMON
  imports INT-SYNTAX
  imports private BOOL

  // /Int and %Int round the quotient toward zero. divInt and modInt keep the remainder non-negative.
  // Undefined: division by zero, a negative exponent, a negative shift.
  syntax Int ::= "~Int" Int          [function, total, hook(INT.not), symbol(~Int_)]
               > left:
                 Int "^Int" Int      [function, hook(INT.pow), symbol(_^Int_)]
               | Int "^%Int" Int Int [function, hook(INT.powmod), symbol(_^%Int__)]
               > left:
                 Int "*Int" Int      [function, total, hook(INT.mul), symbol(_*Int_), comm]
               | Int "/Int" Int      [function, hook(INT.tdiv), symbol(_/Int_)]
               | Int "%Int" Int      [function, hook(INT.tmod), symbol(_%Int_)]
               | Int "divInt" Int    [function, hook(INT.ediv), symbol(_divInt_)]
               | Int "modInt" Int    [function, hook(INT.emod), symbol(_modInt_)]
               > left:
                 Int "+Int" Int      [function, total, hook(INT.add), symbol(_+Int_), comm]
               | Int "-Int" Int      [function, total, hook(INT.sub), symbol(_-Int_)]
               > left:
                 Int "<<Int" Int     [function, hook(INT.shl), symbol(_<<Int_)]
               | Int ">>Int" Int     [function, hook(INT.shr), symbol(_>>Int_)]
               > left:
                 Int "&Int" Int      [function, total, hook(INT.and), symbol(_&Int_), comm]
               > left:
                 Int "xorInt" Int    [function, total, hook(INT.xor), symbol(_xorInt_), comm]
               > left:
                 Int "|Int" Int      [function, total, hook(INT.or), symbol(_|Int_), comm]

  syntax Int ::= absInt(Int)      [function, total, hook(INT.abs)]
               | minInt(Int, Int) [function, total, hook(INT.min)]
               | maxInt(Int, Int) [function, total, hook(INT.max)]
               | log2Int(Int)     [function, hook(INT.log2)]

  // The `length` bits from bit `index` upward, read without and with a sign.
  syntax Int ::= bitRangeInt(Int, index: Int, length: Int)           [function, hook(INT.bitRange)]
               | signExtendBitRangeInt(Int, index: Int, length: Int) [function, hook(INT.signExtendBitRange)]

  syntax Bool ::= Int "==Int" Int      [function, total, hook(INT.eq), symbol(_==Int_), comm]
                | Int "=/=Int" Int     [function, total, hook(INT.ne), symbol(_=/=Int_), comm]
                | Int "<Int" Int       [function, total, hook(INT.lt), symbol(_<Int_)]
                | Int "<=Int" Int      [function, total, hook(INT.le), symbol(_<=Int_)]
                | Int ">Int" Int       [function, total, hook(INT.gt), symbol(_>Int_)]
                | Int ">=Int" Int      [function, total, hook(INT.ge), symbol(_>=Int_)]
                | Int "dividesInt" Int [function]

  // A pseudo-random number below the argument, and the seed of the generator.
  syntax Int ::= randInt(Int)  [function, impure, hook(INT.rand)]
  syntax K   ::= srandInt(Int) [function, impure, hook(INT.srand)]
endmodule

module INT
  imports INT-COMMON
  imports INT-SYMBOLIC
  imports private BOOL
  imports private K-EQUAL

  rule Divisor:Int dividesInt N:Int => 0 ==Int N %Int Divisor

  syntax Int ::= freshInt(Int) [function, total, freshGenerator, private]
  rule freshInt(Counter:Int) => Counter
endmodule

// Definitions import these three for lemmas, which the prover does not need.
module INT-SYMBOLIC [symbolic]
  imports INT-SYMBOLIC-KORE
endmodule

module INT-SYMBOLIC-KORE [symbolic]
  imports INT-COMMON
  imports ML-SYNTAX
endmodule

module INT-KORE [symbolic]
  imports INT-COMMON
endmodule
