begin integer n; real x;
  outinteger(1, 3 ↑ 4); outinteger(1, 5 ↑ 0); outinteger(1, 0 ↑ 3); outinteger(1, (-3) ↑ 3); outinteger(1, 2 ↑ 3 ÷ 3); crlf;
  comment expect: 81 1 0 -27 2;
  outreal(1, 2 ↑ (-2)); outreal(1, (-2) ↑ (-3)); outreal(1, 1.5 ↑ 2); outreal(1, (-1.5) ↑ 3); crlf;
  comment expect: 0.25 -0.125 2.25 -3.375;
  outreal(1, 2.5 ↑ 0); outreal(1, 0.0 ↑ 2); outreal(1, 0.5 ↑ (-3)); outreal(1, 0 ↑ 0.5); crlf;
  comment expect: 1 0 8 0;
  outreal(1, 4 ↑ 0.5); outreal(1, 4 ↑ (-0.5)); outreal(1, 6.25 ↑ 1.5); outreal(1, 2 ↑ 3.0); crlf;
  comment expect: 2 0.5 15.625 8;
  for n := -2 step 1 until 2 do outreal(1, 2 ↑ n); crlf; comment expect: 0.25 0.5 1 2 4;
  n := 46; outinteger(1, 2 ↑ n + 1); outinteger(1, 2 ↑ n ÷ 2 ↑ (n - 3)); crlf;
  comment expect: 70368744177665 8;
  n := 1000001; outinteger(1, (-1) ↑ n); outinteger(1, 1 ↑ n); outinteger(1, 0 ↑ n); outreal(1, (-1.0) ↑ (-n)); crlf;
  comment expect: -1 1 0 -1;
  x := 2; outreal(1, x ↑ 100 / x ↑ 98); outreal(1, (-x) ↑ 33 / x ↑ 32); outinteger(1, (-2) ↑ 47); crlf;
  comment expect: 4 -2 -140737488355328;
end
