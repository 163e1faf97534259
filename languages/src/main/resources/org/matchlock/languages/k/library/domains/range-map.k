// Maps from half-open intervals of integers. Neighbouring intervals with equal values become one.

module RANGEMAP
  imports private BOOL-SYNTAX
  imports private INT-SYNTAX
  imports private LIST
  imports private SET

  syntax Range ::= "[" KItem "," KItem ")" [symbol(RangeMap:Range)]

  // Juxtaposition is undefined where intervals overlap.
  syntax RangeMap [hook(RANGEMAP.RangeMap)]
  syntax RangeMap ::= ".RangeMap"        [function, total, hook(RANGEMAP.unit), symbol(.RangeMap)]
                    | Range "r|->" KItem [function, hook(RANGEMAP.elementRng), symbol(_r|->_), injective]
                    | RangeMap RangeMap  [function, hook(RANGEMAP.concat), symbol(_RangeMap_), left, format(%1%n%2),
                                          assoc, comm, unit(.RangeMap), element(_r|->_), index(0)]
  syntax non-assoc _r|->_
  syntax priority _r|->_ > _RangeMap_ .RangeMap

  // These take one integer, not an interval.
  syntax KItem ::= RangeMap "[" KItem "]" [function, hook(RANGEMAP.lookup), symbol(RangeMap:lookup)]
                 | RangeMap "[" KItem "]" "orDefault" KItem
                   [function, total, hook(RANGEMAP.lookupOrDefault), symbol(RangeMap:lookupOrDefault)]
  syntax Range ::= "find_range" "(" RangeMap "," KItem ")"
                   [function, hook(RANGEMAP.find_range), symbol(RangeMap:find_range)]
  syntax Bool  ::= KItem "in_keys" "(" RangeMap ")" [function, total, hook(RANGEMAP.in_keys)]

  // As for Map, point by point. An interval that is only partly affected is split.
  syntax RangeMap ::= RangeMap "[" keyRange: Range "<-" value: KItem "]"
                      [function, hook(RANGEMAP.updateRng), symbol(RangeMap:update), prefer]
                    | RangeMap "[" Range "<-" "undef" "]" [function, hook(RANGEMAP.removeRng), symbol(_r[_<-undef])]
                    | updateRangeMap(RangeMap, RangeMap)  [function, total, hook(RANGEMAP.updateAll)]
                    | removeAll(RangeMap, Set)            [function, hook(RANGEMAP.removeAll)]
                    | RangeMap "-RangeMap" RangeMap       [function, total, hook(RANGEMAP.difference)]
  syntax Bool     ::= RangeMap "<=RangeMap" RangeMap      [function, total, hook(RANGEMAP.inclusion)]

  // These count and list whole intervals.
  syntax Int   ::= size(RangeMap)               [function, total, hook(RANGEMAP.size), symbol(sizeRangeMap)]
  syntax Set   ::= keys(RangeMap)               [function, total, hook(RANGEMAP.keys)]
  syntax List  ::= "keys_list" "(" RangeMap ")" [function, hook(RANGEMAP.keys_list)]
                 | values(RangeMap)             [function, hook(RANGEMAP.values)]
  syntax KItem ::= choice(RangeMap)             [function, hook(RANGEMAP.choice), symbol(RangeMap:choice)]
endmodule
