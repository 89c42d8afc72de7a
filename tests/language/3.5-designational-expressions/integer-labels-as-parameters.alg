begin
  procedure specified(l); label l; go to l;
  procedure byValue(l); value l; label l; go to l;
  procedure unspecified(l); go to l;
  procedure both(l); begin outinteger(1, l + 1); go to l end;
  procedure number(n); integer n; outinteger(1, n);
  procedure through(p, l); p(l);
  procedure direct(p); procedure p; p(70);
  specified(10); outinteger(1, 0);
10: number(10); byValue(20); outinteger(1, 0);
20: unspecified(30); outinteger(1, 0);
30: both(40); outinteger(1, 0);
40: through(number, 50); through(specified, 50); outinteger(1, 0);
50: unspecified(if false then 10 else 60); outinteger(1, 0);
60: direct(number); direct(byValue); outinteger(1, 0);
70: crlf; comment expect: 10 41 50 70;
end
