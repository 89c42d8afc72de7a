begin integer i;
  i := -maxint - 1; outinteger(1, i); crlf; comment expect: -140737488355328;
  i := -i; comment alarm: integer overflow;
end
