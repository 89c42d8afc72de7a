begin integer n;
  n := 3;
  begin integer n; array a[1:n]; comment warning: uses the 'n' outside the block;
    a[3] := 1; outinteger(1, n); crlf; comment expect: 0;
  end
end
