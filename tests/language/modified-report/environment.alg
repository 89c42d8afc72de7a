begin
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  outinteger(1, maxint); outinteger(1, iabs(-7) ÷ 2); outinteger(1, length("four")); crlf;
  comment expect: 140737488355327 3 4;
  truth(1 + epsilon > 1); truth(1 + epsilon / 4 > 1); truth(minreal > 0); crlf;
  comment expect: T F T;
  truth(maxreal > 1⏨308); crlf; comment expect: T;
end
