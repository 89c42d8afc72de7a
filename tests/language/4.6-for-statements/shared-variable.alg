begin integer i;
  procedure inner; for i := i step 1 until i + 0 - 1 do;
  procedure r(n); value n; integer n;
  begin own integer k; integer j;
    for j := 1 step 1 until 2 do if n > 0 then r(n - 1);
    for k := 1 step 1 until 2 do if n = 1 then begin outinteger(1, j); r(0) end
  end;
  for i := 1 step 1 until 5 do begin outinteger(1, i); for i := i step 1 until 2 do end; crlf;
  comment expect: 1 4 5;
  for i := 1 step 1 until 2 do begin inner; outinteger(1, i) end; crlf; comment expect: 1 2;
  r(1); crlf; comment expect: 3;
end
