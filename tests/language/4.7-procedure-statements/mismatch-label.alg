begin real y;
  procedure p(x); y := x; comment alarm: parameter mismatch;
L: p(L)
end
