begin real epsilon; integer array length[1:1]; Boolean stop;
  integer procedure sin(x); value x; integer x; sin := x + 1;
  procedure outstring(a, b, c); outinteger(1, a + b + c);
  epsilon := 0.5; length[1] := 4; stop := true;
  outreal(1, epsilon); outinteger(1, sin(length[1])); outstring(1, 2, 3); crlf;
  comment expect: 0.5 5 6;
  outreal(1, cos(0));
  begin integer cos; cos := 8; outinteger(1, cos) end;
  outreal(1, cos(0)); go to exp; outinteger(1, 0);
exp: crlf; comment expect: 1 8 1;
  begin integer crlf, READREAL; crlf := READREAL := 3; outinteger(1, crlf); CRLF end; comment expect: 3;
end
