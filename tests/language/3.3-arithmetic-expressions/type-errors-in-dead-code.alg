begin integer i; Boolean b;
  procedure unused; i := i + b; comment error: '+' needs a number;
  if false then i := -b; comment error: must be a number;
  go to L;
  i := if b then 1 else b; comment error: the expression after 'then';
L: outinteger(1, 1)
end
