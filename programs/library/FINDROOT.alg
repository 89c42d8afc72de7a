comment FINDROOT solves n equations in n unknowns, from a poor start if it must. Its value is
  0  solved                 2  no point was found inside the domain
  1  no convergence         3  the equations hold, but equation row says nothing new

  x              x[1:n]: the start going in, the root or the best point coming out
  low, high      the range of each unknown, with -maxreal and maxreal for none. A root at
                 the end of a range is taken only if no other turns up
  first, column  which unknowns each equation has: see SPARSESOLVE and FULLPATTERN
  residuals      a Boolean procedure. residuals(x, r, size) fills r[1:n], which is zero at
                 the root, and size[1:n] with the sum of the sizes of each equation's terms
                 (or 0). It is false outside its domain. Its last call is at the x returned
  jacobian       a Boolean procedure, called just after residuals. jacobian(x, a) gives the
                 derivative for each entry of the pattern, or is false to have differences
  cold           true if the start is no real guess. A root without negative unknowns is
                 then preferred
  watch          a procedure. watch(pass, x, misfit) is told of each step
  row, misfit    variables that receive the worst equation, and its residual over its size;

integer procedure FINDROOT(n, x, low, high, first, column, residuals, jacobian, cold, watch,
    row, misfit);
  value n, cold;
  integer n, row; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian; Boolean cold; procedure watch; real misfit;
begin
  array guess, start, bottom, best, r, size[1:n];
  real worst, nearest, margin;
  integer attempt, attempts, method, seed, draw, culprit, grade, best grade, j;
  Boolean free;
  real inset;
  integer methods, first steps, later steps, work, scalar attempts, large, most draws;

  comment Runs Newton's method from x, and keeps the outcome if it is the best so far. The
    grades are 0 for a root, 1 if it is negative, 2 if it is at the end of a range, 3 if
    it is one of a family, 4 for no root, and 5 for a start outside the domain;
  procedure try(damped);
    value damped; Boolean damped;
  begin
    integer status, j; Boolean ordinary;
    status := NEWTONSTEPS(n, x, bottom, high, first, column, residuals, jacobian, watch,
      damped, if attempt < methods then first steps else later steps, culprit, worst);
    grade := if status = 0 then 0 else 3 + status; ordinary := true;
    if status = 0 then
    begin
      for j := 1 step 1 until n do
      begin
        if cold ∧ x[j] < 0 ∧ guess[j] ≥ 0 ∧ n ≤ large ∧ grade = 0 then grade := 1;
        if on limit(x[j], low[j], guess[j]) ∨ on limit(x[j], high[j], guess[j]) then grade := 2;
        if abs(x[j]) < ⏨-12 ∨ abs(x[j]) > ⏨6 × (1 + abs(guess[j])) ∨ grade = 2 then
          ordinary := false
      end;
      if grade < best grade then
      begin
        j := DEPENDENTROW(n, x, low, high, first, column, residuals, jacobian);
        if j > 0 then begin grade := 3; culprit := j end
      end
    end;
    if grade < best grade ∨ grade = 3 ∧ ordinary ∨ grade = 4 ∧ best grade = 4 ∧ worst < nearest then
    begin
      if grade < 4 ∧ best grade ≥ 4 ∧ attempt + 6 + 60 ÷ (n + 2) < attempts then
        attempts := attempt + 6 + 60 ÷ (n + 2);
      best grade := grade; nearest := worst; row := culprit;
      for j := 1 step 1 until n do best[j] := x[j];
      comment A family with no flow in it, say, may lie beside a proper root;
      if grade = 0 ∨ grade = 3 ∧ ordinary ∨ grade < 4 ∧ n > large then go to finish
    end
  end try;

  Boolean procedure on limit(root, limit, guess);
    value root, limit, guess; real root, limit, guess;
    on limit := if abs(limit) > ⏨100 then false
      else abs(root - limit) ≤ 8 × epsilon × abs(limit) ∧ (cold ∨ guess ≠ limit);

  procedure scan(goal);
    value goal; real goal;
  begin
    if abs(goal) > ⏨30 then goal := sign(goal) × ⏨30;
    x[1] := start[1];
    if SIGNCHANGE(x, goal, high[1] / 200 - low[1] / 200, residuals) then try(true)
  end scan;

  comment These are our own choices, made by trial on the problems of the tests. There are so many
    methods, each with so many of Newton's steps from the guess, and fewer from another start. The
    number of attempts falls as n grows: 140 for one unknown by this rule, though its bracketing
    cuts that to 25, then 127 for two and 18 for a hundred;
  methods := 7; first steps := 150; later steps := 70; work := 1200; scalar attempts := 24;
  comment Beyond so many unknowns, any root is taken. So many points are drawn to find one inside
    the domain. A start on the end of a range is moved in by a part of it;
  large := 100; most draws := 40; inset := 0.01;

  for j := 1 step 1 until n do
  begin
    best[j] := start[j] := guess[j] := x[j];
    if abs(x[j]) > ⏨90 then start[j] := guess[j] := sign(x[j]) × ⏨90;
    margin := high[j] / 100 - low[j] / 100;
    if margin > inset × (1 + abs(guess[j])) then margin := inset × (1 + abs(guess[j]));
    if x[j] ≤ low[j] then start[j] := low[j] + margin;
    if x[j] ≥ high[j] then start[j] := high[j] - margin
  end;
  best grade := 5; nearest := 1; row := seed := 1;
  attempts := methods - 1 + work ÷ (n + 8);

  comment Seven methods take turns, first from the guess and then from other starts:
    0 damped steps, 3 full steps, 5 downhill first, and with the unknowns kept positive
    1 logarithms first, 2 balanced first, 4 full steps, 6 downhill first;
  for attempt := 0 step 1 until attempts do
  begin
    method := attempt - attempt ÷ methods × methods;
    free := method = 0 ∨ method = 3 ∨ method = 5;
    if free ∧ best grade = 1 then go to next attempt;
    for j := 1 step 1 until n do
    begin
      bottom[j] := if low[j] < 0 ∧ guess[j] ≥ 0 ∧ high[j] > 0 ∧ ¬free then 0 else low[j];
      x[j] := start[j];
      if x[j] ≤ bottom[j] then x[j] := STEPWITHIN(bottom[j], inset, -maxreal, high[j])
    end;
    if attempt ≥ methods ∨ attempt > 0 ∧ best grade = 5 then
    begin
      for draw := 1 step 1 until most draws do
      begin
        RANDOMSTART(n, x, guess, bottom, high, (if free then 1 else 2) + (attempt + draw) / 25,
          free ∧ attempt + draw > 14, seed);
        if residuals(x, r, size) then go to drawn
      end;
      go to next attempt;
    drawn:
      if best grade = 5 then for j := 1 step 1 until n do start[j] := x[j]
    end;

    if method = 2 ∧ (cold ∨ attempt > 2) ∧ best grade > 1 then
    begin
      BALANCEDSTART(n, x, bottom, high, first, column, residuals);
      for j := 1 step 1 until n do start[j] := x[j]
    end;
    if method = 1 then LOGNEWTON(n, x, bottom, high, first, column, residuals, jacobian, watch);
    if method ≥ 5 then
      MARQUARDT(n, x, bottom, high, first, column, residuals, jacobian, watch, ¬free);
    try(method ≠ 3 ∧ method ≠ 4);
  next attempt:
    if n = 1 ∧ attempt = 0 then
    begin
      scan(high[1]); scan(low[1]);
      if attempts > scalar attempts then attempts := scalar attempts
    end
  end;

finish:
  for j := 1 step 1 until n do x[j] := best[j];
  if best grade < 5 then residuals(x, r, size);
  misfit := nearest;
  FINDROOT := if best grade < 3 then 0 else if best grade = 3 then 3 else best grade - 3
end FINDROOT;
