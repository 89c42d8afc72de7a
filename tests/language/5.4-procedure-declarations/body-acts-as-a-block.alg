begin integer L;
  procedure count(n); value n; integer n;
    L: if n > 0 then begin outinteger(1, n); n := n - 1; go to L end;
  procedure redeclare(x); integer x; begin real x; x := 0.5; outreal(1, x) end;
  procedure relabel(x); begin go to x; outinteger(1, 0); x: end;
  procedure same(same); integer same; outinteger(1, same);
  count(2); redeclare(L); relabel(L); same(9); crlf; comment expect: 2 1 0.5 9;
end
