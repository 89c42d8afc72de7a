begin integer i; real x; integer array a[1:1];
  procedure setReal(v); real v; begin v := 2.5; outreal(1, v) end;
  procedure setInteger(v); integer v; begin outinteger(1, v); v := 7.5 end;
  procedure realToInteger(v); real v; setInteger(v);
  procedure integerToReal(v); integer v; setReal(v);
  procedure values(n, y); value n, y; integer n; real y; begin outinteger(1, n); y := y + 0.5; outreal(1, y) end;
  procedure both(u, v); real u, v; u := v := 1.5;
  setReal(i); setReal(a[1]); setReal(x); crlf; comment expect: 3 3 2.5;
  setInteger(x); outreal(1, x); crlf; comment expect: 3 8;
  x := -2.5; realToInteger(x); outreal(1, x); integerToReal(x); outreal(1, x); crlf;
  comment expect: -2 8 3 3;
  values(2.5, 2); both(i, x); outinteger(1, i); outreal(1, x); crlf; comment expect: 3 2.5 2 1.5;
end
