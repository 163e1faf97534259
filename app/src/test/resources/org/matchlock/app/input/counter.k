// Each next gives a new number.
module COUNTER-SYNTAX
  imports INT-SYNTAX
  syntax Exp ::= Int | "next" | "(" Exp ")" [bracket] > Exp "-" Exp [seqstrict, left]
endmodule

module COUNTER
  imports COUNTER-SYNTAX
  imports INT
  syntax KResult ::= Int
  configuration <k> $PGM:Exp </k> <count> 0 </count>
  rule [next]: <k> next => N ...</k> <count> N => N +Int 1 </count>
  rule A - B => A -Int B
endmodule
