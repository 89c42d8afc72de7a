begin real x; Boolean b;
  x := 2 × -3; comment error: two operators cannot stand together;
  x := 1 + if b then 1 else 2; comment error: must be in brackets;
  x := if b then if b then 1 else 2 else 3; comment error: 'if' cannot follow 'then';
  b := 1 < x < 3; comment error: comparisons cannot be chained;
end
