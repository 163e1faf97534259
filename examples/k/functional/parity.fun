// Definitions may call each other.
def even(n) = if n == 0 then true else odd(n - 1);
def odd(n) = if n == 0 then false else even(n - 1);

odd(101)
