comment LOWEST is the search from several starts that MINIMISE and LEASTSQUARES share. Its
  value, and its first five parameters, are those of MINIMISE.

  descend  an integer procedure. descend(x, f, attempt, record) goes down from x, leaves the
           objective in f, and has a value like that of MINIMISE. It may give up early
           while f is above record. Attempts below repeats start from the guess
  others   how many other starts to try after a minimum has been found;

integer procedure LOWEST(n, x, low, high, objective, descend, repeats, others);
  value n, repeats, others;
  integer n, repeats, others; array x, low, high;
  Boolean procedure objective; integer procedure descend;
begin
  array guess, best[1:n];
  real f, record, far, kept;
  integer attempt, attempts, status, outcome, seed, draw, j;

  for j := 1 step 1 until n do
  begin
    if abs(x[j]) > ⏨90 then x[j] := sign(x[j]) × ⏨90;
    best[j] := guess[j] := if x[j] < low[j] then low[j] else if x[j] > high[j] then high[j] else x[j]
  end;
  outcome := 2; record := ⏨300; seed := 1; attempts := repeats + 5 + 4 × others;
  for attempt := 0 step 1 until attempts - 1 do
  begin
    for j := 1 step 1 until n do x[j] := guess[j];
    for draw := 0 step 1 until 40 do
    begin
      if draw > 0 ∨ attempt ≥ repeats then
        RANDOMSTART(n, x, guess, low, high, 0.5 + (attempt + draw) / 8, attempt + draw > 15, seed);
      if objective(x, f) then
      begin if abs(f) < ⏨250 then go to drawn end
    end;
    go to next attempt;
  drawn:
    status := descend(x, f, attempt, if outcome = 0 then record else ⏨300);

    comment A point on a plain that stretches away without limit is no minimum;
    for j := 1 step 1 until n do
      if status = 0 ∧ f ≠ 0 ∧ (if x[j] > guess[j] then high[j] else -low[j]) > ⏨100
        ∧ abs(x[j] - guess[j]) > abs(guess[j]) then
      begin
        kept := x[j]; x[j] := kept + 3 × (kept - guess[j]);
        if objective(x, far) then
        begin
          if far ≤ f + 4 × epsilon × abs(f) ∧ far > f - ⏨-5 × abs(f) then status := 3
        end;
        x[j] := kept
      end;

    comment A minimum that is no better than the first, its mirror image say, is ignored.
      So is a fall without limit that only another start finds;
    if outcome = 2 ∨ status = 0 ∧ outcome ≠ 0 ∧ f ≤ record + ⏨-6 × abs(record)
      ∨ f < record - sqrt(epsilon) × abs(record) - epsilon ∧ (status = 0 ∨ outcome ≠ 0) then
    begin
      if status = 0 ∧ outcome ≠ 0 then
        attempts := others + (if attempt < repeats then repeats else attempt + 1);
      outcome := status; record := f;
      for j := 1 step 1 until n do best[j] := x[j]
    end;
  next attempt:
  end;
  for j := 1 step 1 until n do x[j] := best[j];
  objective(x, f);
  LOWEST := outcome
end LOWEST;
