comment LOWEST is the search from several starts that MINIMISE and LEASTSQUARES share. Its
  value, and its first five parameters, are those of MINIMISE.

  descend  an integer procedure. descend(x, f, attempt, record) goes down from x, leaves the
           objective in f, and has a value like that of MINIMISE, or -1 for a minimum that is
           flat in some direction. It may give up early while f is above record
  repeats  how many attempts start from the guess
  others   how many other starts must fail to better a minimum;

integer procedure LOWEST(n, x, low, high, objective, descend, repeats, others);
  value n, repeats, others;
  integer n, repeats, others; array x, low, high;
  Boolean procedure objective; integer procedure descend;
begin
  array guess, best[1:n];
  real f, initial, record, beside;
  integer attempt, attempts, most, status, outcome, seed, draw, j;
  Boolean negative;
  real level part;
  integer most draws, near draws;

  Boolean procedure inside(f);
    real f;
    inside := if objective(x, f) then abs(f) < ⏨250 else false;

  comment Leaves the objective, with x[j] shifted, in beside;
  Boolean procedure shifted(shift);
    value shift; real shift;
  begin
    real was;
    was := x[j]; x[j] := was + shift;
    shifted := if x[j] < low[j] ∨ x[j] > high[j] then false else inside(beside);
    x[j] := was
  end shifted;

  comment A plain that stretches away without limit is no minimum, nor is the side of a pit;
  procedure examine;
  begin
    real part;
    for j := 1 step 1 until n do
    begin
      if f ≠ 0 ∧ (if x[j] > guess[j] then high[j] else -low[j]) > ⏨100
        ∧ abs(x[j] - guess[j]) > (if guess[j] = 0 then 1 else abs(guess[j])) then
      begin
        if shifted(3 × (x[j] - guess[j])) then
        begin
          if beside ≤ f + 4 × epsilon × abs(f) ∧ beside > f - level part × abs(f) then
            status := 3
        end
      end;
      for part := ⏨-3, -⏨-3, ⏨-8, -⏨-8 do
        if shifted(part × x[j]) then
        begin
          if beside < f - level part × abs(f) - ⏨-9 × abs(initial) - ⏨-20 then status := 1
        end
    end
  end examine;

  comment These are our own choices, made by trial on the problems of the tests. Objectives within a
    level part of each other are the same. So many points are drawn to find one inside the domain,
    and after the near draws they may lie far off or have other signs;
  level part := ⏨-5; most draws := 40; near draws := 10;

  negative := false;
  for j := 1 step 1 until n do
  begin
    if abs(x[j]) > ⏨90 then x[j] := sign(x[j]) × ⏨90;
    best[j] := guess[j] :=
      if x[j] < low[j] then low[j] else if x[j] > high[j] then high[j] else x[j];
    if guess[j] < 0 then negative := true
  end;
  outcome := 2; record := ⏨300; seed := 1; attempts := most := repeats + 5 + 7 × others;
  for attempt := 0 step 1 until attempts - 1 do
  begin
    comment Signs are kept at first, since a model seldom means anything with others;
    for j := 1 step 1 until n do
      x[j] := if attempt = repeats ∧ -guess[j] < high[j] then abs(guess[j]) else guess[j];
    for draw := 0 step 1 until most draws do
    begin
      if draw > 0 ∨ attempt > repeats ∨ attempt = repeats ∧ ¬negative then
        RANDOMSTART(n, x, guess, low, high,
          if attempt + draw > near draws then 3 else (attempt + draw) / 4 + 0.5,
          (negative ∨ attempt + draw > near draws) ∧ attempt ÷ 2 × 2 = attempt, seed);
      if inside(f) then go to drawn
    end;
    go to next attempt;
  drawn:
    if outcome = 2 then initial := f;
    status := descend(x, f, attempt, if outcome ≤ 0 then record else ⏨300);
    if status ≤ 0 ∧ (outcome > 0 ∨ f < record - sqrt(epsilon) × abs(record) - epsilon) then examine;

    comment A minimum that is no better than the first, its mirror image say, is ignored.
      So is a fall without limit that only another start finds;
    if outcome = 2 ∨ status ≤ 0 ∧ outcome > 0 ∧ f ≤ record + ⏨-6 × abs(record)
      ∨ f < record - sqrt(epsilon) × abs(record) - epsilon ∧ (status ≤ 0 ∨ outcome ≠ 0) then
    begin
      attempts := if status ≠ 0 then most else if attempt < repeats then repeats + others
        else attempt + 1 + 2 × others;
      if attempts > most then attempts := most;
      outcome := status; record := f;
      for j := 1 step 1 until n do best[j] := x[j]
    end;
  next attempt:
  end;
  for j := 1 step 1 until n do x[j] := best[j];
  objective(x, f);
  LOWEST := if outcome < 0 then 0 else outcome
end LOWEST;
