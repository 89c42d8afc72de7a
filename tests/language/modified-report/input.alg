begin integer i, c; real x; array a[1:2];
  ininteger(0, i); inchar(0, "xyz", c); outinteger(1, i); outinteger(1, c); crlf;
  comment expect: 12 2;
  inchar(0, "xyz", c); outinteger(1, c); inchar(0, "a\n", c); outinteger(1, c); crlf;
  comment expect: 0 2;
  inreal(0, x); inreal(0, a[2]); ininteger(0, a[1]); outreal(1, x); outreal(1, a[2]); outreal(1, a[1]); crlf;
  comment expect: -1.5 200 3;
  comment input:   12 y?;
  comment input: -1.5;
  comment input:;
  comment input: 2e2 +3;
end
