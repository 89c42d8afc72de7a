begin integer array a[-1:0, 2:3]; Boolean array b[1:1]; array none[1:0];
  procedure p(c, d); value c; integer array c, d;
  begin c[0, 3] := 1; d[-1, 2] := 2; outinteger(1, c[-1, 2]); outinteger(1, d[0, 3]) end;
  procedure q(c); value c; Boolean array c; c[1] := true;
  procedure e(c); value c; array c; outstring(1, "empty ");
  procedure r(c, n); value c, n; integer array c; integer n;
  begin c[0, 2] := c[0, 2] + 1; if n > 0 then r(c, n - 1); outinteger(1, c[0, 2]) end;
  procedure formal(f, c); f(c, 0);
  a[-1, 2] := 8; a[0, 3] := 9; p(a, a); outinteger(1, a[-1, 2]); crlf; comment expect: 8 9 2;
  q(b); e(none); outinteger(1, if b[1] then 1 else 0); crlf; comment expect: empty 0;
  r(a, 2); formal(r, a); outinteger(1, a[0, 2]); crlf; comment expect: 3 2 1 1 0;
end
