begin comment Knuth's test, with its published values for k from 0 to 10;
  real procedure A(k, x1, x2, x3, x4, x5); value k; integer k;
  begin
    real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2, x3, x4) end;
    if k ≤ 0 then A := x4 + x5 else B
  end;
  integer k;
  for k := 0 step 1 until 10 do outreal(1, A(k, 1, -1, -1, 1, 0));
  crlf; comment expect: 1 0 -2 0 1 0 1 -1 -10 -30 -67;
end
