// Questions about terms, and about the process that runs them.

module K-REFLECTION
  imports BASIC-K
  imports STRING

  syntax String        ::= #sort(K)           [function, hook(KREFLECTION.sort)]
  syntax {Sort} String ::= #unparseKORE(Sort) [function, hook(KREFLECTION.printKORE)]
  syntax KItem         ::= getsymbol(K)       [function, hook(KREFLECTION.getKLabel)]
                         | #fresh(String)     [function, impure, hook(KREFLECTION.fresh)]

  syntax K      ::= "#configuration"     [function, impure, hook(KREFLECTION.configuration)]
                  | #getenv(String)      [function, impure, hook(KREFLECTION.getenv)]
  syntax List   ::= #argv()              [function, hook(KREFLECTION.argv)]
  syntax String ::= #kompiledDirectory() [function, hook(KREFLECTION.kompiledDir)]

  syntax IOError ::= #noParse(String) [symbol(#noParse)]
endmodule
