begin
  procedure p(x); outinteger(1, x + 1); comment alarm: parameter mismatch;
  p(true)
end
