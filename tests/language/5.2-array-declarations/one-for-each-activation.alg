begin
  procedure p(n); value n; integer n;
  begin integer array a[n:2 × n];
    a[n] := n; if n < 3 then p(n + 1); outinteger(1, a[n])
  end;
  p(1); crlf; comment expect: 3 2 1;
end
