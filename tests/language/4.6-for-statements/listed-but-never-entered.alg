begin integer i;
  comment Some compilers wanted every label to be listed in a switch;
  switch unused := inside; switch s := inside, after;
  for i := 1, 2 do begin go to inside; outinteger(1, 0); inside: outinteger(1, i) end;
  go to s[2]; outinteger(1, 0);
after: crlf; comment expect: 1 2;
end
