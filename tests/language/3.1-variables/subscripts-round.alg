begin integer array a[-3:3]; integer i;
  for i := -3 step 1 until 3 do a[i] := i;
  outinteger(1, a[2.5]); outinteger(1, a[-2.5]); outinteger(1, a[0.49]); outinteger(1, a[-0.5]); crlf;
  comment expect: 3 -2 0 0;
  outinteger(1, a[-0.51]); outinteger(1, a[3 / 2]); outinteger(1, a[a[a[2]] - 0.5]); crlf;
  comment expect: -1 2 2;
  a[0.5] := 9; outinteger(1, a[1]); crlf; comment expect: 9;
end
