module COUNTER
  imports INT
  imports BOOL
  imports MAP
  imports LIST
  imports K-EQUAL
  syntax lexical Letter = r"[a-z]"
  syntax Name ::= r"{Letter}+'" [token, prec(2)]
  syntax Names ::= List{Name, ","}
  syntax Num = Int
  syntax Exp ::= Int | Name | "(" Exp ")" [bracket]
               > left: Exp "*" Exp [seqstrict, symbol(times), group(tight)]
               > Exp "+" Exp [strict(1), left, group(loose), format(%1 %2 %3)]
               | "twice" Exp [macro]
               | pair(first: Exp, second: Exp)
               | "spawn" Exp
  syntax priority tight > loose
  syntax KResult ::= Int
  syntax Int ::= weight(Exp) [function, total] | "top" [function]
  configuration <T> <threads> <thread multiplicity="*" type="Map"> <id> 0 </id> <k> $PGM:Exp </k> </thread> </threads>
                    <env> .Map </env> <log> .List </log> <code exit=""> 0 </code> </T>
  context _:Int + HOLE
  context alias [here]: <k> HERE:K ...</k>
  rule twice E => E + E
  rule weight(I:Int) => #let J = I *Int 2 #in J requires I >Int 0
  rule weight(_) => 0 [owise]
  rule [[ top => C ]] <code> C </code>
  rule [read]: <k> X:Name => {V}:>Int ...</k> <env>... X |-> V ...</env> <log>... .List => ListItem(X) </log>
  rule <k> spawn E => 0 ...</k> (.Bag => <thread>... <id> !_:Int </id> <k> E </k> ...</thread>)
  rule pair(... first: (_:Int #as I)) => #if I ==Int 0 #then 1 #else #fun(J => J)(I) #fi [priority(40)]
  rule 0 * _ => 0 [anywhere]
endmodule
