begin
  integer procedure f(n); value n; integer n;
  begin integer array a[0:if n = 0 then 0 else f(n - 1)];
    a[n] := n + 1; f := a[n]
  end;
  outinteger(1, f(5)); crlf; comment expect: 6;
end
