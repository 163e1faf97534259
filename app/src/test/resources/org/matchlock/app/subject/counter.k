// A machine with one register and a memory.
module COUNTER-SYNTAX
  imports INT-SYNTAX
  imports STRING-SYNTAX

  syntax Command ::= "add" Int | "over" Int | "say" String | "store" Int Int | "coin" | "down" | "spin"
                   | "unless" Int Command
  syntax Commands ::= List{Command, ";"}
endmodule

module COUNTER
  imports COUNTER-SYNTAX
  imports INT
  imports MAP
  imports STRING

  configuration <k> $PGM:Commands </k> <n> $START:Int </n> <said> "" </said> <memory> .Map </memory>

  rule [next]: <k> C:Command ; Cs => C ~> Cs ...</k>
  rule [done]: <k> .Commands => .K ...</k>
  rule [add]: <k> add I => .K ...</k>
              <n> N => N +Int I </n>
  rule [over]: <k> over I => .K ...</k> <n> N => N /Int I </n>
  rule [say]: <k> say S => .K ...</k> <said> _ => S </said> // </script><b>bold</b>
  rule [store]: <k> store A V => .K ...</k> <memory> M => M[A <- V] </memory>
  rule [heads]: <k> coin => .K ...</k> <n> N => N +Int 1 </n>
  rule [tails]: <k> coin => .K ...</k> <n> N => N +Int 2 </n>
  rule [down]: <k> down ...</k> <n> N => N -Int 1 </n> requires N >Int 0
  rule [bottom]: <k> down => .K ...</k> <n> N </n> requires N ==Int 0
  rule [spin]: <k> spin ...</k> <n> N => flip(N) </n>
  rule [skip]: <k> unless I _ => .K ...</k> <n> N </n> requires N ==Int I
  rule [enter]: <k> unless I C => C ...</k> <n> N </n> requires N =/=Int I

  syntax Int ::= flip(Int) [function, total]
  rule [flip]: flip(N) => 1 -Int N
endmodule
