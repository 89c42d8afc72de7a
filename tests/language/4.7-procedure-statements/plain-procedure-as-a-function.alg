begin
  procedure p(f); procedure f; outreal(1, f(4) + 1); comment alarm: parameter mismatch;
  procedure none(x); ;
  p(sqrt); p(entier); crlf; comment expect: 3 5;
  p(none)
end
