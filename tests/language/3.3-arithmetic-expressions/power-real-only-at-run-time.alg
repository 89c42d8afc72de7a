begin integer n;
  n := 1; outinteger(1, 2 ↑ n ÷ 1); crlf; comment expect: 2;
  n := -1; outinteger(1, 2 ↑ n ÷ 1); comment alarm: turned out to be real;
end
