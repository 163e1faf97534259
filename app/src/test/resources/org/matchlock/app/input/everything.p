tff(t, type, s : $tType) .
tff(f, type, f :(s * $int) > $real) .
tff(a, axiom, ! [X : s, N : $int] :($less(f(X, $quotient_e(N, -2)), 1.5e3) => ~ $is_int(N))) .
fof(1, conjecture, ? [Y] :(p(Y, "o", 2) | 'q r'), file([])) .
cnf(c, plain, g(Z) != Z | $false | $distinct(a, b)) .
