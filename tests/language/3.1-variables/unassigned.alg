begin integer i, k; real x; Boolean b; array a[1:2]; Boolean array c[0:0];
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  outinteger(1, i); outreal(1, x); truth(b); outreal(1, a[2]); truth(c[0]); crlf;
  comment expect: 0 0 F 0 F;
  for k := 1, 2 do
  begin integer j; integer array d[1:1];
    outinteger(1, j); outinteger(1, d[1]); j := d[1] := 5
  end;
  crlf; comment expect: 0 0 0 0;
end
