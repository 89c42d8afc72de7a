begin
  real procedure root; root := sqrt(-4); comment alarm: sqrt of a negative number, -4;
  procedure p(x); real x; outreal(1, x); comment note: parameter;
  p(root); comment note: in 'root'; comment note: in 'p';
end
