comment LEVENBERG is LEASTSQUARES with two more parameters, which say how hard to look for the
  lowest minimum. They are those of LOWEST;

integer procedure LEVENBERG(m, n, x, low, high, residuals, watch, repeats, others);
  value m, n, repeats, others;
  integer m, n, repeats, others; array x, low, high; Boolean procedure residuals; procedure watch;
begin
  comment Column j of the derivatives is slope[j, 1:m], divided by its length norm[j], and
    moves are in the units that this implies. upper is the triangle of their QR
    factors, with the residuals as column n + 1, and damped is the same with damping;
  array slope, work[1:n + 1, 1:m], upper, damped[1:n, 1:n + 1], r, here[1:m],
    norm, weight, typical, trial, kept, move, bend[1:n], extra[1:n + 1];
  Boolean array held[1:n];
  real first damping, most damping, runaway, most bend, reach, good gain, slight;
  integer most passes;

  Boolean procedure objective(x, f);
    array x; real f;
  begin
    real sum; integer i;
    objective := false; sum := 0;
    if ¬residuals(x, r) then go to finish;
    for i := 1 step 1 until m do
      if abs(r[i]) > ⏨100 then go to finish else sum := sum + r[i] × r[i];
    f := sum; objective := true;
  finish:
  end objective;

  comment Leaves the residuals at x, with x[j] shifted, in r;
  Boolean procedure shifted(x, j, shift);
    value j, shift; array x; integer j; real shift;
  begin
    real was, f;
    was := x[j]; x[j] := was + shift;
    shifted := if x[j] < low[j] ∨ x[j] > high[j] then false else objective(x, f);
    x[j] := was
  end shifted;

  procedure differentiate(x, central);
    value central; array x; Boolean central;
  begin
    real h, s, largest, pull; integer i, j, tries;
    largest := 0;
    for j := 1 step 1 until n do
      if abs(x[j]) × norm[j] > largest then largest := abs(x[j]) × norm[j];
    for j := 1 step 1 until n do
    begin
      comment An unknown near zero is shifted enough to be felt beside the others;
      h := if 0.01 × largest < typical[j] × norm[j] ∧ largest > 0 then 0.01 × largest / norm[j]
        else if x[j] = 0 ∨ largest > 0 then typical[j] else 0;
      if h < abs(x[j]) then h := abs(x[j]);
      h := h × epsilon ↑ (if central then 0.36 else 0.5); s := pull := 0;
      for tries := 1 step 1 until 6 do
      begin
        h := (x[j] + h) - x[j];
        if h = 0 then go to no slope;
        if shifted(x, j, h) then go to found;
        h := if h > 0 then -h else -0.01 × h
      end;
    no slope:
      h := 1;
      for i := 1 step 1 until m do r[i] := here[i];
    found:
      for i := 1 step 1 until m do slope[j, i] := r[i] - here[i];
      if (if central ∧ h ≠ 1 then shifted(x, j, -h) else false) then
        for i := 1 step 1 until m do slope[j, i] := (slope[j, i] + here[i] - r[i]) / 2;
      for i := 1 step 1 until m do
      begin s := s + slope[j, i] ↑ 2; pull := pull - slope[j, i] × here[i] end;
      s := sqrt(s); pull := pull × sign(h);
      norm[j] := if s × ⏨-100 > abs(h) then ⏨100 else s / abs(h);
      held[j] := norm[j] < ⏨-100 ∨ x[j] ≤ low[j] ∧ pull ≤ 0 ∨ x[j] ≥ high[j] ∧ pull ≥ 0;
      s := if held[j] then 0 else sign(h) / s;
      for i := 1 step 1 until m do slope[j, i] := slope[j, i] × s
    end
  end differentiate;

  comment Modified Gram-Schmidt. The value is the most that a move could gain;
  real procedure triangulate;
  begin
    real s, gain; integer i, j, k;
    gain := 0;
    for i := 1 step 1 until m do
    begin
      work[n + 1, i] := -here[i];
      for j := 1 step 1 until n do work[j, i] := if held[j] then 0 else slope[j, i]
    end;
    for j := 1 step 1 until n do
      for k := j step 1 until n + 1 do
      begin
        s := 0;
        for i := 1 step 1 until m do s := s + work[j, i] × work[k, i];
        if k = j then upper[j, j] := if s < epsilon ↑ 1.6 then 0 else sqrt(s)
        else if upper[j, j] = 0 then upper[j, k] := 0
        else
        begin
          s := upper[j, k] := s / upper[j, j];
          if k > n then gain := gain + s × s;
          s := s / upper[j, j];
          for i := 1 step 1 until m do work[k, i] := work[k, i] - s × work[j, i]
        end
      end;
    triangulate := gain
  end triangulate;

  comment Rotates a row for each unknown's damping into the triangle, and finds the move;
  procedure solve(damping);
    value damping; real damping;
  begin
    real c, s, t; integer i, j, k;
    for j := 1 step 1 until n do
      for k := j step 1 until n + 1 do damped[j, k] := upper[j, k];
    for i := 1 step 1 until n do
    begin
      for k := i step 1 until n + 1 do extra[k] := 0;
      extra[i] := if held[i] ∨ weight[i] > ⏨30 × norm[i] then ⏨30
        else sqrt(damping) × weight[i] / norm[i] + epsilon;
      for j := i step 1 until n do
        if abs(extra[j]) > ⏨-100 then
        begin
          t := sqrt(damped[j, j] ↑ 2 + extra[j] ↑ 2); c := damped[j, j] / t; s := extra[j] / t;
          for k := j step 1 until n + 1 do
          begin
            t := damped[j, k];
            damped[j, k] := c × t + s × extra[k]; extra[k] := c × extra[k] - s × t
          end
        end
    end;
    for j := 1 step 1 until n do move[j] := damped[j, n + 1];
    substitute(move)
  end solve;

  procedure substitute(v);
    array v;
  begin
    integer j, k;
    for j := n step -1 until 1 do
    begin
      for k := j + 1 step 1 until n do v[j] := v[j] - damped[j, k] × v[k];
      v[j] := if abs(v[j]) > ⏨100 then ⏨100 else v[j] / damped[j, j]
    end
  end substitute;

  comment Evaluates at x + share × (move + bent × bend), cut off at the ends of the ranges;
  Boolean procedure try(x, share, bent, f);
    value share, bent; array x; real share, bent, f;
  begin
    integer j; real s;
    try := false;
    for j := 1 step 1 until n do
    begin
      s := if held[j] then 0 else share × (move[j] + bent × bend[j]) / norm[j];
      if abs(s) > reach × (abs(x[j]) + typical[j]) then go to finish;
      s := x[j] + s;
      trial[j] := if s < low[j] then low[j] else if s > high[j] then high[j] else s
    end;
    try := objective(trial, f);
  finish:
  end try;

  integer procedure descend(x, f, attempt, record);
    value attempt, record; array x; real f, record; integer attempt;
  begin
    real damping, gain, before, lower, straight, curved, s;
    integer pass, polish, i, j, k;
    Boolean central, blocked;

    descend := 1; objective(x, f); damping := first damping; central := false; polish := 0;
    for j := 1 step 1 until n do
    begin typical[j] := if abs(x[j]) < ⏨-100 then 1 else abs(x[j]); norm[j] := weight[j] := 0 end;
    for pass := 0 step 1 until most passes do
    begin
      watch(pass, x, f);
      if f > record ∧ pass > (if attempt = 1 then 40 else 15) then go to finish;
      for i := 1 step 1 until m do here[i] := r[i];
      differentiate(x, central);
      comment Even attempts damp an unknown by its effect, and odd ones by its size;
      s := 0;
      for j := 1 step 1 until n do
      begin
        if abs(x[j]) > runaway × typical[j] ∨ abs(x[j]) > ⏨95 then
        begin descend := 3; go to finish end;
        weight[j] := if norm[j] > 0.7 × weight[j] then norm[j] else 0.7 × weight[j];
        if norm[j] × abs(x[j]) > s then s := norm[j] × abs(x[j])
      end;
      if attempt ÷ 2 × 2 ≠ attempt ∧ s > 0 ∧ s < ⏨100 then
        for j := 1 step 1 until n do weight[j] := s / (abs(x[j]) + 0.001 × typical[j]);
    reduce:
      gain := triangulate;
      if polish > 0 ∨ gain ≤ 100 × epsilon × f then go to level;

    shorten:
      solve(damping); blocked := false;
      for j := 1 step 1 until n do
        if ¬held[j] ∧ (x[j] ≤ low[j] ∧ move[j] < 0 ∨ x[j] ≥ high[j] ∧ move[j] > 0) then
          held[j] := blocked := true;
      if blocked then begin triangulate; go to shorten end;

      comment The second derivative along the move, from a tenth of it, bends it;
      if ¬try(x, 0.1, 0, lower) then go to refused;
      for j := 1 step 1 until n do bend[j] := 0;
      for j := 1 step 1 until n do
        if (trial[j] ≤ low[j] ∨ trial[j] ≥ high[j]) ∧ ¬held[j] ∨ gain < ⏨-4 × f then go to unbent;
      for i := 1 step 1 until m do
      begin
        s := 10 × (r[i] - here[i]);
        for j := 1 step 1 until n do s := s - slope[j, i] × move[j];
        for j := 1 step 1 until n do bend[j] := bend[j] - 10 × s × slope[j, i]
      end;
      for j := 1 step 1 until n do
      begin
        for k := 1 step 1 until j - 1 do bend[j] := bend[j] - damped[k, j] × bend[k];
        bend[j] := if abs(bend[j]) > ⏨100 then ⏨100 else bend[j] / damped[j, j]
      end;
      substitute(bend); straight := curved := s := 0;
      for j := 1 step 1 until n do
        if ¬held[j] ∧ weight[j] < ⏨30 × norm[j] then
        begin
          straight := straight + abs(move[j]) × (weight[j] / norm[j]);
          curved := curved + abs(bend[j]) × (weight[j] / norm[j]);
          s := s + abs(move[j]) / (norm[j] × abs(x[j]) + ⏨-100)
        end;
      if curved > most bend × straight then
      begin
        if s > ⏨-3 then go to refused;
        for j := 1 step 1 until n do bend[j] := 0
      end;
    unbent:
      if try(x, 1, 1, lower) then
      begin
        if lower < f then
        begin
          damping := damping / (if f - lower > good gain × gain then 10 else 3) + ⏨-60;
          if central ∧ lower > f - 10 × epsilon × f ∧ damping > ⏨-8 then go to level;
          if lower > f - slight × f then central := true;
          go to moved
        end
      end;
    refused:
      damping := if damping < ⏨-20 then ⏨-20 else 4 × damping;
      if damping < most damping ∧ (gain > ⏨-9 × f ∨ damping < 100) then go to shorten;

    level:
      comment The sum no longer tells which point is better, but the derivatives still do;
      if ¬central then begin central := true; damping := ⏨-12; objective(x, f); go to again end;
      comment Where an unknown has no effect of its own, other starts deserve a longer search;
      k := 0;
      for j := 1 step 1 until n do
        if x[j] > low[j] ∧ x[j] < high[j] ∧ (upper[j, j] < 10 × sqrt(epsilon)
          ∨ norm[j] × (abs(x[j]) + typical[j]) < ⏨-6 × sqrt(f)) then k := k + 1;
      descend := if k = 0 ∨ f = 0 then 0 else -1;
      if polish > 0 ∧ gain ≥ before then
      begin
        for j := 1 step 1 until n do x[j] := kept[j];
        objective(x, f); go to finish
      end;
      if gain = 0 ∨ polish > 0 ∧ gain > 0.8 × before ∨ polish > 8 then go to finish;
      polish := polish + 1; before := gain; solve(0);
      if ¬try(x, 1, 0, lower) then go to finish;
      if lower > f + sqrt(epsilon) × f then go to finish;
    moved:
      for j := 1 step 1 until n do begin kept[j] := x[j]; x[j] := trial[j] end;
      f := lower;
    again:
    end;
  finish:
  end descend;

  comment These are our own choices, made by trial on the problems of the tests. The damping starts
    at first damping, and a descent ends when it passes the most, or after so many passes. An
    unknown that grows to so many times its start has run away;
  first damping := 0.01; most damping := ⏨10; most passes := 1000; runaway := ⏨20;
  comment The correction for curvature is the geodesic acceleration of Transtrum and Sethna. A move
    is refused if that is more than most bend of it, or moves an unknown by more than reach times
    its size. One that gains good gain of what was expected eases the damping most;
  most bend := 0.4; reach := 1000; good gain := 0.3;
  comment Differences become central once a move gains only a slight part of the sum;
  slight := ⏨-6;

  LEVENBERG := LOWEST(n, x, low, high, objective, descend, repeats, others)
end LEVENBERG;
