begin
  procedure p(l); go to l; comment alarm: parameter mismatch;
  p(1 + 1);
2:
end
