begin array v[1:2], m[1:2, 1:2];
  real procedure first(a, n); array a; integer n; first := if n = 1 then a[1] else a[1, 1];
  v[1] := 1; m[1, 1] := 2;
  outreal(1, first(v, 1)); outreal(1, first(m, 2)); crlf; comment expect: 1 2;
end
