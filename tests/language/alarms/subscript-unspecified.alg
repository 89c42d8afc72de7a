begin array m[5:6];
  procedure p(b); outreal(1, b[4]); comment alarm: m[4] is outside m[5:6];
  p(m)
end
