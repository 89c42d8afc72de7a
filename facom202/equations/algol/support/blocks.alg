comment Copies from LAYOUT which unknowns each of n equations has;
procedure PATTERN(place, n, first, column);
  value place, n; integer place, n; integer array first, column;
begin
  integer i;
  for i := 1 step 1 until n + 1 do first[i] := LAYOUT[place + i];
  for i := first[n + 1] - 1 step -1 until 1 do column[i] := LAYOUT[place + n + 1 + i]
end PATTERN;

comment Solves the linear equations of a block;
procedure ELIMINATE(block, a, b, x);
  value block; integer block; array a, b, x;
if ¬ UNDEFINED then
begin
  integer n, place;
  n := FACTS[block, 1]; place := FACTS[block, 3];
  begin
    integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]];
    PATTERN(place, n, first, column);
    if SPARSESOLVE(n, first, column, a, b, x) ≠ 0 then
    begin UNDEFINED := true; VERDICT := 3; CULPRIT := block end
  end
end ELIMINATE;

comment Solves the nonlinear equations of a block. It has n unknowns, and two forms:
  the torn one iterates on the first m and works the others out from them, and the
  whole one iterates on all. These are tried in turn, until a good root is found:

    1, 2     Newton's method from the last solution: torn, whole
    3, 4, 5  from the start: torn, whole with the others worked out, whole without
    6, 7, 8  the same three by FINDROOT, which has other methods and other starts
    9 to 20  if the only roots found are doubtful, Newton's method from sensible starts

  KEPT holds, for each block, 1 + the faults of its last root, and then that root;
procedure SEARCH(block, starts, torn, whole, slopes, fetch);
  value block; integer block; procedure starts, torn, whole, slopes, fetch;
if ¬ UNDEFINED then
begin
  integer n, m, place, amounts;
  Boolean tears, complete, cold, recycle, warm;
  n := FACTS[block, 1]; m := FACTS[block, 2]; place := FACTS[block, 3]; amounts := FACTS[block, 9];
  tears := FACTS[block, 4] = 1; complete := FACTS[block, 5] = 1;
  cold := FACTS[block, 6] = 1; recycle := FACTS[block, 7] = 1; warm := KEPT[place] > 0;
  begin
    array start, low, high, best, r, size[1:n], x[1:n + amounts];
    integer array first[1:n + 1], column[1:if complete then LAYOUT[place + n + 1] else 1],
      all first[1:m + 1], all columns[1:if tears then m × m else 1];
    integer rung, status, best status, allowance, row, j;
    real misfit, faults, fewest;

    comment An attempt that has used up its evaluations is ended by refusing it every point;
    Boolean procedure torn form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0;
      if ¬ UNDEFINED then torn(x, r, size);
      torn form := ¬ UNDEFINED
    end torn form;

    Boolean procedure whole form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0;
      if ¬ UNDEFINED then whole(x, r, size);
      whole form := ¬ UNDEFINED
    end whole form;

    Boolean procedure exact slopes(x, a);
      array x, a;
    begin UNDEFINED := false; slopes(a); exact slopes := ¬ UNDEFINED end;

    Boolean procedure no slopes(x, a);
      array x, a;
      no slopes := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      SHOW TRIAL(block, pass, misfit, m, x);

    comment Less effort goes into bettering a root, or into one case of a sweep;
    procedure allow(least, work);
      value least, work; integer least, work;
      allowance := least + work ÷ (n + 4) ÷ (if warm ∨ fewest < ⏨6 then 4 else 1);

    integer procedure on all(thorough);
      value thorough; Boolean thorough;
    begin
      PATTERN(place, n, first, column);
      allow(if FACTS[block, 8] = 1 then 2000 else 300, 30000);
      on all := if thorough
        then FINDROOT(n, x, low, high, first, column, whole form, exact slopes,
          cold ∨ m = n, watch, row, misfit)
        else NEWTON(n, x, low, high, first, column, whole form, exact slopes, watch, row, misfit);
      if allowance < 0 then begin allowance := 1; whole form(x, r, size) end
    end on all;

    integer procedure on torn(thorough, cold);
      value thorough, cold; Boolean thorough, cold;
    begin
      FULLPATTERN(m, all first, all columns);
      allow(100 + 50 × m, 60000);
      on torn := if thorough
        then FINDROOT(m, x, low, high, all first, all columns, torn form, no slopes, cold,
          watch, row, misfit)
        else NEWTON(m, x, low, high, all first, all columns, torn form, no slopes,
          watch, row, misfit);
      if allowance < 0 then begin allowance := 1; torn form(x, r, size) end
    end on torn;

    comment A recycle that starts empty is filled by going round a few times;
    procedure go round;
    begin
      integer pass, j;
      for pass := 1 step 1 until 3 do
        if torn form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j]
    end go round;

    comment Where the model's variables now are. False roots lie at the ends of ranges, at
      zero, and where amounts are negative. A guess says which signs are meant, and in the
      course of another search an unknown may well pass through zero;
    real procedure faults here;
    begin
      real sum, margin; integer j;
      UNDEFINED := false; fetch(x);
      sum := if UNDEFINED then 4 else 0;
      for j := 1 step 1 until n do
      begin
        margin := if abs(low[j]) < ⏨100 ∧ abs(high[j]) < ⏨100 then high[j] - low[j] else 0;
        margin := ⏨-9 × margin;
        if x[j] < low[j] ∨ x[j] > high[j] then sum := sum + 2
        else if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] then sum := sum + 0.25
        else if warm ∧ DEPTH > 1 then
        else if recycle then begin if x[j] < -⏨-6 ∧ start[j] = 0 then sum := sum + 1 end
        else if x[j] < 0 ∧ start[j] > 0 ∧ (cold ∨ j ≤ m) then sum := sum + 1
        else if x[j] = 0 ∧ cold ∧ j ≤ m then sum := sum + 0.25
      end;
      if ¬ (warm ∧ DEPTH > 1) then
        for j := n + 1 step 1 until n + amounts do if x[j] < 0 then sum := sum + 0.9 / amounts;
      faults here := sum
    end faults here;

    comment Draws starts until one is more sensible than the best root so far;
    Boolean procedure drawn;
    begin
      integer draw;
      drawn := true;
      for draw := 1 step 1 until 30 do
      begin
        RANDOMSTART(m, x, start, low, high, draw / 5, false, SEED);
        if (if m < n then torn form(x, r, size) else whole form(x, r, size)) then
        begin if faults here < fewest then go to found end
      end;
      drawn := false;
    found:
    end drawn;

    Boolean procedure negative among(count);
      value count; integer count;
    begin
      integer j;
      negative among := false;
      for j := 1 step 1 until count do
        if best[j] < 0 ∧ start[j] > 0 ∨ best[j] = low[j] ∨ best[j] = high[j] then
          negative among := true
    end negative among;

    for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1);
    fewest := maxreal;
    for rung := (if warm then 1 else 3) step 1 until (if complete then 20 else 3) do
    begin
      Boolean is torn, have root;
      is torn := rung = 1 ∨ rung = 3 ∨ rung = 6 ∨ rung > 8 ∧ tears;
      have root := fewest ≤ ⏨6; allowance := 100;
      if (if is torn then ¬ tears else ¬ complete) then go to next;
      if (rung = 5 ∨ rung = 8) ∧ (m = n ∨ warm) then go to next;
      comment A better root is looked for only where that is quick, and likely to help;
      if have root ∧ rung > 3 ∧ n > (if is torn then 250 else 40) then go to next;
      if fewest < ⏨6 ∧ (rung = 6 ∨ rung = 7) then
      begin if ¬ negative among(if is torn then m else n) ∨ n > 15 ∧ tears ∧ rung = 7 then go to next end;
      if have root ∧ rung = 8 then go to next;
      if rung > 8 ∧ (¬ have root ∨ DEPTH > 1) then go to chosen;
      comment Within another search, a failure is usually that search's to mend;
      if rung > 5 ∧ DEPTH > 1 then
      begin
        if PATIENCE = 0 then go to chosen;
        PATIENCE := PATIENCE - 1
      end;
      comment The guesses have led nowhere, so they no longer say which root is meant;
      if rung > 5 ∧ ¬ have root ∧ ¬ recycle then cold := true;

      for j := 1 step 1 until n do x[j] := if rung ≤ 2 then KEPT[place + j] else start[j];
      if recycle ∧ rung > 2 ∧ rung ≠ 5 ∧ rung ≠ 8 then go round;
      if (rung = 4 ∨ rung = 7) ∧ m < n then
      begin if torn form(x, r, size) then fetch(x) else go to next end;
      if rung > 8 then begin if ¬ drawn then go to next end;
      if TRACING ∧ DEPTH = 1 then
      begin printstring('attempt'); printinteger(1, block); printinteger(1, rung); crlf end;
      if is torn then
      begin
        status := on torn(rung = 6, ¬ recycle);
        comment Only FINDROOT tests for dependence, which physical properties can hide;
        if status = 0 ∧ rung = 3 ∧ DEPTH = 1 ∧ FACTS[block, 8] = 1 then
          status := on torn(true, false);
        fetch(x);
        comment A long chain of inner steps can keep the torn form from the last digits;
        if complete ∧ status = 1 ∧ misfit < ⏨-4 then status := on all(false)
        else if complete ∧ status = 0 ∧ misfit > 1000 × epsilon ∧ DEPTH = 1 then
        begin if on all(false) ≠ 0 then status := 1 end
      end
      else status := on all(rung = 7 ∨ rung = 8);

      faults := if status = 0 then faults here else if status = 3 then ⏨6
        else if status = 1 then 2⏨6 + misfit else 3⏨6;
      if faults = 0 ∨ rung ≤ 2 ∧ faults ≤ KEPT[place] - 0.99 then go to solved;
      if faults < fewest then
      begin
        fewest := faults; best status := status;
        for j := 1 step 1 until n do best[j] := x[j]
      end;
    next:
    end;
  chosen:
    if complete then
    begin
      for j := 1 step 1 until n do x[j] := best[j];
      whole(x, r, size);
      status := best status; faults := fewest
    end
    else if status = 0 then status := 1;
    if status ≠ 0 then
    begin UNDEFINED := true; VERDICT := status; CULPRIT := block; go to leave end;
  solved:
    UNDEFINED := false; VERDICT := CULPRIT := 0;
    KEPT[place] := 1 + faults;
    for j := 1 step 1 until n do KEPT[place + j] := x[j];
  leave:
    DEEPER(-1);
  finish:
  end
end SEARCH;
