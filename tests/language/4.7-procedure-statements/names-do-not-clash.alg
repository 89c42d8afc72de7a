begin integer i, k;
  integer procedure f(x); integer x; begin integer i; i := 100; f := x + i + k end;
  i := 1; k := 10;
  begin integer k; k := 1000; outinteger(1, f(i + k)); outinteger(1, f(f(i))) end;
  crlf; comment expect: 1111 221;
end
