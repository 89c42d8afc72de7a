begin integer i, j; integer array a[1:3];
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  procedure swap(x, y); integer x, y; begin integer z; z := x; x := y; y := z end;
  procedure twice(x); integer x; j := x + x;
  procedure never(x); integer x; ;
  procedure copy(x); value x; integer x; begin x := x + x; j := x end;
  i := 1; a[1] := 2; a[2] := 3; swap(i, a[i]); outinteger(1, i); outinteger(1, a[1]); outinteger(1, a[2]); crlf;
  comment expect: 2 2 1;
  twice(t(4)); never(t(5) ÷ 0); copy(t(6)); copy(i); outinteger(1, i); outinteger(1, j); crlf;
  comment expect: 4 4 6 2 4;
end
