begin integer i;
  procedure p;
  begin own integer n; own real x; own Boolean b;
    outinteger(1, n); outreal(1, x); outinteger(1, if b then 1 else 0); n := n + 1; x := x + 0.5; b := ¬ b
  end;
  p; p; p; crlf; comment expect: 0 0 0 1 0.5 1 2 1 0;
  for i := 1, 2, 3 do
  begin begin own integer n; n := n + 1; outinteger(1, n) end; begin own integer n; n := n - 1; outinteger(1, n) end
  end;
  crlf; comment expect: 1 -1 2 -2 3 -3;
end
