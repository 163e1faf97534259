#!/bin/sh
# Prints the claim that a concrete heap of so many cells, two for each node, is a list. The nodes are out of order.
awk -v cells="$1" 'BEGIN {
  nodes = cells / 2
  print "theory Concrete\n  import Nat, Seq, Heap\n  symbol list : Nat, Seq{Nat} -> Heap"
  print "  var x, z, a : Nat\n  var S : Seq{Nat}"
  print "  axiom list(x, eps) = (emp /\\ x = 0)"
  print "  axiom list(x, a @ S) = (exists z . x |-> [a, z] * list(z, S))"
  print "  claim matches:"
  for (i = nodes; i >= 1; i--) printf "    %d |-> [%d, %d]%s\n", 2 * i, i % 7, (i < nodes ? 2 * i + 2 : 0), (i > 1 ? " *" : "")
  printf "    -> list(2, 1"
  for (i = 2; i <= nodes; i++) printf " @ %d", i % 7
  print ")\nend"
}'
