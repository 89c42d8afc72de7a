begin
  procedure q(x); value x; real x; ;
  procedure p(f); procedure f; f(true); comment alarm: parameter mismatch;
  p(q)
end
