comment Carries out FIND for n variables, from the last case's answer or else from the
  guesses. DESCEND calls the library's minimiser, which has other starts of its own. EXAMINE
  says how well the answer is determined;
procedure OPTIMISE(n);
  value n; integer n;
if ¬ UNDEFINED then
begin
  array start, low, high, x[1:n];
  integer status, j;
  real height;

  for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
  FIND STARTS(start, low, high);
  if UNDEFINED then go to finish;
  DEEPER(1);
  for j := 1 step 1 until n do x[j] := if OPTIMUM[0] = 1 then OPTIMUM[j] else start[j];
  status := DESCEND(x, low, high);
  if status ≠ 0 ∧ OPTIMUM[0] = 1 then
  begin
    for j := 1 step 1 until n do x[j] := start[j];
    status := DESCEND(x, low, high)
  end;
  RETRIES LEFT := 5;
  if ¬ OBJECTIVE(x, height) then status := 2;
  if status = 0 then
  begin
    OPTIMUM[0] := 1;
    for j := 1 step 1 until n do OPTIMUM[j] := x[j];
    DEEPER(1); EXAMINE(x, start, low, high); DEEPER(-1); OBJECTIVE(x, height)
  end
  else if ENDING = 0 then
    ENDING := if status = 1 then NO MINIMUM else if status = 2 then NO FIRST POINT
      else if status = 3 then UNBOUNDED else INFEASIBLE;
  DEEPER(-1);
finish:
end OPTIMISE;

comment The trace of FIND;
procedure FIND WATCH(pass, x, height);
  value pass, height; integer pass; array x; real height;
  SHOW TRIAL(0, pass, height, FIND VARIABLES, x);

comment Minimises under m constraints. If they hold with room to spare at the unconstrained
  minimum, nothing more is needed;
integer procedure OBEYING(n, m, equalities, x, low, high, unconstrained, noise, others);
  value n, m, equalities, noise, others; integer n, m, equalities, others; array x, low, high;
  integer procedure unconstrained; real noise;
begin
  array start[1:n], slack, size[1:m];
  real height; integer status, i;
  for i := 1 step 1 until n do start[i] := x[i];
  status := unconstrained(x, low, high);
  if (if status = 0 then PROBLEM(x, height, slack) else false) then
  begin
    GIVE SIZES(size);
    for i := 1 step 1 until m do if i ≤ equalities ∨ slack[i] < ⏨-4 × size[i] then status := 4
  end
  else status := 2;
  if status = 4 then
    status := CONSTRAINED(n, m, equalities, x, low, high, PROBLEM, FIND WATCH, noise, others, size);
  if status ≠ 0 then
  begin
    for i := 1 step 1 until n do x[i] := start[i];
    status := CONSTRAINED(n, m, equalities, x, low, high, PROBLEM, FIND WATCH, noise, others, size)
  end;
  printstring('sizes ');
  for i := 1 step 1 until m do printreal(4, size[i]);
  crlf; OBEYING := status
end OBEYING;

comment Stands in for the minimiser where the constraints are to be heeded from the start;
integer procedure NOT FIRST(x, low, high);
  array x, low, high;
  NOT FIRST := 1;

comment Prints a way in which the variables can move without making the optimum worse;
procedure SHOW DRIFT(n, drift);
  value n; integer n; array drift;
begin
  integer j;
  printstring('drift ');
  for j := 1 step 1 until n do printreal(8, drift[j]);
  crlf
end SHOW DRIFT;

comment Prints the degrees of freedom of a fit, its standard deviation and the standard errors;
procedure SHOW ERRORS(m, n, x, low, high, noise);
  value m, n, noise; integer m, n; array x, low, high; real noise;
begin
  array error, drift[1:n];
  real deviation; integer freedom, j;
  deviation := STANDARDERRORS(m, n, x, low, high, RESIDUALS, noise, error, drift, freedom);
  printstring('errors '); printinteger(1, freedom); printreal(10, deviation);
  for j := 1 step 1 until n do printreal(10, error[j]);
  crlf; SHOW DRIFT(n, drift)
end SHOW ERRORS;

comment Goes down again from a point nearby. In a level valley that ends as low, but elsewhere;
procedure SHOW VALLEY(n, m, equalities, x, start, low, high, noise);
  value n, m, equalities, noise; integer n, m, equalities; array x, start, low, high; real noise;
begin
  array near, other[1:n], slack, size[1:m];
  real lowest, height, again; integer j;
  PROBLEM(x, lowest, slack);
  NUDGE(n, near, x, start, low, high, 0.1);
  for j := 1 step 1 until n do other[j] := near[j];
  if ¬ PROBLEM(near, height, slack) then go to finish;
  if SQP(n, m, equalities, other, low, high, PROBLEM, FIND WATCH, noise, size, again) ≠ 0 then
    go to finish;
  if abs(again - lowest) > 100 × noise × abs(lowest) + ⏨-11 × abs(height - lowest) then
    go to finish;
  for j := 1 step 1 until n do
    other[j] := if abs(other[j] - x[j]) > 0.03 × abs(near[j] - x[j]) then other[j] - x[j] else 0;
  SHOW DRIFT(n, other);
finish:
end SHOW VALLEY;
