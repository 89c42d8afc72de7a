begin integer n;
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  n := 2;
  begin array a, b[t(-1):t(n)], c[t(3):t(4), 0.5:1.5]; integer array far[1000000:1000001];
    n := 0; a[2] := 1; b[2] := 2; c[4, 2] := 3; far[1000001] := 4;
    outreal(1, a[2] + b[2] + c[4, 2] + far[1000001]); a[-1] := 0.5; outreal(1, a[-1]); outreal(1, b[-1])
  end;
  crlf; comment expect: -1 2 3 4 10 0.5 0;
end
