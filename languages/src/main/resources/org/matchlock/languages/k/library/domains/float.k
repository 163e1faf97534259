// IEEE 754 binary numbers of any format. Every operation rounds to nearest, ties to even.

module FLOAT-SYNTAX
  // The suffix pNxM gives N bits of precision and M of exponent. `f` is p24x8; `d`, or none, is p53x11.
  syntax Float [hook(FLOAT.Float)]
  syntax Float
    ::= r"([\\+\\-]?[0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][\\+\\-]?[0-9]+)?([dDfF]|[pP][0-9]+[xX][0-9]+)?" [token, prec(1)]
      | r"([\\+\\-]?Infinity|NaN)([dDfF]|[pP][0-9]+[xX][0-9]+)?"                                       [token, prec(3)]
endmodule

module FLOAT
  imports FLOAT-SYNTAX
  imports private BOOL
  imports private INT-SYNTAX

  // A result has the format of the first argument.
  syntax Float ::= "--Float" Float      [function, total, hook(FLOAT.neg)]
                 > left:
                   Float "^Float" Float [function, hook(FLOAT.pow)]
                 > left:
                   Float "*Float" Float [function, hook(FLOAT.mul)]
                 | Float "/Float" Float [function, hook(FLOAT.div)]
                 | Float "%Float" Float [function, hook(FLOAT.rem)]
                 > left:
                   Float "+Float" Float [function, hook(FLOAT.add)]
                 | Float "-Float" Float [function, hook(FLOAT.sub)]

  // Unlike ==K, these identify the two zeros and leave NaN unordered.
  syntax Bool ::= Float "==Float" Float  [function, hook(FLOAT.eq), symbol(_==Float_), comm]
                | Float "=/=Float" Float [function, hook(FLOAT.ne), comm]
                | Float "<Float" Float   [function, hook(FLOAT.lt)]
                | Float "<=Float" Float  [function, hook(FLOAT.le)]
                | Float ">Float" Float   [function, hook(FLOAT.gt)]
                | Float ">=Float" Float  [function, hook(FLOAT.ge)]

  syntax Bool ::= isInfinite(Float) [function, total, hook(FLOAT.isInfinite)]
                | isNaN(Float)      [function, total, hook(FLOAT.isNaN)]
                | signFloat(Float)  [function, total, hook(FLOAT.sign)]

  syntax Int ::= exponentBitsFloat(Float) [function, total, hook(FLOAT.exponentBits)]
               | exponentFloat(Float)     [function, total, hook(FLOAT.exponent)]
               | precisionFloat(Float)    [function, total, hook(FLOAT.precision)]

  syntax Float ::= absFloat(Float)          [function, total, hook(FLOAT.abs)]
                 | ceilFloat(Float)         [function, total, hook(FLOAT.ceil)]
                 | floorFloat(Float)        [function, total, hook(FLOAT.floor)]
                 | truncFloat(Float)        [function, total, hook(FLOAT.trunc)]
                 | minFloat(Float, Float)   [function, hook(FLOAT.min)]
                 | maxFloat(Float, Float)   [function, hook(FLOAT.max)]
                 | sqrtFloat(Float)         [function, hook(FLOAT.sqrt)]
                 | rootFloat(Float, Int)    [function, hook(FLOAT.root)]
                 | expFloat(Float)          [function, total, hook(FLOAT.exp)]
                 | logFloat(Float)          [function, hook(FLOAT.log)]
                 | sinFloat(Float)          [function, total, hook(FLOAT.sin)]
                 | cosFloat(Float)          [function, total, hook(FLOAT.cos)]
                 | tanFloat(Float)          [function, hook(FLOAT.tan)]
                 | asinFloat(Float)         [function, hook(FLOAT.asin)]
                 | acosFloat(Float)         [function, hook(FLOAT.acos)]
                 | atanFloat(Float)         [function, total, hook(FLOAT.atan)]
                 | atan2Float(Float, Float) [function, hook(FLOAT.atan2)]

  // The least and the greatest positive number of a format, and conversions into a format.
  syntax Float ::= minValueFloat(precision: Int, exponentBits: Int)     [function, hook(FLOAT.minValue)]
                 | maxValueFloat(precision: Int, exponentBits: Int)     [function, hook(FLOAT.maxValue)]
                 | roundFloat(Float, precision: Int, exponentBits: Int) [function, hook(FLOAT.round)]
                 | Int2Float(Int, precision: Int, exponentBits: Int)    [function, hook(FLOAT.int2float)]

  // The nearest integer. NaN and the infinities have none.
  syntax Int ::= Float2Int(Float) [function, hook(FLOAT.float2int)]
endmodule
