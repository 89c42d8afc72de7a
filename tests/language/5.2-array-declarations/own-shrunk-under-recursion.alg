begin
  procedure p(n); value n; integer n;
  begin own integer array a[1:n];
    if n > 1 then p(n - 1);
    a[n] := 1; comment alarm: a[2] is outside a[1:1];
  end;
  p(2)
end
