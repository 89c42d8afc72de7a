begin integer i; real x;
  for i := 0.5 step 1.5 until 6.9 do outinteger(1, i); crlf; comment expect: 1 3 5;
  for i := 1 step 1 until 2.6 do outinteger(1, i); crlf; comment expect: 1 2;
  for i := 5 step -1.5 until 2.5 do outinteger(1, i); crlf; comment expect: 5 4 3;
  for i := 1.4, -1.5 do outinteger(1, i); crlf; comment expect: 1 -1;
  for x := 1 step 1 until 2 do outreal(1, x / 2); crlf; comment expect: 0.5 1;
  for x := 2 ↑ i step 2 ↑ i until 2 ↑ (-i) do outreal(1, x); crlf; comment expect: 0.5 1 1.5 2;
end
