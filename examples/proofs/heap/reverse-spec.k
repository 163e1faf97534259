// The loop reverses the list at x in place, leaves it at p, and touches nothing else.

requires "pointers.k"
requires "lists.mlt"

module REVERSE-SPEC
  imports POINTERS

  claim [loop]:
    <k> while x != 0 { y := [x + 1]; [x + 1] := p; p := x; x := y; } => .K ... </k>
    <store> x |-> (X => 0) p |-> (P => ?Q) y |-> (_ => ?_) </store>
    <heap> ... (list(X, A) list(P, B) => list(?Q, joined(reversed(A), B))) ... </heap>

  claim [program]:
    <k> p := 0; y := 0; while x != 0 { y := [x + 1]; [x + 1] := p; p := x; x := y; } => .K </k>
    <store> x |-> (X => 0) (.Map => p |-> ?Q y |-> ?_) </store>
    <heap> ... (list(X, A) => list(?Q, reversed(A))) ... </heap>
endmodule
