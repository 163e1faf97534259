// The imperative language with a heap. `[e]` reads the cell at an address, and `[e] := v;` writes it.

requires "../../k/imperative/imperative.k"

module POINTERS-SYNTAX
  imports IMPERATIVE-SYNTAX

  syntax Expr ::= "[" Expr "]"              [strict]
  syntax Stmt ::= "[" Expr "]" ":=" Expr ";" [seqstrict]
endmodule

module POINTERS
  imports POINTERS-SYNTAX
  imports IMPERATIVE

  configuration <machine> <k/> <store/> <heap> .Map </heap> </machine>

  // A run gets stuck on an address that is not in the heap.
  rule [load]: <k> [ P:Int ] => V ... </k>
               <heap> ... P |-> V:Int ... </heap>

  rule [save]: <k> [ P:Int ] := V:Int ; => .K ... </k>
               <heap> ... P |-> (_ => V) ... </heap>

  syntax Id ::= "x" [token] | "y" [token] | "p" [token] | "n" [token]
endmodule
