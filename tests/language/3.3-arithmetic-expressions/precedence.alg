begin
  outinteger(1, 2 + 3 × 4); outinteger(1, 10 - 3 - 2); outinteger(1, 2 × 3 ↑ 2); outreal(1, 8 / 4 / 2); crlf;
  comment expect: 14 5 18 1;
  outinteger(1, -2 ↑ 2); outinteger(1, (-2) ↑ 2); outinteger(1, 2 ↑ 3 ↑ 2); outinteger(1, 2 ↑ (3 ↑ 2)); crlf;
  comment expect: -4 4 64 512;
  outinteger(1, 7 ÷ 2 × 2); outinteger(1, 2 × 7 ÷ 4); outinteger(1, -3 + 5); outreal(1, 1 / 2 × 4); crlf;
  comment expect: 6 3 2 2;
end
