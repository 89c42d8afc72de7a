begin comment arithmetic: facom202;
  outreal(1, 1 / 3); outreal(1, 12345678901); outreal(1, epsilon × 2 ↑ 34); crlf;
  comment expect: 0.3333333333 1.23456789e+10 1;
end
