begin
  procedure p(x); if x then ; comment alarm: parameter mismatch;
  p(1)
end
