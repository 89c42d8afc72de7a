begin integer i, n; real x;
  for i := 3, 1, 4 do outinteger(1, i); crlf; comment expect: 3 1 4;
  for i := 1 step 2 until 6, 10, i - 1 while i > 7, 2 step -1 until 1 do outinteger(1, i); crlf;
  comment expect: 1 3 5 10 9 8 2 1;
  for i := 1 step 1 until 0, 5 while false, 1 step -1 until 2, 7 do outinteger(1, i); crlf;
  comment expect: 7;
  for i := 1, i + 1, 2 × i while i < 20 do outinteger(1, i); crlf; comment expect: 1 2 4 8 16;
  for x := 0 step 0.25 until 1 do outreal(1, x); crlf; comment expect: 0 0.25 0.5 0.75 1;
  for i := 1 step 1 until 2, i step i until 12 do outinteger(1, i); crlf;
  comment expect: 1 2 3 6 12;
  for i := if n = 0 then 2 else 3 step if n = 0 then 2 else 3 until if n = 0 then 4 else 9 do
    outinteger(1, i);
  crlf; comment expect: 2 4;
end
