# Prints a program of `count` statements for examples/k/imperative.
BEGIN {
  print "x := 0;"
  print "y := 0;"
  for (i = 1; i < count / 2; i++) {
    print "if x < " i " { y := y + 1; } else { y := y - 1; }"
    print "x := x + " i % 3 ";"
  }
}
