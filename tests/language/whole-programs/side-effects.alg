begin comment In the manner of Knuth's trouble spots. The terms are 0, 1 / 2 and 2 × 4;
  integer a;
  integer procedure f(x, y); value y, x; integer y, x; a := f := x + 1;
  integer procedure g(x); integer x; x := g := a + 2;
  a := 0;
  outreal(1, a + f(a, g(a)) / 2 + a × 2 × (g(a) + 1)); outinteger(1, a); crlf;
  comment expect: 8.5 3;
end
