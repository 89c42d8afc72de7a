begin integer i;
  switch s := A; switch r := s[1];
  procedure skip; go to B;
  procedure call skip; skip;
  for i := 1, 2 do begin go to r[1]; outinteger(1, 0); A: call skip; outinteger(1, 0); B: outinteger(1, i) end;
  crlf; comment expect: 1 2;
end
