begin integer i; real x; integer array a[1:2];
  procedure named(v, e); integer v; real e; for v := 1 step 1 until 3 do outreal(1, e);
  procedure halves(v); real v; for v := 0.5 step 0.5 until 2 do outreal(1, v);
  procedure loose(v); for v := 0.5 step 0.5 until 2, 9 do outreal(1, v);
  procedure copy(v); value v; integer v; for v := v step 1 until 4 do outinteger(1, v);
  named(i, i × i); outinteger(1, i); crlf; comment expect: 1 4 9 4;
  named(a[2], a[2] / 2); named(x, x); crlf; comment expect: 0.5 1 1.5 1 2 3;
  halves(x); halves(i); crlf; comment expect: 0.5 1 1.5 2 1 2;
  loose(x); loose(a[1]); crlf; comment expect: 0.5 1 1.5 2 9 1 2 9;
  copy(i); outinteger(1, i); crlf; comment expect: 3 4 3;
end
