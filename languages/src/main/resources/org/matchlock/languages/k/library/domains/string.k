// Sequences of Unicode code points. Positions count from zero.

module STRING-SYNTAX
  syntax String [hook(STRING.String)]
  syntax String
    ::= r"\\\"([^\\\"\\\\\\n\\r]|\\\\([\\\"\\\\fnrt]|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}))*\\\"" [token]
endmodule

module STRING-COMMON
  imports STRING-SYNTAX
  imports private BOOL
  imports private FLOAT-SYNTAX
  imports private INT
  imports private K-EQUAL

  syntax String ::= String "+String" String [function, total, hook(STRING.concat), left]
  syntax Int    ::= lengthString(String)    [function, total, hook(STRING.length)]

  // From startIndex up to, but without, endIndex. Positions outside the string contribute nothing.
  syntax String ::= substrString(String, startIndex: Int, endIndex: Int) [function, total, hook(STRING.substr)]

  // Dictionary order by code point.
  syntax Bool ::= String "==String" String  [function, total, hook(STRING.eq), comm]
                | String "=/=String" String [function, total, hook(STRING.ne), comm]
                | String "<String" String   [function, total, hook(STRING.lt)]
                | String "<=String" String  [function, total, hook(STRING.le)]
                | String ">String" String   [function, total, hook(STRING.gt)]
                | String ">=String" String  [function, total, hook(STRING.ge)]

  // The first match at or after `index`, or for rfind the last at or before it. -1 means none.
  syntax Int ::= findString(haystack: String, needle: String, index: Int)  [function, hook(STRING.find)]
               | rfindString(haystack: String, needle: String, index: Int) [function, hook(STRING.rfind)]
               | findChar(haystack: String, needles: String, index: Int)   [function, hook(STRING.findChar)]
               | rfindChar(haystack: String, needles: String, index: Int)  [function, hook(STRING.rfindChar)]

  // Occurrences are taken from the left, and do not overlap.
  syntax Int ::= countAllOccurrences(haystack: String, needle: String) [function, total, hook(STRING.countAllOccurrences)]
  syntax String
    ::= replace(haystack: String, needle: String, replacement: String, times: Int) [function, hook(STRING.replace)]
      | replaceAll(haystack: String, needle: String, replacement: String)   [function, total, hook(STRING.replaceAll)]
      | replaceFirst(haystack: String, needle: String, replacement: String) [function, total, hook(STRING.replaceFirst)]

  // A character is a string of length one.
  syntax Int    ::= ordChar(String)            [function, hook(STRING.ord)]
  syntax String ::= chrChar(Int)               [function, hook(STRING.chr)]
                  | categoryChar(String)       [function, hook(STRING.category)]
                  | directionalityChar(String) [function, hook(STRING.directionality)]

  syntax String ::= Bool2String(Bool)                   [function, total, hook(STRING.bool2string)]
                  | Int2String(Int)                     [function, total, hook(STRING.int2string)]
                  | Base2String(Int, base: Int)         [function, hook(STRING.base2string)]
                  | Float2String(Float)                 [function, total, hook(STRING.float2string)]
                  | Float2String(Float, format: String) [function, hook(STRING.floatFormat), symbol(FloatFormat)]

  // Undefined on malformed text.
  syntax Bool  ::= String2Bool(String)            [function, hook(STRING.string2bool)]
  syntax Int   ::= String2Int(String)             [function, hook(STRING.string2int)]
                 | String2Base(String, base: Int) [function, hook(STRING.string2base)]
  syntax Float ::= String2Float(String)           [function, hook(STRING.string2float)]

  syntax String ::= "newUUID" [function, impure, hook(STRING.uuid)]
endmodule

module STRING
  imports STRING-COMMON
endmodule

// Definitions import this for lemmas, which the prover does not need.
module STRING-KORE [symbolic]
  imports STRING-COMMON
endmodule
