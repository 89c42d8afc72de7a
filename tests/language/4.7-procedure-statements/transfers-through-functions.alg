begin
  integer procedure three; three := 3;
  real procedure half(n); value n; integer n; half := n / 2;
  procedure asReal(f); real procedure f; outreal(1, f / 2);
  procedure asInteger(f); integer procedure f; outinteger(1, f(4.6) ÷ 1);
  procedure asStatement(f); procedure f; f(1);
  procedure asValue(f); value f; real f; outreal(1, f);
  procedure asName(f); real f; outreal(1, f);
  asReal(three); asInteger(half); asStatement(half); asValue(three); asName(three);
  crlf; comment expect: 1.5 3 3 3;
end
