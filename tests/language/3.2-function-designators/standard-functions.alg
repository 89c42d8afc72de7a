begin
  procedure near(x, y); value x, y; real x, y;
    if abs(x - y) < ⏨-9 then outstring(1, "ok ") else outreal(1, x);
  outreal(1, abs(-2.5)); outreal(1, abs(-3)); outreal(1, sqrt(6.25)); outreal(1, sqrt(0)); crlf;
  comment expect: 2.5 3 2.5 0;
  outinteger(1, sign(-0.1)); outinteger(1, sign(0)); outinteger(1, sign(7)); outinteger(1, sign(-0.0)); crlf;
  comment expect: -1 0 1 0;
  outinteger(1, entier(2.9)); outinteger(1, entier(-2.1)); outinteger(1, entier(-2)); crlf;
  comment expect: 2 -3 -2;
  outinteger(1, entier(7.5) ÷ 2); outinteger(1, sign(3.5) ÷ 1); outinteger(1, entier(maxint)); crlf;
  comment expect: 3 1 140737488355327;
  near(4 × arctan(1), 3.14159265359); near(exp(1), 2.71828182846); crlf; comment expect: ok ok;
  near(ln(10), 2.30258509299); near(sin(1), 0.84147098481); near(cos(1), 0.54030230587);
  crlf; comment expect: ok ok ok;
end
