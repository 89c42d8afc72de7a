comment DIFFERENCES fills a with the derivatives of the residuals at x, one for each
  entry of the pattern. The first seven parameters are as for FINDROOT.

  r, size  what residuals gave at x
  typical  a size above zero for each unknown
  group    group[0:n], as COLUMNGROUPS leaves it, or with group[0] = 0 the first time

  Each unknown is first shifted by a small part of itself. An entry that rounding
  hides, as with a trace in a balance, is then taken with a longer shift;

procedure DIFFERENCES(n, x, low, high, first, column, residuals, r, size, typical, group, a);
  value n;
  integer n; array x, low, high, r, size, typical, a; integer array first, column, group;
  Boolean procedure residuals;
begin
  array moved, shift, earlier, noise, r1, size1[1:n];
  Boolean array known[1:first[n + 1]], felt[1:n];
  real part, change;
  integer g, pass, refusals, i, j, e;
  Boolean hidden, unfelt;

  if group[0] = 0 then COLUMNGROUPS(n, first, column, group);
  part := sqrt(epsilon); change := epsilon ↑ 0.8;
  for j := 1 step 1 until n do
  begin
    moved[j] := x[j]; noise[j] := change × (size[j] + abs(r[j]));
    shift[j] := part × (if abs(x[j]) < ⏨-150 then typical[j] else x[j])
  end;
  for e := 1 step 1 until first[n + 1] - 1 do a[e] := 0;

  for g := 1 step 1 until group[0] do
  begin
    pass := 1; refusals := 0;
  shifted:
    for j := 1 step 1 until n do
      if group[j] = g then
      begin
        change := x[j] + shift[j];
        if change ≥ high[j] ∨ change ≤ low[j] then change := x[j] - shift[j];
        if change ≥ high[j] ∨ change ≤ low[j] then
          change := 0.25 × low[j] + 0.5 × x[j] + 0.25 × high[j];
        moved[j] := change
      end;
    if ¬residuals(moved, r1, size1) then
    begin
      refusals := refusals + 1;
      for j := 1 step 1 until n do
        if group[j] = g then shift[j] := shift[j] × (if refusals = 2 then -0.001 else -1);
      go to if refusals < (if pass = 1 then 4 else 2) then shifted else next group
    end;

    hidden := unfelt := false;
    for i := 1 step 1 until n do
      for e := first[i] step 1 until first[i + 1] - 1 do
        if group[column[e]] = g ∧ ¬known[e] then
        begin
          j := column[e]; change := r1[i] - r[i];
          if abs(change) > noise[i] then known[e] := felt[j] := true else hidden := true;
          if abs(change) × ⏨-100 < abs(moved[j] - x[j]) then
          begin
            change := change / (moved[j] - x[j]);
            comment A slope that the shorter shift would have shown is only curvature;
            if abs(change) × earlier[j] ≤ 2 × noise[i] then a[e] := change
          end
        end;
    for j := 1 step 1 until n do
      if group[j] = g ∧ hidden then
      begin
        earlier[j] := abs(moved[j] - x[j]); shift[j] := shift[j] / sqrt(part);
        if abs(shift[j]) < part × typical[j] then shift[j] := sign(shift[j]) × part × typical[j];
        if ¬felt[j] then unfelt := true
      end;
    pass := pass + 1;
    if hidden ∧ pass ≤ (if unfelt then 6 else 3) then go to shifted;
  next group:
    for j := 1 step 1 until n do if group[j] = g then moved[j] := x[j]
  end
end DIFFERENCES;
