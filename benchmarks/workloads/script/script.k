// A scripting language with closures, objects, exceptions, collections and cooperative tasks.
// It stands for real definitions: some 300 rules once strictness is expanded, and 15 cells.

module SCRIPT-SYNTAX
  imports UNSIGNED-INT-SYNTAX
  imports BOOL-SYNTAX
  imports STRING-SYNTAX
  imports ID-SYNTAX

  syntax Ids  ::= List{Id, ","}
  syntax Exps ::= List{Exp, ","}                        [overload(exps), seqstrict]

  syntax Exp ::= Int | Bool | String | Id
               | "nil" | "self" | "tasks"
               | "(" Exp ")"                            [bracket]
               | "[" Exps "]"                           [strict]
               | "new" Id "(" Exps ")"                  [strict(2)]
               | "fun" "(" Ids ")" Block
               | "array" "(" Exp "," Exp ")"            [seqstrict]
               | "table" "(" ")"
               | "len" "(" Exp ")"                      [strict]
               | "abs" "(" Exp ")"                      [strict]
               | "min" "(" Exp "," Exp ")"              [seqstrict]
               | "max" "(" Exp "," Exp ")"              [seqstrict]
               | "str" "(" Exp ")"                      [strict]
               | "int" "(" Exp ")"                      [strict]
               | "ord" "(" Exp ")"                      [strict]
               | "chr" "(" Exp ")"                      [strict]
               | "slice" "(" Exp "," Exp "," Exp ")"    [seqstrict]
               | "find" "(" Exp "," Exp ")"             [seqstrict]
               | "push" "(" Exp "," Exp ")"             [seqstrict]
               | "pop" "(" Exp ")"                      [strict]
               | "has" "(" Exp "," Exp ")"              [seqstrict]
               | "delete" "(" Exp "," Exp ")"           [seqstrict]
               | "random" "(" Exp ")"                   [strict]
               > left:
                 Exp "(" Exps ")"                       [seqstrict]
               | Exp "[" Exp "]"                        [seqstrict]
               | Exp "." Id                             [strict(1)]
               > "-" Exp                                [strict]
               | "!" Exp                                [strict]
               | "~" Exp                                [strict]
               > right:
                 Exp "**" Exp                           [seqstrict]
               > left:
                 Exp "*" Exp                            [seqstrict]
               | Exp "/" Exp                            [seqstrict]
               | Exp "%" Exp                            [seqstrict]
               > left:
                 Exp "+" Exp                            [seqstrict]
               | Exp "-" Exp                            [seqstrict]
               > left:
                 Exp "<<" Exp                           [seqstrict]
               | Exp ">>" Exp                           [seqstrict]
               > left:
                 Exp "&" Exp                            [seqstrict]
               | Exp "^" Exp                            [seqstrict]
               | Exp "|" Exp                            [seqstrict]
               > non-assoc:
                 Exp "<" Exp                            [seqstrict]
               | Exp "<=" Exp                           [seqstrict]
               | Exp ">" Exp                            [seqstrict]
               | Exp ">=" Exp                           [seqstrict]
               | Exp "==" Exp                           [seqstrict]
               | Exp "!=" Exp                           [seqstrict]
               | Exp "is" Id                            [strict(1)]
               > left:
                 Exp "&&" Exp                           [strict(1)]
               > left:
                 Exp "||" Exp                           [strict(1)]
               > right:
                 Exp "?" Exp ":" Exp                    [strict(1)]

  syntax Block ::= "{" Stmts "}"
  syntax Stmt  ::= Block
                 | Exp ";"                              [strict]
                 | "let" Id "=" Exp ";"                 [strict(2)]
                 | Exp "=" Exp ";"
                 | Id "+=" Exp ";"
                 | Id "-=" Exp ";"
                 | "if" Exp Block
                 | "if" Exp Block "else" Block          [strict(1)]
                 | "while" Exp Block
                 | "for" Id "from" Exp "to" Exp Block   [seqstrict(2, 3)]
                 | "break" ";"
                 | "continue" ";"
                 | "return" Exp ";"                     [strict]
                 | "throw" Exp ";"                      [strict]
                 | "try" Block "catch" Id Block
                 | "assert" Exp ";"                     [strict]
                 | "print" Exp ";"                      [strict]
                 | "def" Id "(" Ids ")" Block
                 | "class" Id "(" Ids ")" "{" Stmts "}"
                 | "spawn" Block
                 | "yield" ";"
  syntax Stmts ::= List{Stmt, ""}
endmodule

module SCRIPT
  imports SCRIPT-SYNTAX
  imports INT
  imports BOOL
  imports STRING
  imports MAP
  imports LIST
  imports K-EQUAL

  configuration <k> $PGM:Stmts </k>
                <task>
                  <env> .Map </env>
                  <this> nil:Exp </this>
                  <frames> .List </frames>
                </task>
                <waiting> .List </waiting>
                <declarations>
                  <functions> .Map </functions>
                  <classes> .Map </classes>
                </declarations>
                <memory>
                  <store> .Map </store>
                  <next> 0 </next>
                </memory>
                <seed> 1 </seed>
                <calls> 0 </calls>
                <out> .List </out>

  syntax Val     ::= Int | Bool | String | "none" | ref(Int) | closure(Map, Exp, Ids, Block)
  syntax Vals    ::= List{Val, ","} [overload(exps)]
  syntax Exp     ::= Val
  syntax Exps    ::= Vals
  syntax KResult ::= Val | Vals
  syntax KItem   ::= items(List) | entries(Map) | object(Id, Map) | layout(Ids, Map)

  // Variables live in the store, which is never collected.
  syntax KItem ::= declare(Id, Val) | bind(Ids, Vals) | scope(Map) | alloc(KItem)

  rule <k> X:Id => V ...</k> <env>... X |-> L ...</env> <store>... L |-> V ...</store>
  rule <k> X:Id => F ...</k> <env> Env </env> <functions>... X |-> F ...</functions>
    requires notBool X in_keys(Env)
  rule <k> declare(X, V) => .K ...</k> <env> Env => Env[X <- L] </env>
       <store> S => S[L <- V] </store> <next> L => L +Int 1 </next>
  rule <k> alloc(C) => ref(L) ...</k> <store> S => S[L <- C] </store> <next> L => L +Int 1 </next>
  rule bind(.Ids, .Vals) => .K
  rule bind((X, Xs), (V:Val, Vs)) => declare(X, V) ~> bind(Xs, Vs)
  rule <k> scope(Env) => .K ...</k> <env> _ => Env </env>
  rule let X = V:Val; => declare(X, V)
  rule nil => none
  rule <k> self => V ...</k> <this> V </this>

  // Operators
  rule - I:Int         => 0 -Int I
  rule ! B:Bool        => notBool B
  rule ~ I:Int         => ~Int I
  rule I:Int ** J:Int  => I ^Int J requires J >=Int 0
  rule I:Int * J:Int   => I *Int J
  rule I:Int / J:Int   => I /Int J requires J =/=Int 0
  rule _:Int / 0       => throw "division by zero";
  rule I:Int % J:Int   => I modInt J requires J =/=Int 0
  rule _:Int % 0       => throw "division by zero";
  rule I:Int + J:Int   => I +Int J
  rule I:Int - J:Int   => I -Int J
  rule I:Int << J:Int  => I <<Int J
  rule I:Int >> J:Int  => I >>Int J
  rule I:Int & J:Int   => I &Int J
  rule I:Int ^ J:Int   => I xorInt J
  rule I:Int | J:Int   => I |Int J
  rule I:Int < J:Int   => I <Int J
  rule I:Int <= J:Int  => I <=Int J
  rule I:Int > J:Int   => I >Int J
  rule I:Int >= J:Int  => I >=Int J
  rule V:Val == W:Val  => V ==K W
  rule V:Val != W:Val  => V =/=K W
  rule true && E       => E
  rule false && _      => false
  rule true || _       => true
  rule false || E      => E
  rule true ? E : _    => E
  rule false ? _ : E   => E
  rule abs(I:Int)        => absInt(I)
  rule min(I:Int, J:Int) => minInt(I, J)
  rule max(I:Int, J:Int) => maxInt(I, J)
  rule <k> random(N:Int) => (S *Int 48271 %Int 2147483647) %Int N ...</k>
       <seed> S => S *Int 48271 %Int 2147483647 </seed>

  // Strings
  rule S:String + T:String           => S +String T
  rule S:String < T:String           => S <String T
  rule S:String [ I:Int ]            => substrString(S, I, I +Int 1)
  rule len(S:String)                 => lengthString(S)
  rule str(I:Int)                    => Int2String(I)
  rule str(S:String)                 => S
  rule str(true)                     => "true"
  rule str(false)                    => "false"
  rule str(none)                     => "nil"
  rule int(S:String)                 => String2Int(S)
  rule int(I:Int)                    => I
  rule ord(S:String)                 => ordChar(S)
  rule chr(I:Int)                    => chrChar(I)
  rule slice(S:String, I:Int, J:Int) => substrString(S, I, J)
  rule find(S:String, T:String)      => findString(S, T, 0)

  // Arrays and tables
  syntax List ::= asList(Vals) [function]
  rule asList(.Vals)     => .List
  rule asList(V:Val, Vs) => ListItem(V) asList(Vs)

  rule <k> [ Vs:Vals ] => alloc(items(asList(Vs))) ...</k>
  rule array(N:Int, V:Val) => alloc(items(makeList(N, V)))
  rule table()             => alloc(entries(.Map))
  rule <k> ref(R)[I:Int] => L[I] ...</k> <store>... R |-> items(L) ...</store>
    requires 0 <=Int I andBool I <Int size(L)
  rule <k> ref(R)[I:Int] => throw "index out of range"; ...</k> <store>... R |-> items(L) ...</store>
    requires I <Int 0 orBool size(L) <=Int I
  rule <k> ref(R)[Key:Val] => M[Key] orDefault none ...</k> <store>... R |-> entries(M) ...</store>
  rule <k> len(ref(R)) => size(L) ...</k> <store>... R |-> items(L) ...</store>
  rule <k> len(ref(R)) => size(M) ...</k> <store>... R |-> entries(M) ...</store>
  rule <k> push(ref(R), V:Val) => none ...</k> <store>... R |-> items(L => L ListItem(V)) ...</store>
  rule <k> pop(ref(R)) => V ...</k> <store>... R |-> items(L ListItem(V) => L) ...</store>
  rule <k> has(ref(R), V:Val) => V in L ...</k> <store>... R |-> items(L) ...</store>
  rule <k> has(ref(R), Key:Val) => Key in_keys(M) ...</k> <store>... R |-> entries(M) ...</store>
  rule <k> delete(ref(R), Key:Val) => none ...</k> <store>... R |-> entries(M => M[Key <- undef]) ...</store>
  rule <k> slice(ref(R), I:Int, J:Int) => alloc(items(range(L, I, size(L) -Int J))) ...</k>
       <store>... R |-> items(L) ...</store>

  // Assignment
  syntax KItem ::= setVariable(Id, Exp)   [strict(2)]
                 | setItem(Exp, Exp, Exp) [seqstrict]
                 | setField(Exp, Id, Exp) [seqstrict(1, 3)]
  rule X:Id = E;       => setVariable(X, E)
  rule A:Exp[I] = E;   => setItem(A, I, E)
  rule O:Exp . F = E;  => setField(O, F, E)
  rule X += E;         => setVariable(X, X + E)
  rule X -= E;         => setVariable(X, X - E)
  rule <k> setVariable(X, V:Val) => .K ...</k> <env>... X |-> L ...</env> <store>... L |-> (_ => V) ...</store>
  rule <k> setItem(ref(R), I:Int, V:Val) => .K ...</k> <store>... R |-> items(L => L[I <- V]) ...</store>
    requires 0 <=Int I andBool I <Int size(L)
  rule <k> setItem(ref(R), Key:Val, V:Val) => .K ...</k> <store>... R |-> entries(M => M[Key <- V]) ...</store>
  rule <k> setField(ref(R), F, V:Val) => .K ...</k> <store>... R |-> object(_, M => M[F <- V]) ...</store>

  // Statements
  rule .Stmts          => .K
  rule S:Stmt Ss:Stmts => S ~> Ss
  rule <k> { Ss:Stmts }:Block => Ss ~> scope(Env) ...</k> <env> Env </env>
  rule _:Val;          => .K
  rule if E B          => if E B else { .Stmts }
  rule if true B else _  => B
  rule if false _ else B => B
  rule assert true;    => .K
  rule assert false;   => throw "assertion failed";
  rule <k> print V:Val; => .K ...</k> <out>... .List => ListItem(V) </out>

  // Loops leave a mark in the computation, up to which `break` and `continue` discard it.
  syntax KItem ::= again(Stmt) | round(Exp, Block, Stmt) [strict(1)] | counting(Id, Int, Int, Block)
  rule while E B => round(E, B, while E B)
  rule round(true, B, Next) => B ~> again(Next)
  rule round(false, _, _)   => .K
  rule again(Next) => Next
  rule <k> for X from I:Int to J:Int B => declare(X, I) ~> counting(X, I, J, B) ~> scope(Env) ...</k> <env> Env </env>
  rule counting(X, I, J, B) => setVariable(X, I) ~> B ~> again(count(X, I +Int 1, J, B)) requires I <Int J
  rule counting(_, I, J, _) => .K requires I >=Int J
  syntax Stmt ::= count(Id, Int, Int, Block)
  rule count(X, I, J, B) => counting(X, I, J, B)

  syntax Bool ::= isMark(KItem) [function]
  rule isMark(again(_)) => true
  rule isMark(scope(_)) => true
  rule isMark(_)        => false [owise]
  rule break; ~> again(_)            => .K
  rule continue; ~> again(Next)      => Next
  rule break; ~> scope(Env)          => scope(Env) ~> break;
  rule continue; ~> scope(Env)       => scope(Env) ~> continue;
  rule break; ~> (I:KItem => .K)    requires notBool isMark(I)
  rule continue; ~> (I:KItem => .K) requires notBool isMark(I)

  // Functions and exceptions keep what to resume on a stack of frames.
  syntax KItem ::= caller(K, Map, Exp) | handler(Id, Block, K, Map, Exp) | "endTry"
  rule <k> def F(Xs) B => .K ...</k> <functions> Fs => Fs[F <- closure(.Map, none, Xs, B)] </functions>
  rule <k> fun (Xs) B => closure(Env, This, Xs, B) ...</k> <env> Env </env> <this> This </this>
  rule <k> closure(Saved, Owner, Xs, B)(Vs:Vals) ~> Rest => bind(Xs, Vs) ~> B ~> return none; </k>
       <env> Env => Saved </env> <this> This => Owner </this>
       <frames> .List => ListItem(caller(Rest, Env, This)) ...</frames>
       <calls> N => N +Int 1 </calls>
  rule <k> return V:Val; ~> _ => V ~> Rest </k> <env> _ => Env </env> <this> _ => This </this>
       <frames> ListItem(caller(Rest, Env, This)) => .List ...</frames>
  rule <k> return _:Val; ...</k> <frames> ListItem(handler(_, _, _, _, _)) => .List ...</frames>
  rule <k> (try B catch X H => B ~> endTry) ~> Rest </k> <env> Env </env> <this> This </this>
       <frames> .List => ListItem(handler(X, H, Rest, Env, This)) ...</frames>
  rule <k> endTry => .K ...</k> <frames> ListItem(_) => .List ...</frames>
  rule <k> throw V:Val; ~> _ => declare(X, V) ~> H ~> scope(Env) ~> Rest </k> <env> _ => Env </env> <this> _ => This </this>
       <frames> ListItem(handler(X, H, Rest, Env, This)) => .List ...</frames>
  rule <k> throw _:Val; ...</k> <frames> ListItem(caller(_, _, _)) => .List ...</frames>

  // Classes
  syntax Map ::= methods(Stmts) [function] | fields(Ids, Vals) [function]
  rule methods(.Stmts)               => .Map
  rule methods(def F(Xs) B Ss:Stmts) => methods(Ss)[F <- closure(.Map, none, Xs, B)]
  rule fields(.Ids, .Vals)           => .Map
  rule fields((X, Xs), (V:Val, Vs))  => fields(Xs, Vs)[X <- V]

  rule <k> class C(Xs) { Ss } => .K ...</k> <classes> Cs => Cs[C <- layout(Xs, methods(Ss))] </classes>
  rule <k> new C(Vs:Vals) => alloc(object(C, fields(Xs, Vs))) ...</k> <classes>... C |-> layout(Xs, _) ...</classes>
  rule <k> ref(R) . F => V ...</k> <store>... R |-> object(_, (F |-> V) _) ...</store>
  rule <k> ref(R) . F => closure(.Map, ref(R), Xs, B) ...</k> <store>... R |-> object(C, M) ...</store>
       <classes>... C |-> layout(_, (F |-> closure(_, _, Xs, B)) _) ...</classes>
    requires notBool F in_keys(M)
  rule none . _ => throw "nil has no fields";
  rule <k> ref(R) is C => C ==K D ...</k> <store>... R |-> object(D, _) ...</store>
  rule none is _ => false

  // Tasks take turns at `yield`.
  syntax KItem ::= paused(K, TaskCell)
  rule <k> spawn B => .K ...</k> <env> Env </env> <this> This </this>
       <waiting>... .List => ListItem(paused(B, <task> <env> Env </env> <this> This </this> <frames> .List </frames> </task>)) </waiting>
  rule <k> yield; ~> Rest => .K </k> T:TaskCell <waiting>... .List => ListItem(paused(Rest, T)) </waiting>
  rule <k> .K => Rest </k> (_:TaskCell => T) <waiting> ListItem(paused(Rest, T)) => .List ...</waiting>
  rule <k> tasks => size(Ts) ...</k> <waiting> Ts </waiting>

  // When the last task ends, only the output is kept.
  rule <k> .K </k> <waiting> .List </waiting> <env> _ => .Map </env> <functions> _ => .Map </functions>
       <classes> _ => .Map </classes> <store> _ => .Map </store> <next> N => 0 </next>
    requires N >Int 0
endmodule
