begin integer i, n, s;
  for i := 5 step 0 until 1 do begin outinteger(1, i); n := n + 1; if n = 2 then go to A end;
A: for i := 1 step s until 5 do begin outinteger(1, i); n := n + 1; if n = 4 then go to B end;
B: crlf; comment expect: 5 5 1 1;
end
