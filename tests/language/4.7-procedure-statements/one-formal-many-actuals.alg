begin integer i;
  procedure byName(x); integer x; x := x + 1;
  procedure byValue(x); value x; real x; x := x + 1;
  procedure loose(x); x := 2 × x;
  procedure call(p); procedure p; begin p(i); outinteger(1, i) end;
  call(byName); call(byValue); call(loose); crlf; comment expect: 1 1 2;
end
