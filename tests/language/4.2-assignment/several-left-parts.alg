begin integer i, j; integer array a[1:3]; real x, y; Boolean p, q;
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  i := 1; a[i] := i := 2; outinteger(1, a[1]); outinteger(1, a[2]); crlf; comment expect: 2 0;
  i := 1; i := a[i] := 3; outinteger(1, a[1]); outinteger(1, a[3]); crlf; comment expect: 3 0;
  a[t(1)] := a[t(2)] := t(3); crlf; comment expect: 1 2 3;
  i := j := i + 1.6; outinteger(1, i); outinteger(1, j); crlf; comment expect: 5 5;
  x := y := 3; outreal(1, x / 2 + y); p := q := ¬ p; outinteger(1, if p ∧ q then 1 else 0); crlf;
  comment expect: 4.5 1;
  a[1] := 2; a[2] := 0; a[1] := a[a[1]] := 3; outinteger(1, a[2]); crlf; comment expect: 3;
end
