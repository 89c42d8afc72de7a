begin integer i, j; switch s := A, B;
  integer procedure sum(k, n, term); integer k, n, term;
  begin integer total; for k := 1 step 1 until n do total := total + term; sum := total end;
  integer procedure check(l); label l; if i × j = 6 then go to l else check := i × j;
  outinteger(1, sum(i, 3, sum(j, 3, check(s[i]))));
A: outstring(1, "A");
B: outinteger(1, i); outinteger(1, j); outinteger(1, sum(i, 2, sum(j, 2, check(A)))); crlf;
comment expect: 2 3 9;
end
