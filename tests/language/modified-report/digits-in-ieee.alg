begin comment arithmetic: ieee;
  outreal(1, 1 / 3); outreal(1, 12345678901); outreal(1, epsilon × 2.0 ↑ 52); crlf;
  comment expect: 0.333333333333 12345678901 1;
  outreal(1, maxreal); crlf; comment expect: 1.79769313486e+308;
end
