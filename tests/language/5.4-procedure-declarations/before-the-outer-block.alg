integer procedure square(n); value n; integer n; square := n × n;
procedure show(n); integer n; outinteger(1, square(n));
begin
  show(4); crlf; comment expect: 16;
end
