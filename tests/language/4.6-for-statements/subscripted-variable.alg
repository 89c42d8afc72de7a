begin integer i; integer array a[1:3];
  i := 1;
  for a[i] := 1 step 1 until 3 do begin outinteger(1, a[i]); if a[1] = 2 then i := 2 end;
  outinteger(1, a[1]); outinteger(1, a[2]); crlf; comment expect: 1 2 1 2 3 2 4;
  i := 1;
  for a[i] := 7, 8, 9 do i := i + 1;
  outinteger(1, a[1]); outinteger(1, a[2]); outinteger(1, a[3]); crlf; comment expect: 7 8 9;
end
