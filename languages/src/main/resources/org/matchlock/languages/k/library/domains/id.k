// Identifiers. Only programs can spell one directly, so that names in rules stay free for variables and labels.

module ID-SYNTAX
  syntax Id [token]
endmodule

module ID-SYNTAX-PROGRAM-PARSING
  imports BUILTIN-ID-TOKENS

  syntax Id ::= #LowerId [token] | #UpperId [token]
              | r"[A-Za-z\\_][A-Za-z0-9\\_]*" [token, prec(1)]
endmodule

module ID-COMMON
  imports ID-SYNTAX
  imports private STRING

  syntax String ::= Id2String(Id)     [function, total, hook(STRING.token2string)]
  syntax Id     ::= String2Id(String) [function, total, hook(STRING.string2token)]

  // !X:Id yields _0, _1, and so on.
  syntax Id ::= freshId(Int) [function, total, hook(STRING.freshToken), freshGenerator, private]
endmodule

module ID
  imports ID-COMMON
endmodule
