begin integer n;
  integer procedure next; begin n := n + 1; next := n end;
  integer procedure down; if n = 0 then down := 0 else begin n := n - 1; down := down + 10 end;
  outinteger(1, next + 10 × next); next; outinteger(1, n); outinteger(1, down); crlf;
  comment expect: 21 3 30;
  sqrt(4); maxint; outinteger(1, next); crlf; comment expect: 1;
end
