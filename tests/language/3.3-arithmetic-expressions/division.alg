begin integer a, b;
  for a := 7, -7, 0 do for b := 2, -2 do outinteger(1, a ÷ b); crlf; comment expect: 3 -3 -3 3 0 0;
  for a := -3 step 1 until 3 do outinteger(1, a ÷ 2); crlf; comment expect: -1 -1 0 0 0 1 1;
  outinteger(1, (-7) ÷ 2); outinteger(1, (-1) ÷ 5); outreal(1, 7 / 2); outreal(1, 6 / 3); outinteger(1, 7 / 2); crlf;
  comment expect: -3 0 3.5 2 4;
end
