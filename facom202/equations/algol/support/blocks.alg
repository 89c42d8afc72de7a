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

  KEPT holds, for each block, 1 + the faults of its last root, and then that root;
procedure SEARCH(block, starts, torn, whole, slopes, fetch);
  value block; integer block; procedure starts, torn, whole, slopes, fetch;
if ¬ UNDEFINED then
begin
  integer n, m, place;
  Boolean tears, complete, cold, recycle, warm;
  n := FACTS[block, 1]; m := FACTS[block, 2]; place := FACTS[block, 3];
  tears := FACTS[block, 4] = 1; complete := FACTS[block, 5] = 1;
  cold := FACTS[block, 6] = 1; recycle := FACTS[block, 7] = 1; warm := KEPT[place] > 0;
  begin
    array start, low, high, x, best, r, size[1:n];
    integer array first[1:n + 1], column[1:if complete then LAYOUT[place + n + 1] else 1],
      all first[1:m + 1], all columns[1:if tears then m × m else 1];
    integer rung, status, best status, row, j;
    real misfit, faults, fewest;

    Boolean procedure torn form(x, r, size);
      array x, r, size;
    begin UNDEFINED := false; torn(x, r, size); torn form := ¬ UNDEFINED end;

    Boolean procedure whole form(x, r, size);
      array x, r, size;
    begin UNDEFINED := false; whole(x, r, size); whole form := ¬ UNDEFINED end;

    Boolean procedure exact slopes(x, a);
      array x, a;
    begin UNDEFINED := false; slopes(a); exact slopes := ¬ UNDEFINED end;

    Boolean procedure no slopes(x, a);
      array x, a;
      no slopes := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      SHOW TRIAL(block, pass, misfit, m, x);

    integer procedure on all(thorough);
      value thorough; Boolean thorough;
    begin
      PATTERN(place, n, first, column);
      on all := if thorough
        then FINDROOT(n, x, low, high, first, column, whole form, exact slopes, cold,
          watch, row, misfit)
        else NEWTON(n, x, low, high, first, column, whole form, exact slopes, watch, row, misfit)
    end on all;

    integer procedure on torn(thorough, cold);
      value thorough, cold; Boolean thorough, cold;
    begin
      FULLPATTERN(m, all first, all columns);
      on torn := if thorough
        then FINDROOT(m, x, low, high, all first, all columns, torn form, no slopes, cold,
          watch, row, misfit)
        else NEWTON(m, x, low, high, all first, all columns, torn form, no slopes,
          watch, row, misfit)
    end on torn;

    comment A recycle that starts empty is filled by going round a few times;
    procedure go round;
    begin
      integer pass, j;
      for pass := 1 step 1 until 3 do
        if torn form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j]
    end go round;

    comment False roots lie at the ends of ranges, at zero, and among negative amounts;
    real procedure faults of root;
    begin
      real sum, margin; integer j;
      sum := 0;
      for j := 1 step 1 until n do
      begin
        margin := ⏨-9 × (if abs(low[j]) < ⏨100 ∧ abs(high[j]) < ⏨100 then high[j] - low[j] else 0);
        if x[j] < low[j] ∨ x[j] > high[j] then sum := sum + 2
        else if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] then sum := sum + 0.25
        else if cold ∧ x[j] < 0 ∧ start[j] ≥ 0 then sum := sum + 1
        else if cold ∧ x[j] = 0 ∧ j ≤ m then sum := sum + 0.25
        else if recycle ∧ x[j] < -⏨-6 ∧ start[j] = 0 then sum := sum + 1
      end;
      faults of root := sum
    end faults of root;

    for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1);
    fewest := maxreal;
    for rung := (if warm then 1 else 3) step 1 until (if complete then 8 else 3) do
    begin
      Boolean is torn;
      is torn := rung = 1 ∨ rung = 3 ∨ rung = 6;
      if (if is torn then ¬ tears else ¬ complete) then go to next;
      if (rung = 5 ∨ rung = 8) ∧ (m = n ∨ warm) then go to next;
      comment Within another search, a failure is usually that search's to mend;
      if rung > 5 ∧ DEPTH > 1 then
      begin
        if PATIENCE = 0 then go to chosen;
        PATIENCE := PATIENCE - 1
      end;
      if TRACING ∧ DEPTH = 1 then
      begin printstring('attempt'); printinteger(1, block); printinteger(1, rung); crlf end;

      for j := 1 step 1 until n do x[j] := if rung ≤ 2 then KEPT[place + j] else start[j];
      if recycle ∧ rung > 2 ∧ rung ≠ 5 ∧ rung ≠ 8 then go round;
      if (rung = 4 ∨ rung = 7) ∧ m < n then
      begin if torn form(x, r, size) then fetch(x) else go to next end;
      if is torn then
      begin
        status := on torn(rung > 5, cold);
        comment Only FINDROOT tests for dependence, which physical properties can hide;
        if status = 0 ∧ rung = 3 ∧ DEPTH = 1 ∧ FACTS[block, 8] = 1 then
          status := on torn(true, false);
        fetch(x);
        comment A long chain of inner steps can keep the torn form from the last digits;
        if complete ∧ status = 1 ∧ misfit < ⏨-4 then status := on all(false)
        else if complete ∧ status = 0 ∧ misfit > 1000 × epsilon ∧ DEPTH = 1 then
        begin if on all(false) ≠ 0 then status := 1 end
      end
      else status := on all(rung > 5);

      faults := if status = 0 then faults of root else if status = 3 then ⏨6
        else if status = 1 then 2⏨6 + misfit else 3⏨6;
      if status = 0 ∧ (faults = 0 ∨ rung ≤ 2 ∧ faults < KEPT[place]) then go to solved;
      if faults < fewest then
      begin
        fewest := faults; best status := status;
        for j := 1 step 1 until n do best[j] := x[j]
      end;
      comment Looking for a better root is too slow in a large block;
      if fewest ≤ ⏨6 ∧ rung > 2 ∧ n > 60 then go to chosen;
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
