// Finite sequences. Juxtaposition joins two, and may be used in patterns.

module LIST
  imports private BASIC-K
  imports private INT-SYNTAX
  imports private MINT-SYNTAX

  syntax List [hook(LIST.List)]
  syntax List ::= ".List"               [function, total, hook(LIST.unit), symbol(.List)]
                | ListItem(KItem)       [function, total, hook(LIST.element), symbol(ListItem)]
                | List List             [function, total, hook(LIST.concat), symbol(_List_), left, format(%1%n%2),
                                         assoc, unit(.List), element(ListItem), update(List:set)]
                | pushList(KItem, List) [function, total, hook(LIST.push), symbol(pushList)]

  syntax Int  ::= size(List)      [function, total, hook(LIST.size), symbol(sizeList)]
  syntax Bool ::= KItem "in" List [function, total, hook(LIST.in), symbol(_inList_)]

  // Positions count from 0. In a look-up, -1 is the last. A position outside the list is undefined.
  syntax KItem ::= List "[" Int "]"                                      [function, hook(LIST.get), symbol(List:get)]
  syntax List  ::= List "[" index: Int "<-" value: KItem "]"             [function, hook(LIST.update), symbol(List:set)]
                 | range(List, fromFront: Int, fromBack: Int)            [function, hook(LIST.range), symbol(List:range)]
                 | makeList(length: Int, value: KItem)                   [function, hook(LIST.make)]
                 | fillList(List, index: Int, length: Int, value: KItem) [function, hook(LIST.fill)]
                 | updateList(dest: List, index: Int, src: List)         [function, hook(LIST.updateAll)]

  // With machine integers, read as unsigned.
  syntax {Width} MInt{Width} ::= size(List)         [function, hook(LIST.sizeMInt), symbol(sizeMInt)]
  syntax {Width} KItem ::= List "[" MInt{Width} "]" [function, hook(LIST.getMInt), symbol(List:getMInt)]
  syntax {Width} List
    ::= List "[" index: MInt{Width} "<-" value: KItem "]" [function, hook(LIST.updateMInt), symbol(List:setMInt)]
endmodule
