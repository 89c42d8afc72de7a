comment CONSTRAINED finds the x[1:n] between low and high where an objective is least, under m
  constraints. It uses SQP, and confirms a minimum by failing to better it from a point nearby.
  Its value is that of MINIMISE, or
  4  the constraints cannot all hold. x is then where they miss by least, in the sum of squares

  problem     a Boolean procedure. problem(x, f, c) sets the objective f and fills c[1:m], or is
              false outside its domain. Its last call is at the x returned
  equalities  so many of c, from the first, must be 0. The rest must not be negative
  watch       as for MINIMISE
  noise       the relative error of f and c: epsilon, unless they come from an iteration
  others      how many other starts to try, in case there is a lower minimum
  size        receives, for each constraint, a size beside which its miss is small or large;

integer procedure CONSTRAINED(n, m, equalities, x, low, high, problem, watch, noise, others, size);
  value n, m, equalities, noise, others;
  integer n, m, equalities, others; array x, low, high, size; Boolean procedure problem;
  procedure watch; real noise;
begin
  array guess, best[1:n], c, weight, sizes[1:m];
  real f, record, nearby;
  integer outcome, status, seed, attempt, most mends, most draws, i, j;

  Boolean procedure misses(x, r);
    array x, r;
  begin
    integer i; real f;
    misses := problem(x, f, r);
    for i := 1 step 1 until m do r[i] := if i ≤ equalities ∨ r[i] < 0 then r[i] / weight[i] else 0
  end misses;

  procedure unwatched(pass, x, f);
    integer pass; array x; real f;;

  comment Goes down from x. Where SQP is stuck, the misses are first made as small as they can be;
  procedure descend(thoroughly);
    value thoroughly; Boolean thoroughly;
  begin
    integer mends;
    for mends := 1 step 1 until most mends do
    begin
      status := SQP(n, m, equalities, x, low, high, problem, watch, noise, sizes, f);
      if status ≠ 4 then go to descended;
      problem(x, f, c);
      for i := 1 step 1 until m do weight[i] := sizes[i] + abs(c[i]) + ⏨-100;
      LEVENBERG(m, n, x, low, high, misses, unwatched, 1, if thoroughly ∧ mends > 1 then 4 else 0);
      comment SQP takes its scales from x, so what is left of a zero must not pass for a size;
      for j := 1 step 1 until n do
        if abs(x[j]) < 1000 × noise × (if guess[j] = 0 then 1 else abs(guess[j])) then x[j] := 0
    end;
  descended:
  end descend;

  comment Keeps x if it is the best so far. A feasible point well below a minimum refutes it;
  Boolean procedure bettered;
  begin
    Boolean better;
    better := outcome = 2 ∨ status ≤ 1 ∧ (outcome = 4 ∨ f < record - noise - abs(record)
      × (if status = 1 then ⏨-4 else if outcome = 0 then sqrt(noise) else -⏨-6));
    if better then
    begin
      outcome := status; record := f;
      for j := 1 step 1 until n do best[j] := x[j];
      for i := 1 step 1 until m do size[i] := sizes[i]
    end;
    bettered := better
  end bettered;

  comment These are our own choices. A point nearby has each unknown moved by up to this part;
  nearby := 0.05; most mends := 3; most draws := 40;

  outcome := 2; seed := 1; record := 0;
  for j := 1 step 1 until n do best[j] := guess[j] := x[j];
  for attempt := 0 step 1 until most draws do
    if attempt = 0 ∨ outcome = 2
      ∨ outcome ≠ 3 ∧ attempt ≤ others + (if outcome = 0 then 0 else 2) then
    begin
      comment Once there is a minimum signs are kept, as a model seldom means anything with others;
      if attempt > 0 then
        RANDOMSTART(n, x, guess, low, high, 0.5 + attempt / 4, attempt > 1 ∧ outcome ≠ 0, seed);
      descend(attempt = 0);
      if status = 0 ∨ outcome ≠ 0 then bettered
    end;
  for attempt := 1 step 1 until (if outcome ≤ 1 then 10 else 0) do
  begin
    NUDGE(n, x, best, guess, low, high, nearby × (-1) ↑ attempt);
    descend(false);
    if status = 3 then begin outcome := 2; bettered; go to finish end;
    if ¬bettered then go to finish
  end;
  if outcome = 0 then outcome := 1;
finish:
  for j := 1 step 1 until n do x[j] := best[j];
  problem(x, f, c);
  CONSTRAINED := outcome
end CONSTRAINED;
