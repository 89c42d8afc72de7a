comment LINSOLVE solves n linear equations a x = b by Gaussian elimination with
  scaled partial pivoting.

  a         the coefficients a[1:n, 1:n], left unchanged
  b         the right-hand sides b[1:n], left unchanged
  x         receives the solution x[1:n], and may be the same array as b
  singular  where to go when no pivot is left. Rounding can hide a singular
            system, which then gives a huge or arbitrary solution instead;

procedure LINSOLVE(n, a, b, x, singular);
  value n, a, b;
  integer n; array a, b, x; label singular;
begin
  array size[1:n];
  real best, factor, rest;
  integer i, j, k, pivot;

  procedure exchange(p, q);
    real p, q;
  begin
    real kept;
    kept := p; p := q; q := kept
  end exchange;

  comment A pivot is judged against the largest coefficient of its own row, so
    that the units of an equation do not matter;
  for i := 1 step 1 until n do
  begin
    size[i] := 0;
    for j := 1 step 1 until n do
      if abs(a[i, j]) > size[i] then size[i] := abs(a[i, j]);
    if size[i] = 0 then go to singular
  end;

  for k := 1 step 1 until n do
  begin
    best := 0;
    for i := k step 1 until n do
      if abs(a[i, k]) / size[i] > best then
      begin best := abs(a[i, k]) / size[i]; pivot := i end;
    if best = 0 then go to singular;
    for j := k step 1 until n do exchange(a[k, j], a[pivot, j]);
    exchange(b[k], b[pivot]); exchange(size[k], size[pivot]);

    for i := k + 1 step 1 until n do
      if a[i, k] ≠ 0 then
      begin
        factor := a[i, k] / a[k, k];
        for j := k + 1 step 1 until n do
        begin
          rest := a[i, j] - factor × a[k, j];
          comment A difference in the last three or four of 35 bits is noise;
          a[i, j] := if abs(rest) ≤ 4⏨-10 × abs(a[i, j]) then 0 else rest
        end;
        b[i] := b[i] - factor × b[k]
      end
  end;

  for i := n step -1 until 1 do
  begin
    rest := b[i];
    for j := i + 1 step 1 until n do rest := rest - a[i, j] × x[j];
    x[i] := rest / a[i, i]
  end
end LINSOLVE;
