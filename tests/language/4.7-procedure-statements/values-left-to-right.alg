begin integer i; integer array a[1:1];
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  integer procedure bump; bump := a[1] := i := i + 1;
  procedure p(x, y, z); value z, y, x; integer x, y, z; outinteger(1, 100 × x + 10 × y + z);
  procedure q(b, x, c); value b, x, c; integer array b, c; integer x; outinteger(1, 10 × b[1] + c[1]);
  procedure formal(f); f(i, bump, i);
  p(t(1), t(2), t(3)); crlf; comment expect: 1 2 3 123;
  i := 1; p(i, bump, i); formal(p); q(a, bump, a); crlf; comment expect: 122 233 34;
end
