begin
  outinteger(1, -12); outreal(1, 2.5); outstring(1, "text"); outterminator(1); outchar(1, "abc", 2); crlf;
  comment expect: -12 2.5 text b;
  outreal(1, 100); outreal(1, 1⏨20); outreal(1, 0.00001); outreal(1, -0.0001); crlf;
  comment expect: 100 1e+20 1e-05 -0.0001;
  outstring(1, "a\tb\n"); comment expect: a	b;
end
