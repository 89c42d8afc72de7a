comment SQP goes down from x to a minimum under constraints, by sequential quadratic programming:
  Han and Powell's method, with damped BFGS updates and an exact penalty in the line search. Its
  value and its parameters are those of CONSTRAINED, but 4 says only that it has come to a point
  from which the constraints cannot be met by a straight step. f receives the objective;

integer procedure SQP(n, m, equalities, x, low, high, problem, watch, noise, size, f);
  value n, m, equalities, noise;
  integer n, m, equalities; array x, low, high, size; Boolean procedure problem;
  procedure watch; real noise, f;
begin
  comment Moves and derivatives are in units of scale. After the m constraints, each unknown has
    two rows for the ends of its range. Column 0 of the values is the objective;
  array curve[1:n, 1:n], rows[1:m + 2 × n, 1:n], c, price[1:m + 2 × n], penalty, given[1:m],
    here, near, far[0:m], start, slope, scale, move, trial, change, bent[1:n];
  real first f, last f, share, fall, merit, new, longest, s, t, feasible, reach, sufficient,
    runaway;
  integer round, pass, passes, most rounds, most passes, i, j;
  Boolean fresh, began feasible;

  Boolean procedure evaluate(values);
    array values;
  begin
    integer i; real height; Boolean good;
    good := problem(trial, height, given); values[0] := height;
    for i := 1 step 1 until m do values[i] := given[i];
    for i := 0 step 1 until m do if abs(values[i]) > ⏨100 then good := false;
    evaluate := good
  end evaluate;

  Boolean procedure shifted(j, shift, values);
    value j, shift; integer j; real shift; array values;
  begin
    trial[j] := x[j] + shift;
    shifted := if trial[j] < low[j] ∨ trial[j] > high[j] then false else evaluate(values);
    trial[j] := x[j]
  end shifted;

  comment Fits a parabola along each axis, to one side only if the other is closed. It also finds
    the size of each constraint: what it would change by if every unknown were doubled;
  procedure differentiate;
  begin
    real p, q, d; integer tries, i, j;
    for j := 1 step 1 until n do trial[j] := x[j];
    for i := 1 step 1 until m do size[i] := 0;
    for j := 1 step 1 until n do
    begin
      p := noise ↑ (1 / 3) × (abs(x[j]) + 0.1 × scale[j]);
      for tries := 1 step 1 until 8 do
      begin
        p := (x[j] + p) - x[j];
        if (if p = 0 then false else shifted(j, p, near)) then
          for q := -p, 2 × p do if shifted(j, q, far) then go to found;
        p := if p > 0 then -p else -0.03 × p
      end;
      p := 1; q := -1;
      for i := 0 step 1 until m do near[i] := far[i] := here[i];
    found:
      for i := 0 step 1 until m do
      begin
        d := ((near[i] - here[i]) / p × q - (far[i] - here[i]) / q × p) / (q - p) × scale[j];
        if i = 0 then slope[j] := d
        else begin rows[i, j] := d; size[i] := size[i] + abs(d) × (abs(x[j]) / scale[j] + 0.01) end
      end
    end
  end differentiate;

  real procedure violation(values, i);
    value i; array values; integer i;
    violation := if i ≤ equalities ∨ values[i] < 0 then abs(values[i]) else 0;

  real procedure penalties(values);
    array values;
  begin
    integer i; real sum;
    sum := 0;
    for i := 1 step 1 until m do sum := sum + penalty[i] × violation(values, i);
    penalties := sum
  end penalties;

  Boolean procedure is feasible;
  begin
    integer i;
    is feasible := true;
    for i := 1 step 1 until m do
      if violation(here, i) > feasible × size[i] then is feasible := false
  end is feasible;

  comment Adds the gradient of the Lagrangian to change, or takes it away;
  procedure add gradient(way);
    value way; integer way;
    for j := 1 step 1 until n do
    begin
      s := slope[j];
      for i := 1 step 1 until m do s := s - price[i] × rows[i, j];
      change[j] := (if way < 0 then 0 else change[j]) + way × s
    end;

  comment Powell's damping keeps the curvature upward, where the true one is not;
  procedure update;
  begin
    s := t := 0;
    for i := 1 step 1 until n do
    begin
      bent[i] := 0;
      for j := 1 step 1 until n do bent[i] := bent[i] + curve[i, j] × move[j];
      s := s + bent[i] × move[i]; t := t + change[i] × move[i]
    end;
    if t < 0.2 × s then
    begin
      share := 0.8 × s / (s - t); t := 0.2 × s;
      for i := 1 step 1 until n do change[i] := share × change[i] + (1 - share) × bent[i]
    end;
    for i := 1 step 1 until (if s > ⏨-200 then n else 0) do
      for j := 1 step 1 until n do
        curve[i, j] := curve[i, j] + change[i] / t × change[j] - bent[i] / s × bent[j]
  end update;

  comment These are our own choices. A constraint holds if it misses by a feasible part of its
    size. No step moves an unknown by more than reach times its size, and one is taken if it gains
    a sufficient part of what was expected. One that grows to so many times its start has run away;
  feasible := 100 × noise + ⏨-11; reach := 10; sufficient := ⏨-4; runaway := ⏨18;
  most rounds := 12; most passes := 100 + 10 × n;

  SQP := 2; passes := 0;
  for j := 1 step 1 until n do
  begin
    start[j] := trial[j] := x[j] :=
      if x[j] < low[j] then low[j] else if x[j] > high[j] then high[j] else x[j];
    scale[j] := if abs(x[j]) > ⏨-100 then abs(x[j])
      else if high[j] / 2 - low[j] / 2 < 0.5 then high[j] - low[j] + ⏨-100 else 1;
    rows[m + 2 × j - 1, j] := 1; rows[m + 2 × j, j] := -1
  end;
  if ¬evaluate(here) then go to finish;
  first f := here[0];

  comment Each round forgets the curvature and takes new scales. A minimum is a feasible point
    from which a whole round gains nothing;
  for round := 1 step 1 until most rounds do
  begin
    for j := 1 step 1 until (if round > 1 then n else 0) do
      if round < 4 ∨ abs(x[j]) > scale[j] then scale[j] := abs(x[j]) + 0.03 × scale[j];
    differentiate;
    last f := here[0]; began feasible := is feasible; fresh := true; s := 0;
    for j := 1 step 1 until n do if abs(slope[j]) > s then s := abs(slope[j]);
    s := if s = 0 then 1 else s + sqrt(noise) × abs(here[0]);
    for i := 1 step 1 until n do for j := 1 step 1 until n do curve[i, j] := if i = j then s else 0;
    for i := 1 step 1 until m do penalty[i] := 0;

    for pass := 1 step 1 until most passes do
    begin
      watch(passes, x, here[0]); passes := passes + 1;
      for i := 1 step 1 until m do
        c[i] := if violation(here, i) > 0 ∧ abs(here[i]) < feasible / 100 × size[i] then 0
          else here[i];
      for j := 1 step 1 until n do
      begin
        c[m + 2 × j - 1] := if low[j] < -⏨90 then ⏨90 else (x[j] - low[j]) / scale[j];
        c[m + 2 × j] := if high[j] > ⏨90 then ⏨90 else (high[j] - x[j]) / scale[j]
      end;
      if QUADRATIC(n, m + 2 × n, equalities, curve, slope, rows, c, move, price) ≠ 0 then
        go to stuck;

      for i := 1 step 1 until m do
      begin
        s := 1.5 × abs(price[i]);
        penalty[i] := if s > penalty[i] then s else (penalty[i] + s) / 2
      end;
      merit := here[0] + penalties(here); fall := penalties(here); longest := 0;
      for j := 1 step 1 until n do
      begin
        fall := fall - slope[j] × move[j]; s := abs(move[j]) / (1 + abs(x[j]) / scale[j]);
        if s > longest then longest := s
      end;
      if longest < 10 × noise then go to stuck;

      share := if longest > reach then reach / longest else 1;
    shorten:
      for j := 1 step 1 until n do
      begin
        s := x[j] + share × move[j] × scale[j]; t := feasible × scale[j];
        trial[j] := if s - t < low[j] then low[j] else if s + t > high[j] then high[j] else s
      end;
      new := if evaluate(near) then near[0] + penalties(near) - merit else maxreal;
      comment Where the merit no longer tells which point is better, the derivatives still do;
      if new > -sufficient × share × fall
        ∧ ¬(share = 1 ∧ longest < ⏨-4 ∧ abs(fall) + abs(new) < 30 × noise × abs(merit)) then
      begin
        s := if new > ⏨200 ∨ fall ≤ 0 then 0.5 else share × fall / 2 / (new + share × fall);
        share := share × (if s < 0.1 then 0.1 else if s > 0.5 then 0.5 else s);
        go to if share × longest > 10 × noise ∧ fall > 0 then shorten else stuck
      end;

      add gradient(-1); fresh := false;
      for i := 0 step 1 until m do here[i] := near[i];
      for j := 1 step 1 until n do
      begin
        move[j] := (trial[j] - x[j]) / scale[j]; x[j] := trial[j];
        if abs(x[j]) > runaway × (1 + abs(start[j])) ∨ here[0] < -⏨90 then
        begin SQP := if is feasible then 3 else 4; go to stopped end
      end;
      differentiate; add gradient(1); update;
      if share × longest < noise ↑ 0.6 ∨ abs(fall) < noise × abs(merit) then go to stuck
    end;

  stuck:
    if ¬is feasible then begin if fresh then begin SQP := 4; go to stopped end end
    else if began feasible ∧ round > 1
      ∧ last f - here[0] ≤ 1000 × noise × (abs(here[0]) + ⏨-6 × abs(first f - here[0])) then
    begin SQP := 0; go to stopped end
  end;
  SQP := if is feasible then 1 else 4;
stopped:
  f := here[0];
finish:
end SQP;
