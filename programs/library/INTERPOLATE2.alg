comment INTERPOLATE2 reads a table of two arguments at (x, y), bilinearly. Beyond
  the table it extrapolates, as INTERPOLATE does.

  xs     the argument of each row, xs[1:m]
  ys     the argument of each column, ys[1:n]
  table  the values table[1:m, 1:n];

real procedure INTERPOLATE2(x, y, m, n, xs, ys, table);
  value x, y, m, n;
  real x, y; integer m, n; array xs, ys, table;
begin
  array row[1:n], column[1:m];
  integer i, j;
  for i := 1 step 1 until m do
  begin
    for j := 1 step 1 until n do row[j] := table[i, j];
    column[i] := INTERPOLATE(y, n, ys, row)
  end;
  INTERPOLATE2 := INTERPOLATE(x, m, xs, column)
end INTERPOLATE2;
