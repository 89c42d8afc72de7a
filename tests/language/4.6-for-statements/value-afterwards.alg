begin integer i; real x;
  for i := 1 step 1 until 3 do; outinteger(1, i);
  for i := 10 step -3 until 0 do; outinteger(1, i);
  for i := 5 step 1 until 0 do; outinteger(1, i);
  for i := 1, 7 do; outinteger(1, i);
  for i := i + 1 while i < 9 do; outinteger(1, i);
  for x := 0 step 0.5 until 1 do; outreal(1, x);
  for i := 1 step 1 until 9 do if i = 6 then go to out;
out: outinteger(1, i); crlf; comment expect: 4 -2 5 7 9 1.5 6;
end
