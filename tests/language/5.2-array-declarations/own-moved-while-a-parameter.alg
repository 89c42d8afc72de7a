begin
  procedure use(b); array b;
  begin p(2); b[1] := 1; comment alarm: was given new bounds while it was a parameter;
  end;
  procedure p(n); value n; integer n; begin own integer array a[1:n]; if n = 1 then use(a) end;
  p(1)
end
