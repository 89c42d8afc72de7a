begin integer i; real x; integer array a[1:1];
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  integer procedure bump; begin i := i + 1; x := x + 1; a[1] := a[1] + 1; bump := 10 end;
  i := t(1) + t(2) × t(3) ↑ t(4) - t(5); outinteger(1, i); crlf; comment expect: 1 2 3 4 5 158;
  i := 1; outinteger(1, i + bump); outinteger(1, bump + i); outinteger(1, i × (i + bump) + i); crlf;
  comment expect: 11 13 43;
  x := 1; outreal(1, x + bump + x); a[1] := 1; outinteger(1, a[1] - bump - a[1]); crlf;
  comment expect: 13 -11;
  i := 2; outreal(1, i / bump); i := 2; outinteger(1, i ↑ bump); i := 2; outinteger(1, -i + bump); crlf;
  comment expect: 0.2 1024 8;
  i := 9; outinteger(1, if i + 1 = bump then i else 0); crlf; comment expect: 10;
  i := 1; outinteger(1, i + (if i = 1 then bump else 0)); crlf; comment expect: 11;
end
