begin array m[-2:2, 1:3];
  procedure p(b); array b; b[-1, 4] := 1; comment alarm: m[-1, 4] is outside m[-2:2, 1:3];
  p(m)
end
