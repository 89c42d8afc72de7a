comment Carries out FIND for n variables. It starts from the last case's answer, or else
  from the guesses. If that fails, or the model has no guesses, it tries other starts too;
procedure OPTIMISE(n, cold);
  value n, cold; integer n; Boolean cold;
if ¬ UNDEFINED then
begin
  array start, low, high, x, best[1:n];
  integer attempt, status, best status, seed, j;
  real height, lowest, lowest unfinished;
  Boolean found;

  real procedure random;
  begin
    seed := seed × 16807 - seed × 16807 ÷ 2147483647 × 2147483647;
    random := seed / 2147483647
  end random;

  for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
  FIND STARTS(start, low, high);
  if UNDEFINED then go to finish;
  DEEPER(1);
  seed := 1964; found := false; best status := -1; lowest unfinished := maxreal;
  for attempt := (if OPTIMUM[0] = 1 then 0 else 1) step 1 until 10 do
  begin
    for j := 1 step 1 until n do
      x[j] :=
        if attempt = 0 then OPTIMUM[j]
        else if attempt = 1 then start[j]
        else if abs(low[j]) < ⏨100 ∧ abs(high[j]) < ⏨100 then low[j] + random × (high[j] - low[j])
        else if start[j] = 0 then (random - 0.5) × attempt
        else start[j] × 10 ↑ ((random - 0.5) × attempt × (if cold then 0.8 else 0.3))
          × (if cold ∧ attempt > 7 then sign(random - 0.5) else 1);
    PATIENCE := 5;
    status := DESCEND(x, low, high);
    if ¬ OBJECTIVE(x, height) then status := 2;
    if status = 1 ∧ height < lowest unfinished then lowest unfinished := height;
    if best status = -1 ∨ status = 0 ∧ (¬ found ∨ height < lowest - ⏨-8 × abs(lowest))
      ∨ best status = 2 ∧ status ≠ 2 then
    begin
      best status := status; found := status = 0; lowest := height;
      for j := 1 step 1 until n do best[j] := x[j]
    end;
    if status = 0 ∧ (attempt = 0 ∨ attempt = 1 ∧ ¬ cold) then go to chosen
  end;
chosen:
  comment A minimum is no answer if a search that did not finish got lower;
  if found ∧ lowest unfinished < lowest - ⏨-6 × abs(lowest) - ⏨-20 then best status := 1;
  OBJECTIVE(best, height);
  DEEPER(-1);
  if best status = 0 then
  begin OPTIMUM[0] := 1; for j := 1 step 1 until n do OPTIMUM[j] := best[j] end
  else if ENDING = 0 then ENDING := 10 + best status;
finish:
end OPTIMISE;

comment The trace of FIND;
procedure FIND WATCH(pass, x, height);
  value pass, height; integer pass; array x; real height;
  SHOW TRIAL(0, pass, height, FIND VARIABLES, x);
