// Finite maps. Juxtaposition joins two that share no key, and may be used in patterns; updateMap joins any two.

module MAP
  imports private BOOL-SYNTAX
  imports private INT-SYNTAX
  imports private LIST
  imports private SET

  syntax Map [hook(MAP.Map)]
  syntax Map ::= ".Map"            [function, total, hook(MAP.unit), symbol(.Map)]
               | KItem "|->" KItem [function, total, hook(MAP.element), symbol(_|->_), injective]
               | Map Map           [function, hook(MAP.concat), symbol(_Map_), left, format(%1%n%2),
                                    assoc, comm, unit(.Map), element(_|->_), index(0)]
  syntax non-assoc _|->_
  syntax priority _|->_ > _Map_ .Map

  // A plain look-up is undefined for an absent key.
  syntax KItem
    ::= Map "[" KItem "]"                   [function, hook(MAP.lookup), symbol(Map:lookup)]
      | Map "[" KItem "]" "orDefault" KItem [function, total, hook(MAP.lookupOrDefault), symbol(Map:lookupOrDefault)]

  // In updateMap the second map wins. -Map removes the entries that both maps have, value included.
  syntax Map
    ::= Map "[" key: KItem "<-" value: KItem "]" [function, total, hook(MAP.update), symbol(Map:update), prefer]
      | Map "[" KItem "<-" "undef" "]"           [function, total, hook(MAP.remove), symbol(_[_<-undef])]
      | updateMap(Map, Map)                      [function, total, hook(MAP.updateAll)]
      | removeAll(Map, Set)                      [function, total, hook(MAP.removeAll)]
      | Map "-Map" Map                           [function, total, hook(MAP.difference)]

  syntax Bool ::= KItem "in_keys" "(" Map ")" [function, total, hook(MAP.in_keys)]
                | Map "<=Map" Map             [function, total, hook(MAP.inclusion)]
  syntax Int  ::= size(Map)                   [function, total, hook(MAP.size), symbol(sizeMap)]
  syntax Set  ::= keys(Map)                   [function, total, hook(MAP.keys)]

  // The order, and the key chosen, are arbitrary.
  syntax List  ::= "keys_list" "(" Map ")" [function, hook(MAP.keys_list)]
                 | values(Map)             [function, hook(MAP.values)]
  syntax KItem ::= choice(Map)             [function, hook(MAP.choice), symbol(Map:choice)]
endmodule

// Definitions import these two for lemmas, which the prover does not need.
module MAP-SYMBOLIC
  imports MAP-KORE-SYMBOLIC
endmodule

module MAP-KORE-SYMBOLIC [symbolic]
  imports MAP
  imports private BOOL
  imports private K-EQUAL
endmodule
