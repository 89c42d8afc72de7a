begin integer i; real x;
  for x := 2.5, -2.5, 2.4999, -2.5001, 0.5, -0.5, 3.5 do begin i := x; outinteger(1, i) end;
  crlf; comment expect: 3 -2 2 -3 1 0 4;
  i := 2.5; outinteger(1, i); i := -2.5; outinteger(1, i); crlf; comment expect: 3 -2;
  comment The sum with 0.5 is exact. Rounded, these would give 1 and 34359738368;
  i := 0.5 - epsilon / 4; outinteger(1, i); i := 34359738367.0; outinteger(1, i); crlf;
  comment expect: 0 34359738367;
end
