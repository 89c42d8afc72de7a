begin integer i;
  procedure p(x); x[1] := 1; comment alarm: an array is needed, but the actual parameter 'i' is a variable;
  p(i)
end
