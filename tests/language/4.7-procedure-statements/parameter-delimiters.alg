begin
  procedure show(a) and then: (b, c) Last: (d); outinteger(1, 1000 × a + 100 × b + 10 × c + d);
  integer procedure less(a, b); less := a - b;
  show(1, 2, 3, 4); show(1) x: (2) any words at all: (3, less(9) by: (5)); crlf;
  comment expect: 1234 1234;
  outinteger(1) the number: ((2) + (3)); crlf; comment expect: 5;
end
