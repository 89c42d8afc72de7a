begin
  integer procedure A(m, n); value m, n; integer m, n;
    A := if m = 0 then n + 1 else if n = 0 then A(m - 1, 1) else A(m - 1, A(m, n - 1));
  integer n;
  for n := 0 step 1 until 4 do outinteger(1, A(3, n)); crlf; comment expect: 5 13 29 61 125;
end
