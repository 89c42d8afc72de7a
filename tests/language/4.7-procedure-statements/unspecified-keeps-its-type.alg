begin
  procedure p(a, b); begin outinteger(1, a ÷ b); outinteger(1, a × a + b); outreal(1, a / b); outinteger(1, -a); outreal(1, b ↑ a) end;
  procedure big(a); outinteger(1, a + 1);
  procedure branch(c, a); outinteger(1, (if c then a else 1) ÷ 2);
  p(-3, 2); big(140737488355326); branch(true, 9); crlf;
  comment expect: -1 11 -1.5 3 0.125 140737488355327 4;
end
