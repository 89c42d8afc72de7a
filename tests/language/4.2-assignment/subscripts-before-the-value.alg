begin integer i; integer array a[1:2];
  integer procedure move; begin i := 2; move := 7 end;
  procedure named(v); integer v; v := move;
  procedure loose(v); v := move;
  procedure pair(u, v); integer u, v; u := v := 2;
  procedure show; begin outinteger(1, a[1]); outinteger(1, a[2]); a[1] := a[2] := 0; i := 1 end;
  i := 1;
  a[i] := move; show; named(a[i]); show; loose(a[i]); show; pair(i, a[i]); show;
  crlf; comment expect: 7 0 7 0 7 0 2 0;
end
