// Instructions that sit where symbolic reasoning tends to part from concrete execution.
module EDGES-SYNTAX
  imports DOMAINS

  syntax Colour ::= "red" | "green" | "blue"
  syntax Chain  ::= "nil" | link(Int, Chain)
  syntax Job    ::= "yes" | "no" | "idle" | "whirl" | "toss" | "guess" | "wait" | "pause"
                  | value(Int) | give(Int) | test(Bool) | gate(Bool) | suppose(Bool) | ratio(Int, Int) | half(Int)
                  | twins(Int, Int) | rank(Int) | paint(Colour) | warm(Colour) | walk(Chain, Int)
                  | write(Int, Int) | read(Int) | erase(Int) | bump(Int) | countdown(Int, Int)
                  | enqueue(Int) | "dequeue" | "anyKey" | "shorten" | "clash" | sweep(Int)

  syntax Int ::= grade(Int)    [function, total]
               | halved(Int)   [function]
               | length(Chain) [function, total]
               | triangle(Int) [function]
               | overlap(Int)  [function, total]
               | opaque(Int)   [function, total, no-evaluators, smtlib(opaque)]
  syntax Bool ::= big(Int, Int) [function]
endmodule

module EDGES
  imports EDGES-SYNTAX

  configuration <k> $PGM:Job </k> <cells> .Map </cells> <queue> .List </queue>

  rule grade(N) => 3 requires N >Int 1 [priority(20)]
  rule grade(N) => 2 requires N >Int -1
  rule grade(-2) => 1
  rule grade(_) => 0 [owise]

  rule halved(N) => N /Int 2 requires N %Int 2 ==Int 0

  rule length(nil) => 0
  rule length(link(_, Rest)) => 1 +Int length(Rest)

  rule triangle(N) => #if N <=Int 0 #then 0 #else N +Int triangle(N -Int 1) #fi

  rule overlap(0) => 7
  rule overlap(_) => 8

  rule big(A, B) => B ==Int 0 orBool A /Int B >Int 1

  rule give(N) => value(N)
  rule test(true) => yes
  rule test(false) => no
  rule gate(B) => yes requires B
  rule suppose(B) => .K ensures B
  rule [ratio]: ratio(A, B) => value(A /Int B)
  rule half(N) => value(halved(N))
  rule whirl => whirl
  rule wait => pause
  rule pause => pause
  rule toss => no
  rule toss => yes
  rule guess => value(?N) ensures ?N >Int 0

  rule twins(N, N) => yes
  rule twins(_, _) => no [owise]

  rule rank(N) => value(1) requires N ==Int 2 [priority(10)]
  rule rank(N) => value(2) requires N >Int 0
  rule rank(_) => value(0) [owise]

  rule paint(red) => yes
  rule paint(green) => yes
  rule paint(blue) => yes
  rule warm(red) => yes

  rule walk(nil, N) => value(N)
  rule walk(link(_, Rest), N) => walk(Rest, N +Int 1)

  rule [tick]: countdown(N, S) => countdown(N -Int 1, S +Int 2) requires N >Int 0
  rule countdown(N, S) => value(S) requires N <=Int 0

  rule <k> write(K, V) => .K ... </k> <cells> M => M [ K <- V ] </cells>
  rule <k> erase(K) => .K ... </k> <cells> M => M [ K <- undef ] </cells>
  rule <k> bump(K) => .K ... </k> <cells> ... K |-> (V => V +Int 1) ... </cells>
  rule <k> read(K) => value(V) ... </k> <cells> ... K |-> V:Int ... </cells>
  rule <k> anyKey => value(K) ... </k> <cells> ... K:Int |-> _ ... </cells>

  rule <k> enqueue(N) => .K ... </k> <queue> ... .List => ListItem(N) </queue>
  rule <k> dequeue => value(N) ... </k> <queue> ListItem(N:Int) => .List ... </queue>
  rule <k> shorten => yes ... </k> <queue> ... ListItem(_) => .List </queue>

  rule <k> sweep(N => N +Int 1) ... </k> <cells> ... _ |-> _ => .Map ... </cells>
  rule <k> sweep(N) => value(N) ... </k> <cells> .Map </cells>
  rule <k> clash => yes ... </k> <cells> _ => 0 |-> 0 0 |-> 1 </cells>
endmodule
