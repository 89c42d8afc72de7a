begin integer array n[1:2]; array x[0:1, -1:0];
  procedure halve(a); array a; begin a[1] := a[1] / 2; outreal(1, a[1]) end;
  procedure halve copy(a); value a; real array a; begin a[1] := a[1] / 2; outreal(1, a[1]) end;
  procedure whole(a); integer array a; begin outinteger(1, a[1, -1] ÷ 1); a[0, 0] := 4.5 end;
  procedure whole copy(a); value a; integer array a; begin outinteger(1, a[1, -1]); a[0, 0] := 0 end;
  procedure on(a); array a; begin a[2] := 0.5; READREAL(a[1]); halve copy(a) end;
  n[1] := 5; halve(n); halve copy(n); outinteger(1, n[1]); crlf; comment expect: 3 1.5 3;
  x[1, -1] := 2.5; whole(x); whole copy(x); outreal(1, x[0, 0]); outreal(1, x[1, -1]); crlf;
  comment expect: 3 3 5 2.5;
  on(n); outinteger(1, n[2]); crlf; comment expect: 3.5 1;
  comment input: 6.5;
end
