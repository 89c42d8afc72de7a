comment MINIMISE finds the x[1:n] between low and high where an objective is least, by
  Newton's method with damping, checked by SIMPLEX and from a few other starts. Its value is
  0  a minimum              2  no point was found inside the domain
  1  no convergence         3  the objective goes on falling as an unknown runs away

  x          the start going in, the best point coming out
  low, high  the range of each unknown, with -maxreal and maxreal for none
  objective  a Boolean procedure. objective(x, f) sets the real variable f, or is false
             outside its domain. Its last call is at the x returned
  watch      a procedure. watch(pass, x, f) is told of each step;

integer procedure MINIMISE(n, x, low, high, objective, watch);
  value n;
  integer n; array x, low, high; Boolean procedure objective; procedure watch;
begin
  comment slope, curve and move are in units of typical. A shift is kept just long enough
    for its second difference to stand clear of rounding;
  array curve, lower[1:n, 1:n], slope, earlier, move, typical, shift, near, beside, trial,
    bottom[1:n];
  Boolean array held, cornered[1:n];
  real depth;
  real first damping, least damping, most damping, good gain, runaway, same place;
  integer most passes, most rounds, hopeless passes, large;

  Boolean procedure inside(f);
    real f;
  begin
    integer j;
    inside := false;
    for j := 1 step 1 until n do if trial[j] < low[j] ∨ trial[j] > high[j] then go to finish;
    if objective(trial, f) then inside := abs(f) < ⏨250;
  finish:
  end inside;

  comment Fits a parabola along each axis, to one side only if the other is closed;
  procedure differentiate(x, f, fully);
    value f, fully; array x; real f; Boolean fully;
  begin
    real p, q, fp, fq, bend, size; integer i, j, tries;
    for j := 1 step 1 until n do trial[j] := x[j];
    for j := 1 step 1 until n do
    begin
      size := abs(x[j]) + 0.001 × typical[j];
      if shift[j] < epsilon ↑ 0.4 × size then shift[j] := epsilon ↑ 0.4 × size;
      p := shift[j]; slope[j] := near[j] := bend := 0; cornered[j] := false;
      for tries := 1 step 1 until 6 do
      begin
        trial[j] := x[j] + p; p := trial[j] - x[j];
        if (if p = 0 then false else inside(fp)) then
          for q := -p, 2 × p do
          begin
            trial[j] := x[j] + q;
            if inside(fq) then go to found
          end;
        p := if p > 0 then -p else -0.03 × p
      end;
      go to next axis;
    found:
      near[j] := p; beside[j] := fp; p := p / typical[j]; q := q / typical[j];
      bend := 2 × ((fp - f) / p - (fq - f) / q) / (p - q);
      slope[j] := (fp - f) / p - bend × p / 2;
      cornered[j] := p × q > 0 ∧ slope[j] × p > 0;
      q := epsilon ↑ 0.6 × abs(f); p := abs(bend) × p × p;
      shift[j] := abs(near[j])
        × (if q > 100 × p then 10 else if p ≥ 100 × q then 0.1 else sqrt(q / p));
      size := 3 × epsilon ↑ 0.25 × (abs(x[j]) + typical[j]);
      if shift[j] > size then shift[j] := size;
    next axis:
      trial[j] := x[j];
      held[j] := near[j] = 0 ∨ x[j] ≤ low[j] ∧ slope[j] ≥ 0 ∨ x[j] ≥ high[j] ∧ slope[j] ≤ 0;
      if fully then
      begin
        curve[j, j] := bend;
        for i := 1 step 1 until j - 1 do
        begin
          trial[i] := x[i] + near[i]; trial[j] := x[j] + near[j]; p := 0;
          if (if held[i] ∨ held[j] then false else inside(fp)) then
            p := (fp - beside[i] - (beside[j] - f))
              / (near[i] / typical[i]) / (near[j] / typical[j]);
          curve[i, j] := curve[j, i] := p; trial[i] := x[i]; trial[j] := x[j]
        end
      end
    end
  end differentiate;

  comment Corrects curve by the last move, as Broyden, Fletcher, Goldfarb and Shanno do;
  procedure update;
  begin
    real seen, expected; integer i, j;
    seen := expected := 0;
    for i := 1 step 1 until n do
    begin
      earlier[i] := slope[i] - earlier[i]; beside[i] := 0;
      for j := 1 step 1 until n do beside[i] := beside[i] + curve[i, j] × move[j];
      seen := seen + earlier[i] × move[i]; expected := expected + beside[i] × move[i]
    end;
    if expected > 0 ∧ seen > 0.01 × expected then
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do
          curve[i, j] := curve[i, j]
            + earlier[i] / seen × earlier[j] - beside[i] / expected × beside[j]
  end update;

  comment Finds the move by Cholesky's method. False if the damped curvature is not upward;
  Boolean procedure solve(x, damping);
    value damping; array x; real damping;
  begin
    real s; integer i, j, k;
    solve := false;
    for i := 1 step 1 until n do
    begin
      for j := 1 step 1 until i do
      begin
        s := if held[i] ∨ held[j] then 0 else curve[i, j];
        if j = i then
          s := s + damping × (abs(s) + abs(slope[i]) / (1 + abs(x[i]) / typical[i]))
            + (if s = 0 ∧ slope[i] = 0 ∨ held[i] then 1 else 0);
        for k := 1 step 1 until j - 1 do s := s - lower[i, k] × lower[j, k];
        if (if j = i then s ≤ 0 else abs(s) × ⏨-145 > lower[j, j]) then go to finish;
        lower[i, j] := if j = i then sqrt(s) else s / lower[j, j]
      end;
      s := if held[i] then 0 else -slope[i];
      for k := 1 step 1 until i - 1 do s := s - lower[i, k] × move[k];
      if abs(s) × ⏨-145 > lower[i, i] then go to finish;
      move[i] := s / lower[i, i]
    end;
    for i := n step -1 until 1 do
    begin
      s := move[i];
      for k := i + 1 step 1 until n do s := s - lower[k, i] × move[k];
      if abs(s) > 10 × (1 + abs(x[i]) / typical[i]) × lower[i, i] then go to finish;
      move[i] := s / lower[i, i]
    end;
    solve := true;
  finish:
  end solve;

  comment Another start that has come this near the best minimum would only find it again;
  Boolean procedure nearly back(x);
    array x;
  begin
    integer j;
    nearly back := true;
    for j := 1 step 1 until n do
      if abs(x[j] - bottom[j]) > same place × abs(bottom[j]) then nearly back := false
  end nearly back;

  integer procedure descend(x, f, attempt, record);
    value attempt, record; array x; real f, record; integer attempt;
  begin
    real damping, gain, new, first f, s;
    integer pass, age, levels, rounds, j;
    Boolean blocked, tiny, rough;

    descend := 1; first f := f; damping := first damping; age := levels := rounds := 0;
    for j := 1 step 1 until n do
    begin
      typical[j] := if abs(x[j]) < ⏨-50 then 1 else abs(x[j]);
      shift[j] := epsilon ↑ 0.3 × typical[j]
    end;
    for pass := 0 step 1 until most passes do
    begin
      watch(pass, x, f);
      if f > record ∧ (pass > hopeless passes ∨ nearly back(x)) then go to finish;
      comment With many unknowns, the whole curvature is measured only now and then;
      if 4 × age ≥ n - 4 then age := 0;
      differentiate(x, f, age = 0);
      if age > 0 then update;

    shorten:
      if ¬solve(x, damping) then go to refused;
      blocked := false; tiny := true; gain := 0;
      for j := 1 step 1 until n do
      begin
        s := x[j] + move[j] × typical[j]; gain := gain - slope[j] × move[j];
        if x[j] ≤ low[j] ∧ move[j] < 0 ∨ x[j] ≥ high[j] ∧ move[j] > 0 then
          held[j] := blocked := true;
        if abs(move[j]) > epsilon ↑ 0.7 × (abs(x[j]) / typical[j] + 0.001) then tiny := false;
        trial[j] := if s < low[j] then low[j] else if s > high[j] then high[j] else s
      end;
      if blocked then go to shorten;
      if ¬inside(new) then
      begin
        for j := 1 step 1 until n do
          trial[j] := STEPWITHIN(x[j], move[j] × typical[j], low[j], high[j]);
        if ¬inside(new) then
        begin
          comment An unknown that presses on the edge of the domain must not stop the rest;
          for j := 1 step 1 until n do
            if cornered[j] ∧ ¬held[j] ∧ damping > 1 then held[j] := blocked := true;
          if blocked then begin damping := 0.001; go to shorten end;
          go to refused
        end
      end;
      comment Where f no longer tells which point is better, the slope still does;
      tiny := tiny ∨ gain ≤ large × epsilon × abs(f);
      comment A floor as flat as that of a fourth power would be crept along for ever;
      if pass > most passes ÷ 2 ∧ gain ≤ epsilon ↑ 1.5 × (first f - f) then tiny := true;
      if new < f ∨ tiny ∧ new ≤ f + 20 × epsilon × abs(f) then
      begin
        damping := damping / (if f - new > good gain × gain ∨ tiny then 10 else 1.5);
        f := new; age := age + 1;
        for j := 1 step 1 until n do
        begin
          move[j] := (trial[j] - x[j]) / typical[j]; x[j] := trial[j]; earlier[j] := slope[j];
          if abs(x[j]) > runaway × typical[j] ∨ abs(x[j]) > ⏨95 ∨ f < -⏨90 then
          begin descend := 3; go to finish end
        end;
        if ¬tiny then go to again;
        damping := 0; levels := levels + 1;
        if levels < 3 ∧ age > 1 then age := 0;
        if levels < 3 then go to again
      end
      else if ¬tiny then
      begin
      refused:
        damping := if damping < least damping then least damping else 5 × damping;
        if age > 0 ∧ damping > 1 then begin age := 0; go to again end;
        if damping < most damping then go to shorten
      end;

      rough := damping > 1;
      for j := 1 step 1 until n do
        if abs(curve[j, j]) × ⏨-10 > abs(f) ∧ abs(f) > sqrt(epsilon) then rough := true;
      age := levels := 0; damping := 0.001; rounds := rounds + 1;
      if rounds > most rounds then go to finish;
      comment Where the surface is not smooth, one simplex is not enough;
      if n ≤ large ∧ f < record - sqrt(epsilon) × abs(record) then
        for s := 0.05, -0.2, -0.03, 0.001, -0.5, -0.007 do
        begin
          if SIMPLEX(n, x, f, low, high, objective, s) then go to again;
          if rounds = 1 ∧ ¬rough then go to settled
        end;
    settled:
      if f < depth then
      begin depth := f; for j := 1 step 1 until n do bottom[j] := x[j] end;
      descend := 0; go to finish;
    again:
    end;
  finish:
  end descend;

  comment These are our own choices, made by trial on the problems of the tests. The damping starts
    at first damping, and stays between the least and the most. A move that gains good gain of what
    was expected eases it most. An unknown that grows to so many times its start has run away;
  first damping := 0.01; least damping := ⏨-9; most damping := ⏨15; good gain := 0.3;
  runaway := ⏨20; most passes := 1000 + 20 × n; most rounds := 30;
  comment Another start is given up after so many passes above the record, or within same place of
    the best minimum. A large problem gets no simplex and no other starts;
  hopeless passes := 12; same place := 0.003; large := 20;

  depth := maxreal;
  MINIMISE := LOWEST(n, x, low, high, objective, descend, 1, if n > large then 0 else 4)
end MINIMISE;
