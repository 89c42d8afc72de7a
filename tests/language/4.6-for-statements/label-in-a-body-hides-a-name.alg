begin integer i, next;
  for i := 1, 2 do begin go to next; outinteger(1, 0); next: outinteger(1, i) end;
  next := 3; outinteger(1, next);
  for i := 4, 5 do begin go to again; outinteger(1, 0); again: outinteger(1, i) end;
  go to again; outinteger(1, 0);
again: crlf; comment expect: 1 2 3 4 5;
end
