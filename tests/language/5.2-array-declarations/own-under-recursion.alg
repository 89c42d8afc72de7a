begin
  procedure p(n); value n; integer n;
  begin own integer array a[1:n];
    a[n] := n; a[1] := a[1] + 10;
    if n < 3 then p(n + 1);
    outinteger(1, a[1] + a[n])
  end;
  p(1); crlf; comment expect: 34 33 62;
end
