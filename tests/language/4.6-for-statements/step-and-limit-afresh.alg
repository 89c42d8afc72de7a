begin integer i, n, s; integer array a[1:1];
  procedure shrink; n := n - 1;
  procedure dec(v); integer v; v := v - 1;
  procedure loose(v); v := v - 1;
  for i := 1 step i until 20 do outinteger(1, i); crlf; comment expect: 1 2 4 8 16;
  n := 6; for i := 1 step 1 until n do begin outinteger(1, i); n := n - 1 end; crlf;
  comment expect: 1 2 3;
  n := 6; for i := 1 step 1 until n do begin outinteger(1, i); shrink end; crlf;
  comment expect: 1 2 3;
  n := 6; for i := 1 step 1 until n do begin outinteger(1, i); dec(n) end; crlf;
  comment expect: 1 2 3;
  a[1] := 6; for i := 1 step 1 until a[1] do begin outinteger(1, i); loose(a[1]) end; crlf;
  comment expect: 1 2 3;
  for i := 1 step 1 until 6 - i do outinteger(1, i); crlf; comment expect: 1 2 3;
  for i := 1 step 1 until 6 do begin outinteger(1, i); i := i + 1 end; crlf; comment expect: 1 3 5;
  s := 1; n := 3;
  for i := 1 step s until n do begin outinteger(1, i); if i = 3 then begin s := -1; n := 1 end end;
  crlf; comment expect: 1 2 3 2 1;
end
