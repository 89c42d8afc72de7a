begin integer i;
  comment The Modified Report makes each body a block, and programs written to it rely on that;
  for i := 1, 2 do begin if i = 1 then go to next; outinteger(1, i); next: end;
  for i := 3, 4 do begin if i = 4 then go to next; outinteger(1, i); next: end;
  crlf; comment expect: 2 3;
end
