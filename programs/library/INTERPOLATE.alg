comment INTERPOLATE reads a table of n points (n ≥ 2) at x, along the straight
  line between the two points on either side. Beyond the table it continues the
  first or last line.

  xs  the arguments xs[1:n], strictly rising or strictly falling
  ys  the values ys[1:n]. Exchange xs and ys to read the table backwards;

real procedure INTERPOLATE(x, n, xs, ys);
  value x, n;
  real x; integer n; array xs, ys;
begin
  integer low, high, middle;
  low := 1; high := n;
  for middle := (low + high) ÷ 2 while middle > low do
    if x ≥ xs[middle] ≡ xs[n] > xs[1] then low := middle else high := middle;
  INTERPOLATE :=
    ys[low] + (ys[high] - ys[low]) × (x - xs[low]) / (xs[high] - xs[low])
end INTERPOLATE;
