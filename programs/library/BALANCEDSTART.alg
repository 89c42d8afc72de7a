comment BALANCEDSTART finds the order of magnitude of each unknown, for a start that is no real
  guess. One at a time, they are multiplied by whatever brings the two sides of their equations
  nearest in ratio. So a temperature rises until its vapour pressure counts for something.
  The parameters are as for FINDROOT;

procedure BALANCEDSTART(n, x, low, high, first, column, residuals);
  value n;
  integer n; array x, low, high; integer array first, column; Boolean procedure residuals;
begin
  comment Unknowns that share no equation are tried together;
  array r, size, trial, from, imbalance, least[1:n];
  integer array group[0:n];
  real stride, s;
  integer reach, power, g, i, j, e;

  COLUMNGROUPS(n, first, column, group);
  for j := 1 step 1 until n do trial[j] := x[j];
  stride := 5;
  for reach := 5, 2, 1, 1 do
  begin
    for g := 1 step 1 until group[0] do
    begin
      for j := 1 step 1 until n do begin from[j] := x[j]; least[j] := ⏨100 end;
      for power := 0 step 1 until reach, -1 step -1 until -reach ÷ 2 - 1 do
      begin
        for j := 1 step 1 until n do
          if group[j] = g then
          begin
            s := from[j] × stride ↑ power;
            trial[j] := if s > low[j] ∧ s < high[j] then s else from[j];
            comment A move must be worth making;
            imbalance[j] := 0.3 × abs(power) × ln(stride)
          end;
        if residuals(trial, r, size) then
        begin
          for i := 1 step 1 until n do
            for e := first[i] step 1 until first[i + 1] - 1 do
              if group[column[e]] = g ∧ size[i] > ⏨-200 then
              begin
                s := if abs(r[i]) < size[i] then abs(r[i]) / size[i] else 1;
                j := column[e]; imbalance[j] := imbalance[j] + ln((1 + s) / (1 - s + 4 × epsilon))
              end;
          for j := 1 step 1 until n do
            if group[j] = g ∧ imbalance[j] < least[j] then
            begin least[j] := imbalance[j]; x[j] := trial[j] end
        end
      end;
      for j := 1 step 1 until n do trial[j] := x[j]
    end;
    stride := stride ↑ 0.55
  end
end BALANCEDSTART;
