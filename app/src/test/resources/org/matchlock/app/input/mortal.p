% The oldest syllogism.
tff(age_type, type, age: $i > $int).
fof(men, axiom, ! [X] : (man(X) => mortal(X))).
cnf(socrates, axiom, man('the philosopher')).
tff(old, axiom, $less(-1, age('the philosopher'))).
fof(goal, conjecture, ? [X] : mortal(X)).
