begin real y;
  procedure q; ;
  procedure p(x); y := x; comment alarm: parameter mismatch;
  p(q)
end
