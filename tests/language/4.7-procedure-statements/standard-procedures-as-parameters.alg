begin integer i; array a[1:2];
  real procedure at(f, x); real procedure f; real x; at := f(x);
  procedure two(p, u, v); procedure p; p(u, v);
  procedure one(p, u); p(u);
  procedure none(p); procedure p; p;
  procedure number(n); integer n; outinteger(1, n);
  outreal(1, at(abs, -2)); outreal(1, at(sqrt, 9)); outreal(1, at(entier, 2.5)); outreal(1, at(sign, -4)); outreal(1, at(cos, 0));
  none(crlf); comment expect: 2 3 2 -1 1;
  two(outstring, 1, "text "); two(ininteger, 0, i); two(outreal, 1, i); crlf;
  comment expect: text 5;
  one(READARRAY, a); one(READREAL, a[1]); outreal(1, a[1] + a[2]); number(maxint); crlf;
  comment expect: 15 140737488355327;
  two(sense, 1, L); outinteger(1, 0);
L: none(stop); outinteger(1, 0);
  comment input: 5 6 7 8;
  comment jump: 1;
end
