begin real f; integer i; comment arithmetic: facom202;
  f := 1;
  for i := 1 step 1 until 200 do f := f × i;
  printreal(5, f); printreal(3, 1⏨500 / 1⏨-100); crlf; comment expect:  7.8866E+374   1.00E+600;
  outreal(1, 1⏨-600 × 1⏨-600); outinteger(1, sign(-1⏨-600)); outreal(1, -0.0); crlf;
  comment expect: 0 -1 0;
end
