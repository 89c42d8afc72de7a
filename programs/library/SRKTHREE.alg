comment SRKTHREE splits the fractions z[1:n] among a vapour and two liquids, any of which may be
  absent, for PHYFLSH. Going in, y, x and drop are estimates of the three. Coming out, fraction
  is that of the vapour y, and x is both liquids together. If the split does not settle, nothing
  is changed. The method is Michelsen's: for fixed fugacity coefficients, the amounts of the
  phases are those that make the convex function Q = sum of amounts - sum of z ln E least;

procedure SRKTHREE(n, data, T, P, z, fraction, x, y, drop);
  value n, T, P;
  integer n; array data, z, x, y, drop; real T, P, fraction;
begin
  comment Phase 1 is the vapour. E[i] is the sum of each phase's amount times its affinity, and
    an affinity is the inverse of a fugacity coefficient, scaled so that the largest is 1;
  array part, affinity[1:3, 1:n], amount, slope, move[1:3], curvature[1:3, 1:3], E, w, phi[1:n];
  real change, volume, h, s, dense, cold;
  integer pass, most passes, i, j, k;
  Boolean liquid;

  procedure add up;
    for i := 1 step 1 until n do
      E[i] := amount[1] × affinity[1, i] + amount[2] × affinity[2, i] + amount[3] × affinity[3, i]
        + ⏨-100;

  comment Newton's method on the amounts. An absent phase stays so unless that would lower Q;
  procedure balance;
  begin
    real share; integer pass; Boolean needed;
    for pass := 1 step 1 until 50 do
    begin
      add up;
      for j := 1, 2, 3 do
      begin
        slope[j] := 1;
        for i := 1 step 1 until n do slope[j] := slope[j] - z[i] × affinity[j, i] / E[i];
        for k := 1, 2, 3 do
        begin
          s := if j = k then ⏨-8 else 0;
          for i := 1 step 1 until n do
            s := s + z[i] × (affinity[j, i] / E[i]) × (affinity[k, i] / E[i]);
          curvature[j, k] := s
        end
      end;
      for j := 1, 2, 3 do move[j] := if amount[j] = 0 ∧ slope[j] > 0 then 1 else 0;
    hold:
      for j := 1, 2, 3 do
        if amount[j] = 0 ∧ move[j] > 0 then
        begin slope[j] := 0; for k := 1, 2, 3 do curvature[j, k] := if j = k then 1 else 0 end;
      LINSOLVE(3, curvature, slope, move, finish);
      share := 1; k := 0;
      for j := 1, 2, 3 do
        if slope[j] = 0 ∧ amount[j] = 0 then move[j] := 0
        else if amount[j] = 0 ∧ move[j] > 0 then go to hold
        else if share × move[j] > amount[j] then begin share := amount[j] / move[j]; k := j end;
      comment A phase that a component all but needs is only made smaller, and not taken away;
      needed := false;
      for i := 1 step 1 until (if k > 0 then n else 0) do
        if z[i] > 0 ∧ amount[k] × affinity[k, i] > 0.99 × E[i] then needed := true;
      if needed then begin share := 0.9 × share; k := 0 end;
      for j := 1, 2, 3 do amount[j] := if j = k then 0 else amount[j] - share × move[j];
      if abs(move[1]) + abs(move[2]) + abs(move[3]) < 100 × epsilon then go to balanced
    end;
  balanced:
    add up
  end balance;

  comment These are our own choices, and dense and cold are as in PHYFLSH;
  dense := 2.5; cold := 0.95; most passes := 500;

  for i := 1 step 1 until n do
  begin part[1, i] := y[i]; part[2, i] := x[i]; part[3, i] := drop[i] end;
  amount[1] := amount[2] := amount[3] := 1 / 3;
  for pass := 1 step 1 until most passes do
  begin
    for j := 3, 2, 1 do
    begin
      for i := 1 step 1 until n do w[i] := part[j, i];
      volume := SRKPHASE(n, data, T, P, w, if j = 1 then 1 else -1, phi, h, liquid);
      for i := 1 step 1 until n do affinity[j, i] := -phi[i]
    end;
    for i := 1 step 1 until n do
    begin
      s := affinity[1, i];
      for j := 2, 3 do if affinity[j, i] > s then s := affinity[j, i];
      for j := 1, 2, 3 do
        affinity[j, i] := exp(if s - affinity[j, i] > 100 then -100 else affinity[j, i] - s)
    end;
    balance; change := 0;
    for j := 1, 2, 3 do
    begin
      s := 0;
      for i := 1 step 1 until n do begin w[i] := z[i] × affinity[j, i] / E[i]; s := s + w[i] end;
      for i := 1 step 1 until n do
      begin change := change + abs(w[i] / s - part[j, i]); part[j, i] := w[i] / s end
    end;
    if change < 1000 × epsilon then go to settled
  end;
  go to finish;

settled:
  s := 0;
  for i := 1 step 1 until n do s := s + part[1, i] × data[i, 1];
  fraction := if volume < dense ∧ T + 273.15 < cold × s then 0
    else amount[1] / (amount[1] + amount[2] + amount[3]);
  for i := 1 step 1 until n do
    if fraction = 0 ∨ fraction = 1 then x[i] := y[i] := z[i]
    else
    begin
      y[i] := part[1, i];
      x[i] := (amount[2] × part[2, i] + amount[3] × part[3, i]) / (amount[2] + amount[3])
    end;
finish:
end SRKTHREE;
