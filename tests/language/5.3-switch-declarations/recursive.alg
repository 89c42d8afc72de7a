begin integer n;
  integer procedure down; begin n := n - 1; outinteger(1, n); down := if n = 0 then 2 else 1 end;
  switch s := s[down], done;
  n := 4; go to s[1]; outstring(1, "wrong");
done: crlf; comment expect: 3 2 1 0;
end
