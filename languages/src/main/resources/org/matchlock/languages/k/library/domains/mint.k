// Integers of a fixed width, which wrap around. In an operation's name, `s` means signed and `u` unsigned.

module MINT-SYNTAX
  // 255p8 and -1p8 are the same element of MInt{8}.
  syntax {Width} MInt{Width} [hook(MINT.MInt)]
  syntax {Width} MInt{Width} ::= r"[\\+\\-]?[0-9]+[pP][0-9]+" [token, prec(2), hook(MINT.literal)]
endmodule

module MINT
  imports MINT-SYNTAX
  imports private BOOL
  imports private BYTES
  imports private INT

  // >>aMInt shifts in copies of the sign bit, and >>lMInt zeros.
  syntax {Width} MInt{Width} ::= "--MInt" MInt{Width}              [function, total, hook(MINT.neg)]
                               | "~MInt" MInt{Width}               [function, total, hook(MINT.not)]
                               > left:
                                 MInt{Width} "^MInt" MInt{Width}   [function, total, hook(MINT.pow)]
                               | MInt{Width} "*MInt" MInt{Width}   [function, total, hook(MINT.mul)]
                               | MInt{Width} "/sMInt" MInt{Width}  [function, hook(MINT.sdiv)]
                               | MInt{Width} "/uMInt" MInt{Width}  [function, hook(MINT.udiv)]
                               | MInt{Width} "%sMInt" MInt{Width}  [function, hook(MINT.srem)]
                               | MInt{Width} "%uMInt" MInt{Width}  [function, hook(MINT.urem)]
                               > left:
                                 MInt{Width} "+MInt" MInt{Width}   [function, total, hook(MINT.add)]
                               | MInt{Width} "-MInt" MInt{Width}   [function, total, hook(MINT.sub)]
                               > left:
                                 MInt{Width} "<<MInt" MInt{Width}  [function, hook(MINT.shl)]
                               | MInt{Width} ">>aMInt" MInt{Width} [function, hook(MINT.ashr)]
                               | MInt{Width} ">>lMInt" MInt{Width} [function, hook(MINT.lshr)]
                               > left:
                                 MInt{Width} "&MInt" MInt{Width}   [function, total, hook(MINT.and)]
                               > left:
                                 MInt{Width} "xorMInt" MInt{Width} [function, total, hook(MINT.xor)]
                               > left:
                                 MInt{Width} "|MInt" MInt{Width}   [function, total, hook(MINT.or)]

  syntax {Width} Bool ::= MInt{Width} "==MInt" MInt{Width}  [function, total, hook(MINT.eq)]
                        | MInt{Width} "=/=MInt" MInt{Width} [function, total, hook(MINT.ne)]
                        | MInt{Width} "<sMInt" MInt{Width}  [function, total, hook(MINT.slt)]
                        | MInt{Width} "<=sMInt" MInt{Width} [function, total, hook(MINT.sle)]
                        | MInt{Width} ">sMInt" MInt{Width}  [function, total, hook(MINT.sgt)]
                        | MInt{Width} ">=sMInt" MInt{Width} [function, total, hook(MINT.sge)]
                        | MInt{Width} "<uMInt" MInt{Width}  [function, total, hook(MINT.ult)]
                        | MInt{Width} "<=uMInt" MInt{Width} [function, total, hook(MINT.ule)]
                        | MInt{Width} ">uMInt" MInt{Width}  [function, total, hook(MINT.ugt)]
                        | MInt{Width} ">=uMInt" MInt{Width} [function, total, hook(MINT.uge)]

  syntax {Width} MInt{Width} ::= sMinMInt(MInt{Width}, MInt{Width}) [function, total, hook(MINT.smin)]
                               | sMaxMInt(MInt{Width}, MInt{Width}) [function, total, hook(MINT.smax)]
                               | uMinMInt(MInt{Width}, MInt{Width}) [function, total, hook(MINT.umin)]
                               | uMaxMInt(MInt{Width}, MInt{Width}) [function, total, hook(MINT.umax)]

  // The context decides the width of a result. Bytes are big-endian.
  syntax {Width} Int         ::= bitwidthMInt(MInt{Width})  [function, total, hook(MINT.bitwidth)]
                               | MInt2Signed(MInt{Width})   [function, total, hook(MINT.svalue)]
                               | MInt2Unsigned(MInt{Width}) [function, total, hook(MINT.uvalue)]
  syntax {Width} Bytes       ::= MInt2Bytes(MInt{Width})    [function, total, hook(MINT.MInt2bytes)]
  syntax {Width} MInt{Width} ::= Int2MInt(Int)              [function, total, hook(MINT.integer)]
                               | Bytes2MInt(Bytes)          [function, total, hook(MINT.bytes2MInt)]

  // Both drop high bits to narrow. To widen, the first adds zeros and the second copies of the sign bit.
  syntax {Width1, Width2} MInt{Width1} ::= roundMInt(MInt{Width2})      [function, total, hook(MINT.round)]
                                         | signExtendMInt(MInt{Width2}) [function, total, hook(MINT.sext)]

  // The range of each width, and whether an integer lies outside it.
  syntax Int  ::= uminMInt(Int) [function] | umaxMInt(Int) [function]
                | sminMInt(Int) [function] | smaxMInt(Int) [function]
  syntax Bool ::= uoverflowMInt(width: Int, Int) [function] | soverflowMInt(width: Int, Int) [function]

  rule uminMInt(_) => 0
  rule umaxMInt(Bits) => 2 ^Int Bits -Int 1
  rule smaxMInt(Bits) => umaxMInt(Bits -Int 1)
  rule sminMInt(Bits) => -1 -Int smaxMInt(Bits)
  rule uoverflowMInt(Bits, N) => notBool (0 <=Int N andBool N <=Int umaxMInt(Bits))
  rule soverflowMInt(Bits, N) => uoverflowMInt(Bits, N -Int sminMInt(Bits))
endmodule
