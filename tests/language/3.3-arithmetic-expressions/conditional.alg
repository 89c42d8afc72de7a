begin integer i; Boolean p, q;
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  for i := 1, 2, 3 do outinteger(1, if i = 1 then t(7) else if i = 2 then t(8) else t(9)); crlf;
  comment expect: 7 7 8 8 9 9;
  p := true;
  outinteger(1, if if if p then q else p then q else p then 1 else 2); crlf; comment expect: 1;
  outinteger(1, if p then 1 else 2 + 10); outinteger(1, (if p then 1 else 2) + 10); crlf;
  comment expect: 1 11;
  outinteger(1, if p then 1 else 1 ÷ 0); outreal(1, if q then 1 else 0.5); crlf;
  comment expect: 1 0.5;
end
