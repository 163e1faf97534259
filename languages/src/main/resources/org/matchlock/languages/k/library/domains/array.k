// Arrays of a fixed length, in which a position holds a default value until it is written.

module ARRAY-SYNTAX
  imports private LIST

  syntax Array ::= Array "[" key: Int "<-" value: KItem "]"                [function, symbol(_[_<-_])]
                 | Array "[" Int "<-" "undef" "]"                          [function]
                 | fillArray(Array, index: Int, length: Int, value: KItem) [function]
                 | updateArray(Array, index: Int, List)                    [function]
  syntax KItem ::= Array "[" Int "]"                                       [function]
  syntax Bool  ::= Int "in_keys" "(" Array ")"                             [function, total]
endmodule

module ARRAY-IN-K [private]
  imports public ARRAY-SYNTAX
  imports BOOL
  imports INT
  imports K-EQUAL
  imports LIST

  syntax Array ::= makeArray(length: Int, value: KItem) [function, public]

  // The items up to the last one written, the length, and the default.
  syntax Array ::= arr(List, Int, KItem)

  // The items, followed by enough defaults to make at least the given number.
  syntax List ::= paddedItems(List, Int, KItem) [function]
  rule paddedItems(Items, Count, _) => Items requires Count <=Int size(Items)
  rule paddedItems(Items, Count, Default) => Items makeList(Count -Int size(Items), Default)
    requires size(Items) <Int Count

  rule makeArray(Length, Default) => arr(.List, Length, Default)

  rule At:Int in_keys(arr(_, Length, _)) => 0 <=Int At andBool At <Int Length

  rule arr(_, _, Default) [ At:Int ] => Default requires At <Int 0
  rule arr(Items, _, Default) [ At:Int ] => Default requires size(Items) <=Int At
  rule arr(Items, _, _) [ At:Int ] => Items [ At ] requires 0 <=Int At andBool At <Int size(Items)

  rule arr(Items, Length, Default) [ At:Int <- Item:KItem ]
    => arr(paddedItems(Items, At +Int 1, Default) [ At <- Item ], Length, Default)

  rule arr(Items, Length, Default) [ At:Int <- undef ]
    => arr(paddedItems(Items, At +Int 1, Default) [ At <- Default ], Length, Default)

  rule updateArray(arr(Items, Length, Default), From, New)
    => arr(updateList(paddedItems(Items, From +Int size(New), Default), From, New), Length, Default)

  rule fillArray(Whole, From, Count, Item) => updateArray(Whole, From, makeList(Count, Item))
endmodule

module ARRAY
  imports ARRAY-IN-K
endmodule

// Other names for ARRAY that definitions import.
module ARRAY-KORE
  imports ARRAY-IN-K
endmodule

module ARRAY-SYMBOLIC [symbolic]
  imports ARRAY-IN-K
endmodule
