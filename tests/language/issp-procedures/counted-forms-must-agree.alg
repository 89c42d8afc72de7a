begin real x, y; Boolean b;
  READREAL2(3, x, y); comment error: must be its count, 2, not 3;
  READREAL3(3, x, y); comment error: takes 4 parameters, not 3;
  READREAL(x + 1); comment error: is assigned to;
  READREAL(b); comment error: is assigned to;
  READARRAY(x); comment error: is an array;
end
