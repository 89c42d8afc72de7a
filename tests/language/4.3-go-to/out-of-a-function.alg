begin integer i; integer array a[1:2];
  integer procedure leave(l); label l; begin leave := 9; go to l end;
  procedure take(x, y); value x, y; integer x, y; outinteger(1, 0);
  switch s := if leave(F) = 0 then A else A;
  i := 1;
  i := 2 + leave(A);
A: a[leave(B)] := i := 3;
B: if leave(C) = 9 then i := 4 else i := 5;
C: take(1, leave(D));
D: begin array b[1:leave(E)]; i := 6 end;
E: go to s[1];
F: for a[1] := 7 step 1 until leave(G) do i := 8;
G: outinteger(1, i); outinteger(1, a[1]); crlf; comment expect: 1 7;
end
