requires "counter.k"

module COUNTER-SPEC
  imports COUNTER

  claim [drains]: <k> down => .K ...</k> <n> N => 0 </n> requires N >=Int 0

  claim [wrong]: <k> unless 5 add 1 => .K </k> <n> N => N +Int 1 </n>
endmodule
