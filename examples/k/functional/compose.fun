// A closure keeps the x of the place where it was made, so this adds 3 four times.
def compose(f, g) = fun (x) -> f(g(x));
def twice(f) = compose(f, f);

let x = 3 in
let add = fun (y) -> x + y in
let x = 100 in
twice(twice)(add)(x)
