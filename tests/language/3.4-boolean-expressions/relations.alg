begin real x;
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  for x := 0.5, 1, 1.5 do
  begin truth(x < 1); truth(x ≤ 1); truth(x = 1); truth(x ≥ 1); truth(x > 1); truth(x ≠ 1); crlf
  end;
  comment expect: T T F F F T;
  comment expect: F T T T F F;
  comment expect: F F F T T T;
  truth(maxint > -maxint); truth(maxreal > -maxreal); crlf; comment expect: T T;
end
