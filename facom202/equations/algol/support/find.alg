comment Carries out FIND for n variables, from the last case's answer or else from the
  guesses. DESCEND calls the library's minimiser, which has other starts of its own;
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
  DEEPER(-1);
  if status = 0 then
  begin OPTIMUM[0] := 1; for j := 1 step 1 until n do OPTIMUM[j] := x[j] end
  else if ENDING = 0 then
    ENDING := if status = 1 then NO MINIMUM else if status = 2 then NO FIRST POINT else UNBOUNDED;
finish:
end OPTIMISE;

comment The trace of FIND;
procedure FIND WATCH(pass, x, height);
  value pass, height; integer pass; array x; real height;
  SHOW TRIAL(0, pass, height, FIND VARIABLES, x);
