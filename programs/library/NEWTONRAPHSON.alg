comment NEWTONRAPHSON solves n equations in n unknowns. It takes derivatives by
  differences, and halves a move that would make the residuals larger.

  x          x[1:n]: the first guess going in, the solution coming out
  residuals  a procedure. residuals(x, r) fills r[1:n], which is zero at the
             solution. Its last call is at the solution
  eps        the search ends when no unknown moves by more than eps times its
             size. An unknown below 1 counts as of size 1, so rescale tiny ones
  limit      the most moves allowed
  failure    where to go when they run out, or the derivatives are singular;

procedure NEWTONRAPHSON(n, x, residuals, eps, limit, failure);
  value n, eps, limit;
  integer n, limit; array x; procedure residuals; real eps; label failure;
begin
  array slope[1:n, 1:n], r, shifted, from, move[1:n];
  real misfit, share;
  integer i, j, pass;
  Boolean settled;

  real procedure size(v);
    value v; real v;
    size := if abs(v) > 1 then abs(v) else 1;

  real procedure sum of squares;
  begin
    real sum; integer i;
    sum := 0;
    for i := 1 step 1 until n do sum := sum + r[i] ↑ 2;
    sum of squares := sum
  end sum of squares;

  residuals(x, r);
  for pass := 1 step 1 until limit do
  begin
    comment A shift of one part in 100000 uses half of the ten digits of a real;
    for j := 1 step 1 until n do
    begin
      from[j] := x[j];
      x[j] := from[j] + ⏨-5 × size(from[j]);
      residuals(x, shifted);
      for i := 1 step 1 until n do
        slope[i, j] := (shifted[i] - r[i]) / (x[j] - from[j]);
      x[j] := from[j]
    end;
    LINSOLVE(n, slope, r, move, failure);

    settled := true;
    for j := 1 step 1 until n do
      if abs(move[j]) > eps × size(x[j]) then settled := false;

    misfit := sum of squares; share := 1;
  attempt:
    for j := 1 step 1 until n do x[j] := from[j] - share × move[j];
    residuals(x, r);
    if settled then go to solved;
    if sum of squares > misfit ∧ share > 0.001 then
    begin share := share / 2; go to attempt end
  end;
  go to failure;
solved:
end NEWTONRAPHSON;
