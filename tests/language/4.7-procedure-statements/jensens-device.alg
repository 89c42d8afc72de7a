begin integer i, j; integer array m[1:2, 1:3];
  integer procedure sum(k, from, to, term); value from; integer k, from, to, term;
  begin integer s; s := 0; for k := from step 1 until to do s := s + term; sum := s end;
  for i := 1, 2 do for j := 1, 2, 3 do m[i, j] := i × j;
  outinteger(1, sum(i, 1, 10, i × i)); outinteger(1, i); crlf; comment expect: 385 11;
  outinteger(1, sum(i, 1, 2, sum(j, 1, 3, m[i, j]))); outinteger(1, sum(i, 1, 4, sum(j, 1, i, j))); crlf;
  comment expect: 18 20;
  outinteger(1, sum(i, 1, 3, sum(i, 1, 3, i))); outinteger(1, sum(i, 1, 8 - i, i)); crlf;
  comment expect: 6 10;
  outinteger(1, sum(m[1, 1], 1, 3, m[1, 1])); outinteger(1, sum(i, 1, 2, i) × sum(i, 1, 3, i) + i); crlf;
  comment expect: 6 22;
  outinteger(1, sum(i, 1, 3, i / 2)); crlf; comment expect: 4;
end
