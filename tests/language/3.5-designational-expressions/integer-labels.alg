begin integer i; switch s := 17, 0, 003;
  go to 0017;
  outinteger(1, 99);
0: outinteger(1, 0); go to s[3];
17: outinteger(1, 17); go to if i = 0 then 00 else 3;
3: 4: five: outinteger(1, 3); crlf; comment expect: 17 0 3;
  go to 99999999999999999999; outinteger(1, 99);
99999999999999999999:
end
