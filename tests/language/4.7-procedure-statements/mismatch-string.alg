begin
  procedure p(x); printstring(x); comment alarm: a string is needed;
  p(1)
end
