begin
  comment A first program in ISSP ALGOL.

    facom202 run hello.alg

    printinteger and printreal take the number of digits first, and crlf ends
    the line. A comment runs to the next semicolon;

  integer n;

  printstring('Hello from the FACOM 202'); crlf;
  printstring('  n   square root'); crlf;
  for n := 1 step 1 until 5 do
  begin
    printinteger(2, n); printreal(9, sqrt(n)); crlf
  end
end
