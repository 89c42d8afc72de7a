begin integer i, j;
  for i := 1, 2 do
  begin
    for j := 1, 2 do begin if j = 1 then go to next; outinteger(1, 10 × i + j); next: end;
    if i = 1 then go to next;
    outinteger(1, i);
  next:
  end;
  crlf; comment expect: 12 22 2;
end
