begin array a[1:1];
  procedure p(x); x(1); comment alarm: a procedure is needed, but the actual parameter 'a' is an array;
  p(a)
end
