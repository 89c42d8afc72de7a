begin integer array a[1:3, 1:3]; integer i;
  integer procedure next; next := i := i + 1;
  a[1, 2] := 12; a[2, 2] := 22; a[2, 3] := 23; a[3, 3] := 33;
  i := 1; outinteger(1, a[i, next]); outinteger(1, a[next, i]); crlf; comment expect: 12 33;
  i := 0; a[next, next] := next; outinteger(1, a[1, 2]); crlf; comment expect: 3;
  i := 2; a[i, next] := 7; outinteger(1, a[2, 3]); crlf; comment expect: 7;
  i := 1; outinteger(1, a[1, 2] + next × a[i, i]); crlf; comment expect: 47;
end
