begin
  printreal(5, -27.072); printreal(3, 0); printreal(2, 9.96); crlf;
  comment expect: -2.7072E+01   0.00E+00   1.0E+01;
  printinteger(3, 7); printinteger(1, -1234); printstring('|'); crlf;
  comment expect:    7  -1234  |;
  PRINTREAL(2.6, 5); PrintInteger(1, 2.5); crlf; comment expect:  5.00E+00   3;
  crlf; comment expect:;
  printstring('unfinished   '); comment expect: unfinished;
end
